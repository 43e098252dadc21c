# Defaults that the other entries put in doubt.
building: cases/buildings/three-storeys.yaml
cases:
  - name: a wall structure with no level stated
    with:
      structure: wall
      diagnosis: &walls
        - {storey: 1, direction: X, Is: 0.72, T: 1.0}
        - {storey: 1, direction: Y, Is: 0.95, T: 1.0}
        - {storey: 2, direction: X, Is: 0.9, T: 1.0}
        - {storey: 2, direction: Y, Is: 1.2, T: 1.0}
    expect: {score: 5170}
    warnings: [wall_level_stated]
  - name: the same at the first level
    working: qi = 0.72 / 0.9 = 0.8 grades 0.72, so A = 36 + 10 + 30, and 76 × 55 × 0.94 = 3929.
    with: {structure: wall, diagnosis: *walls, diagnosis_level: 1}
    expect: {score: 3929, dangerous: true}
    warnings: []
  - name: model 10 with its settlement
    building: cases/buildings/model-10.yaml
    working: 1/227 grades 0.6, so B = 47, and 100 × 47 × 0.91 = 4277.
    with:
      settlement: &model_10
        - {storey: 1, direction: X, difference: 1.0, span: 400}
        - {storey: 1, direction: Y, difference: 1.1, span: 250}
    expect: {score: 4277}
    warnings: [settlement_cracks_stated]
  - name: model 10 as printed, with no cracks from it
    building: cases/buildings/model-10.yaml
    with: {settlement: *model_10, settlement_cracks: false}
    expect: {score: 4641}
    warnings: []
  - name: a time index in one row only
    with:
      diagnosis: [{storey: 1, direction: X, Is: 0.66}, {storey: 1, direction: Y, Is: 0.9, T: 0.93}]
    warnings: [time_index_for_every_row]
  - name: weak anchorages with no method stated
    working: By the minimum, rα = 0.7 and A = 79. By the mean, 0.5 and 65. With B = 65 those are 4827 and 3972.
    with:
      carbonation: [1, 1, 1, 1]
      corrosion: [1.0, 1.0]
      anchorages:
        - {name: A, direction: X, moment: 10, moment_capacity: 15, shear: 60, shear_capacity: 36}
        - {name: A, direction: Y, moment: 10, moment_capacity: 15, shear: 60, shear_capacity: 90}
    expect: {score: 4827}
    warnings: [anchorage_basis_stated]
  - name: one weak storey reduces soundness if the survey says so
    working: The mean of all is 16.5. Storey 1 has 10, so B = 55 × 0.8.
    with:
      seismic_basis: undiagnosed
      strength_in_diagnosis: null
      weak_storey_counted: true
      cores: [&weak {storey: 1, strength: 10}, *weak, *weak, *weak, *weak, *weak,
              {storey: 2, strength: 36}, {storey: 3, strength: 36}]
    expect: {Fc: 16.5, sigma: 10, soundness: 44}
    warnings: []
  - name: soft ground, where liquefaction would decide
    working: 100 × 55 × 0.86 = 4730, and with A = 94 it is 4446.
    with: {soil_class: 3, liquefaction: null, snow_region: class_2, coast_distance: 3}
    warnings: [soft_ground_examined]
  - name: soft ground, where it would not
    with: {soil_class: 3, liquefaction: null}
    findings: [soft_ground_examined]
    warnings: []
  - name: six storeys on piles
    with: {foundation: other_pile, storeys_above: 6}
    findings: [tall_building_measured]
  - name: liquefaction under a foundation of unknown kind
    working: 94 × 55 × 0.9 = 4653. On timber piles β = 0.64, and 89 × 55 × 0.9 = 4406.
    with: {foundation: null, liquefaction: true, coast_distance: 3}
    warnings: [foundation_kind_stated]
  - name: a gymnasium that does not mention its tie beams
    with: {building_use: gymnasium, steel_roof: false}
    findings: [tie_beams_stated]
    warnings: []
  - name: an earthquake in the history, with no degree
    working: 100 × 55 × 0.9 = 4950, and after severe damage 4455.
    with: {earthquake_damage: null, damage_history: [{kind: 震災, year: H23}], coast_distance: 3}
    warnings: [recorded_earthquake_graded]
  - name: life-extension work in the history, with no month
    with: {repair_history: [{work: 長寿命化改良, year: R2}]}
    warnings: [recorded_renovation_dated]
  - name: sea sand with no test
    with: {fine_aggregate: salty}
    findings: [salty_aggregate_tested]
  - name: salt put down to the sand
    with: {chloride_samples: [0.04, 0.04]}
    findings: [salt_source_stated]
