# The C–F curve, and E0 by formula (5) at each point of it.
dimensions:
  # Between two members' F the strength stays while F grows, so E0 can peak only at a member's own F.
  candidate_F:
    label: {ja: 第1グループの靱性指標の候補, en: Candidate for F1}
    symbol: F1
    pattern: {ja: "F1 = {}", en: "F1 = {}"}
    values_of: curve_F
    within: [storey, direction]

rules:
  storey_factor:
    label: {ja: 外力分布による補正係数, en: Storey factor}
    symbol: φ
    per: storey
    given:
      table: storeys
      over: 0
      max: 1
      acknowledge: {no-plausible-range: It is held against (n+1)/(n+i) by a check.}
    formula: (counted_storeys + 1) / (counted_storeys + storey_level)
    display: 3
    source: manual 4 (4.2)

  carried_weight:
    label: {ja: 部材が支える重量, en: Weight that the members carry}
    symbol: ΣW
    unit: kN
    per: [storey, direction]
    rows: [storeys, frame, members]
    formula: supported_weight
    display: 1
    source: manual 4 (4.9)

  # How far the storey may deform
  second_class_limit:
    label: {ja: 第2種構造要素による F の限界, en: Limit on F set by second-class elements}
    symbol: F(2種)
    per: [storey, direction]
    cases:
      - {when: any(is_second_class), formula: "min(member_F, where=is_second_class)"}
      - {label: {ja: 第2種構造要素がない, en: there is no second-class element}, formula: max(member_F)}
    display: 2
    source: manual 4 (4.7)

  curve_end:
    label: {ja: C–F 関係の終点, en: End of the C–F curve}
    symbol: Fend
    per: [storey, direction]
    cases:
      - {when: given(frame.F_max), formula: "min(second_class_limit, frame.F_max)"}
      - {label: {ja: 上限の指定がない, en: no lower limit is chosen}, formula: second_class_limit}
    display: 2
    source: manual 4 (4.7)

  curve_F:
    label: {ja: 終点までの靱性指標, en: Ductility index up to the end of the curve}
    symbol: F′
    per: members
    formula: min(member_F, curve_end)
    display: 2
    source: manual 4 (4.7)

  # First level
  C_short:
    label: {ja: 極短柱の強度指標, en: Strength index of the short columns}
    symbol: Csc
    per: [storey, direction]
    formula: sum(member_strength, where=member_F < 1) / carried_weight
    display: 3
    source: manual 4 (4.5)

  C_wall:
    label: {ja: 壁の強度指標, en: Strength index of the walls}
    symbol: Cw
    per: [storey, direction]
    formula: sum(member_strength, where=is_wall) / carried_weight
    display: 3
    source: manual 4 (4.5)

  C_column:
    label: {ja: 柱の強度指標, en: Strength index of the columns}
    symbol: Cc
    per: [storey, direction]
    formula: sum(member_strength, where=not is_wall and member_F >= 1) / carried_weight
    display: 3
    source: manual 4 (4.5)

  # Second level
  candidate_drift:
    label: {ja: F1 に当たる層間変形角, en: Storey drift at F1}
    symbol: R1
    per: [storey, direction, candidate_F]
    when: candidate_F <= 1.27
    cases:
      - {when: candidate_F < 1, value: 1/500, source: manual 4 (4.5)}
      - label: {ja: 表1による, en: by 表1}
        interpolate: {of: candidate_F, points: [[1.0, 1/250], [1.27, 1/150]], monotonic: increasing}
    display: reciprocal
    source: manual 3.2.2 表1

  first_group_strength:
    label: {ja: F1 で終局に達する部材の耐力, en: Strength of the members that fail at F1}
    symbol: Q1
    unit: kN
    per: [storey, direction, candidate_F]
    formula: sum(member_strength, where=member_F == candidate_F)
    display: 1
    source: manual 4 (4.6)

  contributed_strength:
    label: {ja: より靱性のある部材が F1 で発揮する耐力, en: What the more ductile members carry at F1}
    symbol: ΣαQ
    unit: kN
    per: [storey, direction, candidate_F]
    when: candidate_F < 1.27
    formula: >-
      sum(min(1, (0.3 + 0.7 * candidate_drift / yield_drift) * shear_margin) * member_strength,
      where=member_F > candidate_F)
    display: 1
    source: kozo

  C:
    label: {ja: F1 での強度指標, en: Strength index at F1}
    symbol: C
    per: [storey, direction, candidate_F]
    cases:
      - when: diagnosis_level == 1
        cases:
          - {when: candidate_F < 1, formula: C_short + 0.7 * C_wall + 0.5 * C_column, source: manual 4 (4.5)}
          - {when: C_wall > 0, formula: C_wall + 0.7 * C_column, source: manual 4 (4.6)}
          - label: {ja: 壁がない, en: there is no wall}
            formula: C_column
            note:
              ja: 0.7 は壁が先に壊れることによる係数なので、壁がなければ柱は全耐力を発揮します。
              en: The 0.7 allows for walls that fail first. With no walls, the columns reach their full strength.
            source: manual 4 (4.2)
      - {when: candidate_F < 1.27, formula: (first_group_strength + contributed_strength) / carried_weight}
      - label: {ja: 残る部材はすべて降伏している, en: every member still standing has yielded}
        formula: sum(member_strength, where=member_F >= candidate_F) / carried_weight
    display: 3
    source: manual 4 (4.6)

  keeps_strength:
    label: {ja: F1 で CT·SD が判定値以上, en: CT·SD meets its target at F1}
    per: [storey, direction, candidate_F]
    formula: storey_factor * C * SD >= CTU_SD_target
    source: classes

  F_limit:
    label: {ja: 採用できる F の上限, en: Limit on F}
    symbol: Flim
    per: [storey, direction]
    cases:
      - when: keep_CTU_SD and any(keeps_strength)
        label: {ja: CTU·SD が判定値を満たす範囲, en: as far as CTU·SD meets its target}
        formula: max(candidate_F, where=keeps_strength)
        source: classes
      - {label: {ja: C–F 関係の終点まで, en: to the end of the curve}, formula: curve_end}
    display: 2
    source: manual 4 (4.7)

  E0_candidate:
    label: {ja: F1 での保有性能基本指標, en: Basic index at F1}
    symbol: E0(F1)
    per: [storey, direction, candidate_F]
    formula: storey_factor * C * candidate_F
    display: 3
    source: manual 4 (4.5), (4.6)

  E0_strength:
    label: {ja: 式(5) による E0, en: E0 by formula (5)}
    symbol: E0(5)
    per: [storey, direction]
    formula: max(E0_candidate, where=candidate_F <= F_limit)
    display: 3
    source: manual 4 (4.5), (4.6)

  F_strength:
    label: {ja: 式(5) で採用する F1, en: F1 adopted in formula (5)}
    symbol: F1
    per: [storey, direction]
    formula: min(candidate_F, where=E0_candidate == E0_strength)
    display: 2
    source: manual 4 (4.5), (4.6)
