# Readings that the rest of the survey makes unlikely. The bands are this project's judgement, not the manual's.
rules:
  age_known:
    label: {ja: 経過年数が分かっている, en: The age is known}
    formula: given(age) or (given(built) and given(surveyed))
    source: manual 3.2.1

  # An edition replaces this, which spares a ledger the retrial of buildings that are far from the threshold.
  one_reading_may_decide:
    label: {ja: 健全度の1項目で判定が変わり得る, en: One item of soundness could change the verdict}
    value: true
    source: manual 3.2.1

  storey_settlement:
    label: {ja: 階の相対沈下角の最大値, en: Largest settlement angle of the storey}
    per: storey
    formula: max(settlement_angle)
    display: reciprocal
    source: manual 3.2.3 ⑤

checks:
  # Cores
  cores_fit_design_strength:
    when: given(cores) and given(design_strength)
    require: 0.4 * design_strength <= mean(core_strength) <= 2.5 * design_strength
    about: cores.strength
    doubt: always
    message:
      ja: >-
        コア強度の平均 {round(mean(core_strength), 1)} N/mm² は、設計基準強度 {design_strength} N/mm² とかけ離れています。
      en: >-
        The cores average {round(mean(core_strength), 1)} N/mm², far from the design strength of {design_strength}
        N/mm².
    source: manual 4.1.1 (2)

  cores_fit_age:
    when: given(cores) and age_known and age >= 40
    require: mean(core_strength) <= 50
    about: cores.strength
    doubt: always
    message:
      ja: >-
        コア強度の平均 {round(mean(core_strength), 1)} N/mm² は、築 {age} 年の学校としては高すぎます。
        当時の設計基準強度は 18〜21 N/mm² 程度です。
      en: >-
        The cores average {round(mean(core_strength), 1)} N/mm², which is high for a school {age} years old. Most were
        designed for 18 to 21 N/mm².
    source: manual 4.1.1 (2)

  # Carbonation and cover
  carbonation_fits_age:
    when: mean(carbonation, default=0) > 4.5 and age_known
    require: mean(carbonation) <= 0.8 * sqrt(age)
    about: carbonation
    doubt: if_decisive
    message:
      ja: >-
        中性化深さの平均 {round(mean(carbonation), 1)} cm は、
        築 {age} 年で見込まれる {round(0.37 * sqrt(age), 1)} cm（0.37√t）の2倍を超えています。
      en: >-
        Carbonation averages {round(mean(carbonation), 1)} cm, over twice the {round(0.37 * sqrt(age), 1)} cm that
        0.37 √t gives at {age} years.
    source: manual 9.3 ③

  carbonation_readings_agree:
    when: one_reading_may_decide and count(carbonation) > 1 and max(carbonation) > 4.5
    require: max(carbonation) <= 3 * (sum(carbonation) - max(carbonation)) / (count(carbonation) - 1)
    about: carbonation
    doubt: if_decisive
    message:
      ja: 中性化深さ {max(carbonation)} cm は、ほかの箇所の平均の3倍を超えています。別の箇所の測定が望まれます。
      en: >-
        Carbonation of {max(carbonation)} cm is over three times the mean of the other spots. Another spot should be
        measured.
    source: manual 4.2.5 (1)

  carbonation_not_too_shallow:
    per: carbonation
    when: one_reading_may_decide and 0 < carbonation < 0.5
    require: >-
      carbonation >= 0.15 * (sum(carbonation, over=carbonation) - carbonation) / max(count(carbonation,
      over=carbonation) - 1, 1)
    about: carbonation
    doubt: if_decisive
    message:
      ja: 中性化深さ {carbonation} cm は、ほかの箇所に比べて極端に浅い値です。
      en: Carbonation of {carbonation} cm is very much shallower than at the other spots.
    source: manual 4.2.5 (1)

  cover_not_too_deep:
    when: given(cover)
    require: max(cover) <= 7.5 and mean(cover) <= 6
    about: cover
    doubt: if_decisive
    message:
      ja: かぶり厚さが最大 {max(cover)} cm あり、基準の 3 cm を大きく超えています。その箇所は反対側も測り、小さいほうを記入します。
      en: >-
        Cover reaches {max(cover)} cm, far over the 3 cm required. Measure the far face there too, and give the smaller.
    source: manual 4.2.5 (2)

  cover_not_too_thin:
    per: cover
    when: one_reading_may_decide and 0 < cover < 0.6
    require: >-
      cover >= 0.2 * (sum(cover, over=cover) - cover) / max(count(cover, over=cover) - 1, 1) and max(cover, over=cover)
      >= 0.5
    about: cover
    doubt: if_decisive
    message:
      ja: かぶり厚さ {cover} cm は、鉄筋がほとんど表面に出ている値です。
      en: A cover of {cover} cm leaves the bar almost bare.
    source: manual 4.2.5 (2)

  # Settlement, fire and the site
  settlement_not_too_steep:
    per: settlement
    require: settlement_angle <= 1/100
    about: settlement.difference
    doubt: if_decisive
    message:
      ja: 相対沈下角 {settlement_angle} は、使用に支障が出る 1/200 を大きく超えています。沈下量とスパンを確認してください。
      en: >-
        A settlement angle of {settlement_angle} is far beyond the 1/200 that hinders use. Check the settlement and the
        span.
    source: manual 4.2.7

  settlement_on_every_storey:
    when: count(storey_settlement) > 1
    require: >-
      count(storey_settlement, where=storey not in ['basement', 'penthouse'])
      >= max(max(settlement.storey, where=settlement.storey not in ['penthouse'], default=0),
      storeys_above if given(storeys_above) else 0)
    about: settlement
    message:
      ja: 不同沈下量は各階で測りますが、記入のない階があります。
      en: Settlement is measured on every storey, and some have no readings.
    note:
      ja: 調査票には最大の階だけを記入するので、1つの階だけの記入は疑いません。
      en: The form shows only the worst storey, so readings for just one are not doubted.
    source: manual 3.2.3 ⑤

  burnt_storey_fits_building:
    when: given(total_floor_area) and any(given(floor_area))
    require: max(floor_area) <= total_floor_area
    about: fire.floor_area
    doubt: always
    message:
      ja: 被災した階の床面積 {max(floor_area)} m² が、延べ面積 {total_floor_area} m² を超えています。
      en: The burnt storey's floor of {max(floor_area)} m² is more than the building's total of {total_floor_area} m².
    source: manual 3.2.3 ⑦

  burnt_storey_of_a_school:
    when: any(given(floor_area)) and not given(total_floor_area)
    require: max(floor_area) <= 2000
    about: fire.floor_area
    doubt: if_decisive
    message:
      ja: 被災した階の床面積 {max(floor_area)} m² は、学校の1棟の1つの階としては広い値です。延べ面積も記入してください。
      en: A floor of {max(floor_area)} m² is large for one storey of one school building. Give the total floor area too.
    source: manual 3.2.3 ⑦

  coast_fits_prefecture:
    when: given(prefecture) and prefecture in ['栃木県', '群馬県', '埼玉県', '山梨県', '長野県', '岐阜県', '滋賀県', '奈良県', '沖縄県']
    require: (coast_distance <= 10) if prefecture == '沖縄県' else coast_distance > 8
    about: coast_distance
    doubt: if_decisive
    message:
      ja: 海岸からの距離 {coast_distance} km は、{prefecture}の敷地としては考えにくい値です。
      en: A site in {prefecture} is unlikely to be {coast_distance} km from the sea.
    source: manual 5.2.4 (5)

  # Assumptions that the other entries put in doubt
  settlement_cracks_stated:
    when: one_reading_may_decide and given(settlement) and 1/500 < max(settlement_angle) < 1/200
    require: given(settlement_cracks)
    about: settlement_cracks
    doubt: if_decisive
    message:
      ja: 不同沈下によるひび割れの有無が未記入のため、あるものとして減点しました。ひび割れがなければ満点です。
      en: >-
        Whether settlement has caused cracks is not stated, so it is taken to have, and costs points. With no cracks it
        takes full marks.
    note:
      ja: 使用に支障が出る 1/200 以上の沈下では、ひび割れがあることを疑いません。
      en: From the 1/200 that hinders use, the cracks are not doubted.
    source: manual 4.2.7

  recorded_fire_measured:
    when: any(given(damage_history.kind) and contains(damage_history.kind, '火'))
    require: given(fire)
    about: fire
    message:
      ja: 被災歴に火災がありますが、被災面積の記入がないため減点していません。程度別の面積を記入してください。
      en: >-
        The damage history has a fire, but no burnt areas are given, so it costs no points. Give the area of each
        degree.
    source: manual 3.2.3 ⑦
