# The strengths of members are inputs, so cores move no figure. They can still show that those inputs cannot hold.
rules:
  core_mean:
    label: {ja: 階のコア強度の平均値, en: Mean core strength of the storey}
    unit: N/mm2
    per: storey
    formula: mean(cores.strength)
    display: 1
    source: manual 4.1.1 (2)

checks:
  concrete_in_scope:
    per: storey
    rows: cores
    when: count(cores) >= 6
    require: core_mean > 13.5
    about: cores.strength
    message:
      ja: >-
        コア {count(cores)} 本の平均が {round(core_mean, 2)} N/mm² で、13.5 N/mm² 以下です。RC 造の診断基準の適用範囲の外なので、
        この Is で安全とは判断できません。
      en: >-
        The {count(cores)} cores average {round(core_mean, 2)} N/mm². At 13.5 or less the RC standard does not apply, so this Is
        cannot show that the building is safe.
    source: manual 4.1.1 (2)

  weak_cores_followed_up:
    per: storey
    rows: cores
    when: count(cores) < 6
    require: core_mean > 13.5
    about: cores.strength
    message:
      ja: >-
        コアの平均が {round(core_mean, 2)} N/mm² で、13.5 N/mm² 以下です。この階のコアを 6 本以上に増やして確かめてください。
        それでも同じなら、RC 造の診断基準の適用範囲の外です。
      en: >-
        The cores average {round(core_mean, 2)} N/mm², which is 13.5 or less. Bring this storey's up to six. If they stay so low,
        the RC standard does not apply.
    source: manual 4.1.1 (2)

  cores_reach_design_strength:
    per: storey
    rows: cores
    when: given(design_strength) and core_mean > 13.5
    require: core_mean >= design_strength
    severity: info
    about: cores.strength
    message:
      ja: コアの平均 {round(core_mean, 2)} N/mm² は設計基準強度 {design_strength} N/mm² を下回ります。記入された耐力は、これを考慮済みのものとしました。
      en: >-
        The cores average {round(core_mean, 2)} N/mm², under the design strength of {design_strength}. The strengths given are
        taken to allow for that.
    source: manual 4.1.1 (2)
