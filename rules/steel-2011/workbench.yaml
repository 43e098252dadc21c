format: 1
sections:
  building: {inputs: [gymnasium]}
  condition:
    inputs:
      [grades, dimension_error, web_offsets, flange_offsets, base_plate_gap, section_loss, settlement_angle,
       quality_factor, UN]
  preliminary:
    title: {ja: 予備調査, en: Preliminary survey}
    inputs:
      [drawings, structural_form, severe_decay, severe_settlement, severe_disaster_damage, unstable_cliff,
       damaged_members, deflection, tilt, repair_assumed, repair_works, surveyor_judgement]
