id: tairyokudo-rc-2016
version: "1.1"
changes:
  ja: >-
    地震地域を高松市・八代市・日田市の住所から求めた建物は、点数が下がることがあります。
    疑わしい値に警告が出るので、ほかの建物も評価し直して確認してください。
    地下階を省いた建物や、塔屋を階として記入した建物は、B1・PH と記入し直すと点数が変わることがあります。
  en: >-
    A score can fall where the seismic zone came from an address in 高松市, 八代市 or 日田市. Doubtful values now raise
    warnings, so assess the other buildings again too, and read them. A score can also move once a basement that was
    left out is entered as B1, or a penthouse entered as a storey becomes PH.
title: {ja: RC造の耐力度調査（平成28年改定）, en: "Durability score of RC schools, 2016 method"}
description:
  ja: 構造耐力 A、健全度 B、立地条件 C の積で、公立学校の鉄筋コンクリート造建物を 10,000 点満点で評価します。
  en: >-
    Scores a reinforced concrete public school building out of 10,000, as the product of its structural capacity A,
    soundness B and location C.
use: tairyokudo-rc-common
limits:
  - ja: Is、保有水平耐力、定着部の応力と曲げ・ボルトの耐力、杭の計算による β は入力です。
    en: Is, lateral strengths, anchorage forces, bolt and moment capacities, and a calculated β are inputs.
  - ja: 基準点を 500 点緩和する区分は変わるため、該当するかどうかは入力です。
    en: The categories that get the 500-point relaxation change, so eligibility is an input.
  - ja: 1つのファイルは1つの調査単位（棟・建築年）です。増築部分への点数の流用（5.1.3）は調査者が判断します。
    en: >-
      A file is one survey unit: one block and one year built. Carrying scores over to extensions (5.1.3) is the
      surveyor's decision.
  - ja: 塩素イオン濃度から塩化物量への換算係数は解説にないため、換算後の塩化物量が入力です。
    en: The manual gives no factor from chloride ions to chloride, so the converted figure is an input.
  - ja: 鉄骨造の調査票は含みません。
    en: The form for steel buildings is not included.
include:
  [structure.yaml, anchorage.yaml, soundness.yaml, score.yaml, checks.yaml, checks-dates.yaml, assumptions.yaml,
   slips.yaml]
report: [report.yaml, checklist.yaml]
results: [structural, soundness, location, score, threshold, dangerous]
headline: score
verdict: dangerous
example: cases/buildings/model-08.yaml
