format: 1
# The sections follow the survey form. Each edition takes the inputs that it reads, and its own names for A, B and C.
sections:
  school:
    title: {ja: 学校・建物, en: School and building}
    inputs:
      [school, building_number, name, school_type, building_use, structure, prefecture, municipality,
       former_municipality, built, surveyed, storeys_above, storeys_below, penthouse_counted, ground_floor_area,
       total_floor_area, damage_history, repair_history, special_circumstances, relaxed_threshold]
  structural:
    subtotal: structural
    inputs:
      [seismic_basis, diagnosed, diagnosis_level, diagnosis, diagnosis_z, storeys, frame, hoop_factor, design_strength,
       cores, strength_in_diagnosis, steel_roof, anchorage_basis, anchorage_ratio, anchorages, foundation,
       footing_load, footing_bearing, liquefaction, liquefaction_index, aspect_ratio, one_way_tie_beams,
       calculated_beta, earthquake_damage]
  soundness:
    subtotal: soundness
    inputs:
      [age, renovated, years_since_renovation, corrosion, corrosion_ranks, carbonation, chloride, chloride_samples,
       salty_aggregate, salty_share, coarse_aggregate, fine_aggregate, cover, condition, condition_ranks, cracks,
       settlement, settlement_ranks, settlement_cracks, weak_storey_counted, fire]
  location:
    subtotal: location
    inputs: [seismic_zone, Z, soil_class, site, snow_region, coast_distance]
  survey:
    title: {ja: 設置者・調査者・意見, en: "Founder, surveyors and opinion"}
    folded: true
    inputs:
      [founder, school_number, reference_number, survey_ended, surveyor, surveyor_title, surveyor_registration,
       preliminary_surveyor, preliminary_company, preliminary_registration, opinion]

questions:
  by_age:
    ask: {ja: いつ基準点を下回るか, en: "When will it reach the threshold?"}
    kind: years
    vary: [age, years_since_renovation]
    until: score <= threshold
    goal: {ja: 基準点以下, en: at or under the threshold}
    column: {ja: 経年で基準点に達する年, en: Reaches the threshold by age}
  left_to_survey:
    ask: {ja: あと何を調べれば判定が決まるか, en: "What is left to survey before the verdict is settled?"}
    kind: bounds
  what_matters:
    ask: {ja: 点数を大きく動かす項目はどれか, en: "Which entries move the score most?"}
    kind: sensitivity

adverse: [true]
adjustable: [threshold]
