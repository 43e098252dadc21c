id: tairyokudo-rc-simplified
version: "1.1"
changes:
  ja: >-
    地震地域を高松市・八代市・日田市の住所から求めた建物は、点数が下がることがあります。
    疑わしい値に警告が出るので、ほかの建物も評価し直して確認してください。
  en: >-
    A score can fall where the seismic zone came from an address in 高松市, 八代市 or 日田市. Doubtful values now raise
    warnings, so assess the other buildings again too, and read them.
title: {ja: RC造の耐力度簡略調査（平成28年改定）, en: "Simplified durability survey of small RC buildings, 2016"}
description:
  ja: 延べ面積 200 m² 未満で、診断をしておらず、耐力度が明らかに低い建物の調査です。9章に定めのないことは通常の調査によります。
  en: >-
    For an undiagnosed building under 200 m² whose durability is clearly low. What chapter 9 does not set
    follows the full survey.
use: tairyokudo-rc-2016
limits:
  - ja: 第1次診断法による Is は入力です。
    en: The first-level Is is an input.
  - ja: 簡略調査票には鉄骨屋根の定着部、層間変形角、かぶり厚さ、低強度の項目がありません。
    en: The simplified form has no items for roof anchorages, drift, cover or low-strength concrete.
include: [structure.yaml, soundness.yaml, checks.yaml]
report: report.yaml
results: [structural, soundness, location, score, threshold, dangerous]
headline: score
verdict: dangerous
example: cases/buildings/store.yaml
