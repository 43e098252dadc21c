id: seismic
version: "1.1"
changes:
  ja: この版で変わった値はありません。評価し直す必要はありません。
  en: No figure moves in this version, so nothing needs to be assessed again.
shared: true
title: {ja: 耐震診断の共通部分, en: What the seismic diagnoses share}
description:
  ja: 地震力の分布、偏心率と剛性率、危険性の区分です。Is と q は、このパックを使う側が定めます。
  en: The distribution of seismic force, eccentricity and stiffness, and the risk classes. Each pack that uses it supplies Is and q.
use: [building, seismic-zones]
sources:
  notice-1792: {title: 昭和55年建設省告示第1792号}
  notice-184: {title: 平成18年国土交通省告示第184号}
  brick: {title: 煉瓦造建築物の耐震診断規準 改訂第1版, publisher: 北海道建築技術協会}
  museum: {title: 鹿児島県立博物館考古資料館の耐震診断 3-2}
  manual: {title: 鉄筋コンクリート造の耐力度調査（平成28年改定版）}
limits:
  - ja: 告示第1792号は原文を参照していません。Fe と Fs の式は、独立した2つの実装と石造の診断報告書で一致を確かめたものです。
    en: >-
      Notice 1792 was not read in the original. The formulas for Fe and Fs are those on which two independent
      implementations and the stone museum report agree.
  - ja: 階は地上の1階から数えます。地下階は扱いません。
    en: Storeys count from the first above ground. Basements are not modelled.
include: [forces.yaml, shape.yaml, classes.yaml]
report: report.yaml
