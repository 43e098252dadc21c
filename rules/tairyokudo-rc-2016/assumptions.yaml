# Defaults that the other entries put in doubt. Each is a warning only where the verdict hangs on it.
checks:
  wall_level_stated:
    when: structure == 'wall' and any(given(Is))
    require: given(diagnosis_level)
    about: diagnosis_level
    doubt: if_decisive
    message:
      ja: 診断次数が未記入のため、第2次診断としました。壁式構造は第1次診断によることもあり、その場合の判定値は 0.9 です。
      en: >-
        The level of the diagnosis is not stated, and is taken as the second. A wall structure may have had only the
        first, whose target is 0.9.
    source: manual 4.1.1 (1)(a)

  time_index_for_every_row:
    when: any(given(T) and T < 1)
    require: all(given(T), where=given(Is))
    about: diagnosis.T
    message:
      ja: 経年指標が一部の行にしかないため、残りの行は 1.0 としました。経年指標は通常、建物全体で同じ値です。
      en: Only some rows have a time index, and the rest take 1.0. It is normally the same throughout a building.
    source: manual 4.1.1 (1)(a)

  penthouse_stated:
    when: count(q) < count(q_direction) / 2
    require: given(penthouse_counted)
    about: penthouse_counted
    doubt: if_decisive
    message:
      ja: 塔屋の診断結果は評価に入れていません。入れるかどうかを「塔屋の算入」に記入してください。
      en: The penthouse is left out of the assessment. State whether it counts.
    source: manual 3.2.2 ①(a)

  anchorage_basis_stated:
    when: >-
      given(anchorages) and not given(anchorage_ratio)
      and count(anchorage_is_weak, where=anchorage_is_weak) > count(anchorage_is_weak) / 2
      and min(mean_anchorage_ratio) < 0.7
    require: given(anchorage_basis)
    about: anchorage_basis
    doubt: if_decisive
    message:
      ja: 定着部の大部分で耐力が足りませんが、評価方法が未記入のため最小値によりました。この場合は平均値で評価できます。
      en: >-
        Most of the anchorages are weak, yet with no method stated they are judged by the minimum. The mean is meant for
        such a roof.
    source: manual 3.2.2 ①(a)

  weak_storey_hidden_by_mean:
    when: given(cores) and seismic_basis != 'diagnosed' and Fc > 13.5 and min(storey_strength) <= 13.5
    require: given(weak_storey_counted)
    about: weak_storey_counted
    doubt: if_decisive
    message:
      ja: 全コアの平均は 13.5 N/mm² を超えるため健全度は低減しませんが、平均 {round(min(storey_strength), 1)} N/mm² の階があります。
      en: >-
        The mean of all cores is over 13.5 N/mm², so soundness is not reduced, but one storey averages
        {round(min(storey_strength), 1)} N/mm².
    source: manual 3.2.3 ⑥

  soft_ground_examined:
    when: soil_class == 3 and foundation_known and not given(calculated_beta)
    require: given(liquefaction) or given(liquefaction_index)
    about: liquefaction
    doubt: if_decisive
    message:
      ja: 三種地盤ですが、液状化の予想が未記入のため、液状化しないものとしました。液状化マップ等で確かめてください。
      en: The soil is of class 3, but nothing is said of liquefaction, so none is assumed. Check a hazard map.
    source: manual 4.1.3

  tall_building_measured:
    when: piled and given(storeys_above) and storeys_above >= 6 and not given(calculated_beta)
    require: given(aspect_ratio)
    about: aspect_ratio
    doubt: if_decisive
    try: [2.5]
    message:
      ja: 杭基礎の {storeys_above} 階建てですが、アスペクト比が未記入のため 2.5 未満としました。
      en: It has {storeys_above} storeys on piles, but with no aspect ratio given that is taken as under 2.5.
    source: manual 3.2.2 ③

  foundation_kind_stated:
    when: applies(beta) and not given(calculated_beta)
    require: foundation_known
    about: foundation
    doubt: if_decisive
    message:
      ja: 基礎の種類が不明のため、種別指数を 1.0 として、液状化と地中梁による低減だけを行いました。
      en: The kind of foundation is unknown, so its index is 1.0, and only liquefaction and tie beams reduce β.
    source: manual 3.2.2 ③

  tie_beams_stated:
    when: given(building_use) and building_use == 'gymnasium' and foundation_known and not given(calculated_beta)
    require: given(one_way_tie_beams)
    severity: info
    about: one_way_tie_beams
    message:
      ja: 地中梁についての記入がないため、両方向にあるものとしました。
      en: Nothing is said of the tie beams, so they are taken to run both ways.
    source: manual 3.2.2 ③

  recorded_earthquake_graded:
    when: any(given(damage_history.kind) and contains(damage_history.kind, '震'))
    require: given(earthquake_damage)
    about: earthquake_damage
    doubt: if_decisive
    message:
      ja: 被災歴に地震がありますが、被災度が未記入のため無被害としました。
      en: The damage history has an earthquake, but its degree is not given, and is taken as none.
    source: manual 5.2.2 (3)

  recorded_renovation_dated:
    when: any(given(repair_history.work) and contains(repair_history.work, '長寿命'))
    require: applies(years_since_renovation)
    about: renovated
    message:
      ja: 補修歴に長寿命化の工事がありますが、長寿命化年月がないため、新築からの年数で評価しました。完了した年月を記入してください。
      en: >-
        The repair history has life-extension work, but no month for it, so the age counts from new. Give the month in
        which it was finished.
    source: manual 5.2.3 (1)

  salty_aggregate_tested:
    when: >-
      (given(fine_aggregate) and fine_aggregate == 'salty') or (given(coarse_aggregate) and coarse_aggregate == 'salty')
    require: applies(chloride)
    about: chloride
    doubt: if_decisive
    try: [0.2]
    message:
      ja: 塩分を含む骨材の記入がありますが、塩分濃度がないため減点していません。材料試験で 0.1% を超えれば評点は 0.5 です。
      en: >-
        An aggregate is stated to be salty, but with no chloride figure it costs no points. Tested at over 0.1%, it
        grades 0.5.
    source: manual 3.2.3 ③(a)

  salt_source_stated:
    when: given(chloride_samples) and not given(chloride) and chloride > 0.1
    require: given(salty_aggregate) or given(salty_share)
    about: salty_aggregate
    doubt: if_decisive
    message:
      ja: 塩分がどの骨材によるものかが未記入のため、すべて細骨材によるものとして換算しました。
      en: Which aggregate carries the salt is not stated, so all of it is put down to the sand.
    source: manual 5.2.3 (3)(a)(iv)
