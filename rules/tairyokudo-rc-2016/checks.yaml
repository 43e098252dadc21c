# Mandatory items need no check: a rule that reads one reports it when it is missing.
checks:
  # Lateral capacity
  first_level_for_walls_only:
    when: diagnosis_level == 1
    require: structure == 'wall'
    severity: error
    about: diagnosis_level
    message:
      ja: 第1次診断の結果を使えるのは壁式構造だけです。「構造形式」に壁式構造と記入するか、第2次診断の Is を使ってください。
      en: A first-level diagnosis is accepted only for a wall structure. State that type, or give a second-level Is.
    source: manual 4.1.1 (1)(a)

  one_method_a_row:
    per: diagnosis
    when: by_lateral_strength
    require: not given(Is)
    severity: error
    about: diagnosis
    message:
      ja: Is と Qu・Qun の両方があります。評価に使うほうだけを記入してください。
      en: Both Is and Qu or Qun are given. Keep only the one to judge by.
    source: manual 4.1.1 (1)(e)

  diagnosis_columns_used:
    per: diagnosis
    when: not by_lateral_strength
    require: not (given(Qu) or given(Qun) or given(Ds))
    about: diagnosis
    message:
      ja: Is で評価したため、Qu・Qun・Ds は使っていません。これらで評価できるのは、Qu と Qun のある新耐震の建物だけです。
      en: >-
        This row is judged by Is, so Qu, Qun and Ds are not used. They count only for a new-code building with Qu and
        Qun.
    source: manual 4.1.1 (1)(e)

  lateral_strength_columns_used:
    per: diagnosis
    when: by_lateral_strength
    require: not (given(Fu) or given(CTU_SD) or (given(T) and T != 1) or diagnosis_z != 1)
    about: diagnosis
    message:
      ja: Qu／Qun で評価したため、Fu、CTU・SD、T と診断の地域係数は使っていません。層間変形角には Ds を、Qun には Z = 1.0 の値を記入します。
      en: >-
        This row is judged by Qu / Qun, so Fu, CTU·SD, T and the diagnosis's Z are not used. Give Ds for drift, and
        Qun at Z = 1.0.
    source: manual 4.1.1 (1)(e)

  every_storey_diagnosed:
    when: given(storeys_above) and count(q) > 0
    require: count(q, where=1 <= storey <= storeys_above) == storeys_above
    about: diagnosis
    message:
      ja: 地上 {storeys_above} 階のうち、診断結果のない階があります。最も弱い階が抜けていないか確認してください。
      en: Some of the {storeys_above} storeys have no diagnosis. Make sure that the weakest is not among them.
    source: manual 3.2.2 ①(a)

  undiagnosed_time_index:
    when: seismic_basis == 'undiagnosed'
    require: all(T_used == 1)
    about: diagnosis
    message:
      ja: 診断未実施の建物の Is は T = 1.0 で求めます。記入された Is は T を含むものとして、T で割りました。
      en: >-
        Is for an undiagnosed building is worked out with T = 1.0. The Is given is taken to include T, and divided by
        it.
    source: manual 5.2.2 (1)③(a)

  new_code_capacity_calculated:
    when: seismic_basis == 'new_code'
    require: given(diagnosis)
    severity: info
    message:
      ja: 新耐震の建物で水平耐力を計算していないため、満点にしました。
      en: The lateral capacity of this new-code building was not calculated, and takes full marks.
    source: manual 表5.1

  # Steel roof
  gymnasium_roof_stated:
    when: given(building_use) and building_use == 'gymnasium'
    require: given(steel_roof) or has_steel_roof
    about: building_use
    message:
      ja: 鉄骨屋根の屋内運動場は定着部の検討が必要です。鉄骨屋根かどうかを記入してください。
      en: A gymnasium with a steel roof needs its anchorages checked. Say whether it has one.
    source: manual 4.1.1 (1)(f)

  anchorages_need_steel_roof:
    when: given(steel_roof) and not steel_roof
    require: not has_steel_roof
    severity: error
    about: steel_roof
    message:
      ja: 鉄骨屋根でないのに定着部の記入があります。どちらかを直してください。
      en: Anchorages are given for a building with no steel roof. Correct one or the other.
    source: manual 4.1.1 (1)(f)

  one_anchorage_source:
    when: given(anchorage_ratio)
    require: not given(anchorages)
    about: anchorage_ratio
    message:
      ja: 記入された耐力比を使い、定着部の表は使っていません。表から求めるには 「定着部の耐力比」を消してください。
      en: >-
        The ratio given is used, and the table of anchorages is not. Remove the ratio to work it out from the table.
    source: manual 3.2.2 式(2)

  mean_for_weak_anchorages:
    when: given(anchorages) and anchorage_basis == 'mean'
    require: count(anchorage_is_weak, where=anchorage_is_weak) > count(anchorage_is_weak) / 2
    about: anchorage_basis
    message:
      ja: 平均値で評価できるのは定着部の大部分で耐力が足りない場合ですが、足りないものは半数以下です。
      en: The mean is for roofs where most anchorages are weak, but no more than half of these are.
    source: manual 4.1.1 (1)(f)

  mean_no_kinder_than_minimum:
    when: has_steel_roof and anchorage_basis == 'mean'
    require: anchorage_factor <= (0.7 if given(anchorage_ratio) else anchorage_factor_by_minimum)
    about: anchorage_basis
    doubt: always
    message:
      ja: >-
        平均値による係数 {round(anchorage_factor, 2)} は、最小値による場合を上回り得る値です。
        平均値は、定着部の大部分が弱い屋根をより低く評価するための方法です。
      en: >-
        By the mean the factor is {round(anchorage_factor, 2)}, which can be above what the minimum gives. The mean is
        there to mark down a roof whose anchorages are mostly weak.
    note:
      ja: 平均値だけが記入されていれば最小値は分からないので、その下限の 0.7 と比べます。
      en: Where only the mean is given the minimum is unknown, so its floor of 0.7 stands in.
    source: manual 4.1.1 (1)(f)

  roof_held_both_ways:
    when: given(anchorages) and not given(anchorage_ratio)
    require: count(shear_ratio, where=direction == 'X') > 0 and count(shear_ratio, where=direction == 'Y') > 0
    about: anchorages
    message:
      ja: せん断力を受ける定着部が、桁行・張間の両方向にそろっていません。記入のない方向は減点していないので、行の抜けを確認してください。
      en: >-
        No anchorage takes shear in one of the two directions. That direction costs no points, so check for missing
        rows.
    source: manual 3.2.2 式(2)

  anchorages_act_both_ways:
    when: given(anchorages) and not given(anchorage_ratio)
    require: count(anchorages) == 2 * count(anchorage_is_weak)
    severity: info
    about: anchorages
    message:
      ja: 一方向の行しかない定着部は、他の方向には力を受けないものとしました。
      en: An anchorage with a row for only one direction is taken to carry no force in the other.
    source: manual 3.2.2 式(2)

  # Cores
  cores_tested:
    when: seismic_basis == 'diagnosed'
    require: given(cores)
    severity: info
    message:
      ja: コア試験の記入がないため、コンクリート圧縮強度は構造耐力・健全度とも満点にしました。
      en: No cores are given, so concrete strength takes full marks in both capacity and soundness.
    source: manual 表5.1

  cores_where_diagnosis_used_none:
    when: seismic_basis == 'diagnosed' and given(strength_in_diagnosis) and not strength_in_diagnosis
    require: given(cores)
    about: cores
    message:
      ja: >-
        コア試験を省略できるのは、耐震診断がコア強度に基づいている場合だけです。この点数は強度を満点とした暫定値です。
        各階1本以上、合計3本以上のコアを記入してください。
      en: >-
        Cores may be left out only where the diagnosis was based on them. The score is provisional, with full marks
        for strength. Give at least one core a storey, and three in all.
    source: manual 5.1.4

  strength_allowed_for_by_diagnosis:
    when: given(strength_in_diagnosis) and strength_in_diagnosis
    require: seismic_basis == 'diagnosed'
    about: strength_in_diagnosis
    message:
      ja: 強度を診断で考慮済みとして k = 1.0 にできるのは、旧耐震・診断済みの建物だけです。k はコア強度から求めました。
      en: Only a diagnosed old-code building takes k = 1.0 for having allowed for strength. Here k comes from the cores.
    source: manual 3.2.2 ①(b)

  enough_cores:
    when: given(cores)
    require: count(cores) >= 3
    about: cores
    message:
      ja: コアは合計3本以上必要ですが、{count(cores)} 本です。
      en: "At least three cores are required. Given: {count(cores)}."
    source: manual 3.2.2 ①(b)

  core_on_every_storey:
    when: given(cores)
    require: >-
      all(count(cores, over=cores) >= 1 or not applies(q))
      and (not given(storeys_above) or count(storey_strength, where=1 <= storey <= storeys_above) == storeys_above)
    about: cores
    message:
      ja: コアは各階で1本以上必要ですが、コアのない階があります。
      en: Every storey needs at least one core, and some have none.
    source: manual 3.2.2 ①(b)

  six_cores_for_low_strength:
    when: applies(sigma)
    require: weakest_storey_has_six_cores
    about: cores
    message:
      ja: >-
        最も弱い階のコンクリート強度が {round(min(storey_strength), 1)} N/mm² と低いのに、その階のコアが6本ありません。
        この点数は暫定です。その階で6本になるまで追加してください。
      en: >-
        The weakest storey averages only {round(min(storey_strength), 1)} N/mm², but does not have six cores. The score is
        provisional: take more cores there until it has six.
    source: manual 4.2.8

  six_cores_near_low_strength:
    when: given(cores) and 13.5 < Fc <= near_low_strength and not applies(sigma)
    require: weakest_storey_has_six_cores
    about: cores
    message:
      ja: >-
        コンクリート強度 {round(Fc, 2)} N/mm² は低強度の境界 13.5 N/mm² に近いのに、最も弱い階のコアが6本ありません。
        この点数は暫定です。その階で6本になるまで追加してください。
      en: >-
        At {round(Fc, 2)} N/mm² the concrete is near the limit of 13.5 N/mm², but the weakest storey does not have six cores.
        The score is provisional: take more cores there until it has six.
    source: manual 5.2.3 (6)

  # Drift
  drift_calculated:
    when: not any_weak_direction and diagnosis_level != 1
    require: count(drift_angle) > 0
    severity: info
    message:
      ja: Fu（または CTU・SD、Ds）の記入がないため、層間変形角は計算せず満点にしました。
      en: With no Fu, CTU·SD or Ds, storey drift is not calculated, and takes full marks.
    source: manual 表5.1

  drift_for_every_row:
    when: not any_weak_direction and count(drift_angle) > 0
    require: count(drift_angle) == count(q_direction, where=storey not in ['basement'] and applies(q))
    about: diagnosis
    message:
      ja: 層間変形角を計算できた階・方向は一部だけです。残りにも Fu（または CTU・SD、Ds）を記入してください。
      en: Drift could be calculated for only some storeys and directions. Give Fu, CTU·SD or Ds for the rest.
    source: manual 3.2.2 ②

  # Foundation
  foundation_surveyed:
    require: applies(beta)
    severity: info
    message:
      ja: 基礎構造は調べていないため満点にしました。
      en: The foundation was not surveyed, and takes full marks.
    source: manual 表5.1

  aspect_ratio_of_piled_building:
    when: piled and not given(calculated_beta)
    require: given(aspect_ratio)
    severity: info
    message:
      ja: アスペクト比の記入がないため、2.5 未満として減点していません。
      en: No aspect ratio is given, so it is taken as under 2.5 and costs no points.
    source: manual 3.2.2 ③

  liquefaction_agrees_with_index:
    when: given(liquefaction) and given(liquefaction_index)
    require: liquefaction == (liquefaction_index > 5)
    about: liquefaction
    message:
      ja: 液状化の予想と PL値 {liquefaction_index}（5 を超えると液状化）が食い違います。液状化が予想されるものとしました。
      en: >-
        What is stated about liquefaction disagrees with the PL of {liquefaction_index}, for which the limit is 5.
        Liquefaction is taken as expected.
    source: manual 4.1.3

  calculated_beta_for_piles:
    when: given(calculated_beta) and given(foundation)
    require: foundation != 'spread'
    severity: error
    about: calculated_beta
    message:
      ja: 計算による β を使えるのは杭基礎だけです。この項目を消すか、基礎の種類を直してください。
      en: A calculated β is for piled foundations only. Remove it, or correct the kind of foundation.
    source: manual 3.2.2 ③

  beta_by_formula:
    require: not given(calculated_beta)
    severity: info
    message:
      ja: 杭の計算による β を式(5)の代わりに使いました。杭の種類・液状化・アスペクト比・地中梁による低減は重ねていません。
      en: >-
        The β from the pile calculation replaces 式(5). Pile type, liquefaction, aspect ratio and tie beams reduce it
        no further.
    source: manual 3.2.2 ③

  tie_beams_of_gymnasium:
    when: tied_one_way and given(building_use)
    require: building_use == 'gymnasium'
    severity: error
    about: one_way_tie_beams
    message:
      ja: 地中梁が一方向のみの低減は屋内運動場だけのものです。この項目を消すか、建物区分を直してください。
      en: The reduction for one-way tie beams is for gymnasiums only. Remove it, or correct the building's use.
    source: manual 3.2.2 ③

  # Soundness
  carbonation_measured:
    when: applies(chloride) and chloride > 0.1
    require: given(carbonation)
    severity: error
    about: carbonation
    message:
      ja: 塩分濃度で評点が決まる場合も、中性化深さの測定は必須です。測定値を記入してください。
      en: Carbonation must be measured even where chloride decides its grade. Give the readings.
    source: manual 5.2.3 (3)(a)

  two_chloride_samples:
    when: given(chloride_samples)
    require: count(chloride_samples) >= 2
    about: chloride_samples
    message:
      ja: 塩化物量の試料は2個以上必要ですが、1個です。
      en: Chloride needs at least two samples, and only one is given.
    source: manual 5.2.3 (3)(a)(iv)

  chloride_samples_shown:
    when: given(chloride)
    require: given(chloride_samples)
    severity: info
    about: chloride
    message:
      ja: >-
        塩分濃度は、2個以上の試料から骨材の重量に対して換算した値としました。コンクリート重量に対する値なら、
        「コンクリート中の塩化物量」に試料ごとに記入してください。
      en: >-
        The chloride is taken as a share of the aggregate's weight, from two or more samples. If it is a share of the
        concrete's weight, give each sample as "Chloride in the concrete".
    source: manual 5.2.3 (3)(a)(iv)

  chloride_agrees_with_samples:
    when: given(chloride) and given(chloride_samples)
    require: (chloride > 0.1) == (mean(chloride_samples) / salty_share > 0.1)
    about: chloride
    message:
      ja: 記入された塩分濃度 {chloride}% を使いましたが、試料から換算した値とは、0.1% を超えるかどうかが食い違います。
      en: The chloride given, {chloride}%, is used, but the samples convert to a figure on the other side of 0.1%.
    source: manual 5.2.3 (3)(a)(iv)

  enough_condition_readings:
    require: count(condition) >= 4
    about: condition
    message:
      ja: 躯体の状態は柱・梁・壁・床の4つが必要ですが、{count(condition)} 個です。
      en: "Condition needs four grades (columns, beams, walls and floors). Given: {count(condition)}."
    source: manual 3.2.3 ④
