id: notice-184
version: "1.1"
changes:
  ja: >-
    表の最大値を超える階の F を記入した建物と、地上階数より多くの階を記入した建物は、Is が下がることがあります。
    これらの建物と、新たに警告の出る建物は、入力を確かめて評価し直してください。
  en: >-
    Is can fall where a storey's F is given above the greatest in the tables, or more storeys are listed than declared.
    Check the inputs of such buildings, and of any that is now warned of, and assess again.
title: {ja: 告示第184号による耐震診断（木造以外）, en: "Seismic diagnosis by Notice 184, other than timber"}
description:
  ja: 鉄骨造、鉄筋コンクリート造、鉄骨鉄筋コンクリート造などの建築物について、階・方向ごとの Is と q から倒壊・崩壊の危険性を区分します。
  en: >-
    Classes the risk of collapse of a steel, RC, SRC or other non-timber building from Is and q in each storey and
    direction.
use: [seismic, ductility-groups, strength-checks]
sources:
  commentary: {title: 改正 建築物の耐震改修の促進に関する法律・同施行令等の解説（平成18年2月）, short: 耐震改修促進法の解説}
limits:
  - ja: 保有水平耐力と部材の耐力は入力です。部材の種類と、その耐力低下が倒壊につながるかどうかは診断者が判断します。
    en: >-
      Storey and member strengths are inputs. The engineer decides each member's type, and whether its failure would
      bring the building down.
  - ja: 重量は入力です。多雪区域では積雪荷重を含めてください。
    en: Weights are inputs. In a heavy-snow area they must include the snow load.
  - ja: >-
      告示の本文は、煉瓦造建築物の耐震診断規準が転載する範囲で参照しました。別表第7・第8の種類の名前は要約なので、
      当てはめは告示の原文で確かめてください。
    en: >-
      The notice was read as far as the brick standard reprints it. The types of 別表第7 and 別表第8 are named in
      summary, so check a classification against the notice itself.
  - ja: 経年指標 T と形状指標 SD の算定表は含みません。
    en: The tables for the time index T and the shape index SD are not included.
  - ja: 木造の建築物と、屋根ふき材・建築設備・敷地の基準は扱いません。
    en: Timber buildings, roof coverings, building services and the site are not assessed.
include: [inputs.yaml, ductility.yaml, indices.yaml, checks.yaml, cross-checks.yaml]
report: report.yaml
results: [Is, q, passes, least_Is, Iso, risk]
headline: least_Is
verdict: risk
example: cases/buildings/town-hall.yaml
