# C, location (manual 3.2.4 and 4.3), then the score and the verdict.
rules:
  site_factor:
    label: {ja: 敷地条件, en: Site}
    table:
      of: site
      rows:
        - {is: flat, value: 1.0}
        - {is: [cliff, inclined_bedrock, hilltop], value: 0.9}
    display: 2
    item: true
    source: manual 2, 3.2.4 ③

  location:
    label: {ja: 立地条件, en: Location}
    symbol: C
    formula: (zone_factor + soil_factor + site_factor + snow_factor + coast_factor) / 5
    round: 2
    item: true
    source: manual 2, 3.2.4

  score:
    label: {ja: 耐力度, en: Durability score}
    unit: points
    formula: structural * soundness * location
    round: 0
    source: manual 3.2.1

  threshold:
    label: {ja: 基準点, en: Threshold}
    unit: points
    formula: 4500 + relaxation
    source: procedure

  dangerous:
    label: {ja: 判定, en: Verdict}
    formula: score <= threshold
    choices:
      true: {ja: 構造上危険な建物に該当する, en: structurally dangerous}
      false: {ja: 構造上危険な建物に該当しない, en: not structurally dangerous}
    note:
      ja: 点数が高くても、安全であることの証明にはなりません（4章）。
      en: A high score is no proof that a building is safe (chapter 4).
    source: procedure

checks:
  threshold_not_lowered:
    require: threshold >= 4500
    message:
      ja: 基準点が {threshold} 点に下げられています。実施要領の基準点は 4,500 点で、危険な建物を見落とすおそれがあります。
      en: The threshold is lowered to {threshold} points from the national 4,500, so a dangerous building may be missed.
    source: procedure

  Is_target_not_lowered:
    require: Is_target >= (0.9 if given(diagnosis_level) and diagnosis_level == 1 else 0.7)
    message:
      ja: Is の判定値が {Is_target} に下げられています。この調査の判定値は 0.7（第1次診断は 0.9）です。
      en: The target for Is is lowered to {Is_target}. The survey's is 0.7, or 0.9 at the first level.
    source: manual 4.1.1 (1)(a)
