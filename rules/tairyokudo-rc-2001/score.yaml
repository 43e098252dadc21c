# C, external forces, then the score and the verdict.
rules:
  location:
    label: {ja: 外力条件, en: External forces}
    symbol: C
    formula: (zone_factor + soil_factor + snow_factor + coast_factor) / 4
    round: 2
    item: true
    source: manual 7.2

  score:
    label: {ja: 耐力度, en: Durability score}
    unit: points
    formula: structural * soundness * location
    round: 0
    source: manual 7.2

  threshold:
    - until: 2008-03-31
      label: {ja: 基準点, en: Threshold}
      unit: points
      formula: 5000 + relaxation
      note: {ja: 平成19年度までの調査の基準点です。, en: The threshold for surveys up to fiscal 2007.}
      source: fukushima
    - effective: 2008-04-01
      label: {ja: 基準点, en: Threshold}
      unit: points
      formula: 4500 + relaxation
      source: fukushima

  dangerous:
    label: {ja: 判定, en: Verdict}
    formula: score <= threshold
    choices:
      true: {ja: 構造上危険な建物に該当する, en: structurally dangerous}
      false: {ja: 構造上危険な建物に該当しない, en: not structurally dangerous}
    source: procedure

checks:
  threshold_not_lowered:
    require: threshold >= 4500
    message:
      ja: 基準点が {threshold} 点に下げられています。実施要領の基準点は 4,500 点で、危険な建物を見落とすおそれがあります。
      en: The threshold is lowered to {threshold} points from the national 4,500, so a dangerous building may be missed.
    source: procedure
