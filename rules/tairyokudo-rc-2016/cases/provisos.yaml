# What a survey may leave out, and what it must add (4.1.1 (1)(f), 5.1.4, 5.2.3).
building: cases/buildings/three-storeys.yaml
cases:
  - name: an anchorage that slides in one direction
    working: rα = 52 / 60 / 1.2 = 0.722, which grades 0.61. A = 30.5 + 20 + 30 rounds to 81, and 81 × 55 × 0.94 = 4188.
    with:
      building_use: gymnasium
      storeys_above: 1
      steel_roof: true
      diagnosis: [{storey: 1, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}, {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}]
      anchorages:
        - {name: A1, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 52}
        - {name: A1, direction: Y, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 80}
        - {name: A2, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 80}
    expect: {anchorage_factor: ~0.722, structural: 81, score: 4188}
    findings: [anchorages_act_both_ways]
    no_findings: [roof_held_both_ways]
  - name: the same, with its actions given as 0
    with:
      building_use: gymnasium
      storeys_above: 1
      steel_roof: true
      diagnosis: [{storey: 1, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}, {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}]
      anchorages:
        - {name: A1, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 52}
        - {name: A1, direction: Y, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 80}
        - {name: A2, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 80}
        - {name: A2, direction: Y, moment: 0, shear: 0}
    expect: {score: 4188}
    no_findings: [anchorages_act_both_ways]
  - name: pinned anchorages, by the mean
    working: No moment acts. Shear in X has (0.5 + 0.7) / 2, and the sliding row does not dilute the 0.65 in Y.
    with:
      anchorage_basis: mean
      anchorages:
        - {name: A1, direction: X, moment: 0, moment_capacity: 0, shear: 50, shear_capacity: 30}
        - {name: A1, direction: Y, moment: 0, moment_capacity: 0, shear: 50, shear_capacity: 39}
        - {name: A2, direction: X, moment: 0, moment_capacity: 0, shear: 50, shear_capacity: 42}
        - {name: A2, direction: Y, moment: 0, moment_capacity: 0, shear: 0, shear_capacity: 0}
    expect: {direction_anchorage_ratio: {X: 0.6, Y: 0.65}}
    no_findings: [mean_for_weak_anchorages, mean_no_kinder_than_minimum]
  - name: a roof that nothing holds in Y
    with:
      anchorages:
        - {name: A1, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 52}
    expect: {anchorage_factor: ~0.722}
    findings: [roof_held_both_ways]
  - name: one strong anchorage lifts the mean above the minimum
    working: Shear has (3 × 0.5 + 4.17) / 4 = 1.42, capped at 1.0. The minimum gives 0.5, raised to its floor of 0.7.
    with:
      building_use: gymnasium
      storeys_above: 1
      steel_roof: true
      diagnosis: [{storey: 1, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}, {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}]
      anchorage_basis: mean
      anchorages:
        - {name: A1, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 36}
        - {name: A1, direction: Y, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 36}
        - {name: A2, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 36}
        - {name: A2, direction: Y, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 36}
        - {name: A3, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 36}
        - {name: A3, direction: Y, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 36}
        - {name: A4, direction: X, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 300}
        - {name: A4, direction: Y, moment: 5, moment_capacity: 10, shear: 60, shear_capacity: 300}
    expect: {anchorage_factor: 1.0, anchorage_factor_by_minimum: 0.7, score: 5170}
    findings: [mean_no_kinder_than_minimum]
  - name: a given mean above the floor of the minimum
    with: {anchorage_basis: mean, anchorage_ratio: 0.71}
    findings: [mean_no_kinder_than_minimum]

  - name: tie beams are stated, but the foundation was not surveyed
    with: {foundation: null, liquefaction: null, one_way_tie_beams: false}
    expect: {beta: null, score: 5170}
    findings: [foundation_surveyed]
  - name: no liquefaction, and a foundation of unknown kind
    with: {foundation: 不明, aspect_ratio: 1.2}
    expect: {beta: null, score: 5170}
    findings: [foundation_surveyed]
    no_findings: [aspect_ratio_of_piled_building]
  - name: liquefaction under a foundation of unknown kind
    working: 1.0 × 0.8, so A = 50 + 20 + 24.
    with: {foundation: null, liquefaction: true}
    expect: {beta: 0.8, structural: 94}
  - name: tie beams one way on a foundation of unknown kind
    with: {foundation: unknown, one_way_tie_beams: true}
    expect: {beta: 0.75}

  - name: no cores, though the diagnosis used none either
    with: {strength_in_diagnosis: false}
    expect: {k_grade: 1.0, score: 5170}
    findings: [cores_where_diagnosis_used_none]
  - name: no cores, as the diagnosis used its own
    no_findings: [cores_where_diagnosis_used_none]
  - name: three cores that average 13.6
    with:
      cores:
        - {storey: 1, strength: 13.0}
        - {storey: 1, strength: 13.6}
        - {storey: 1, strength: 14.2}
        - {storey: 2, strength: 20}
        - {storey: 3, strength: 20}
    expect: {Fc: 13.6, score: 5170}
    findings: [six_cores_near_low_strength]
  - name: six cores that average 13.6
    with:
      cores: [&core {storey: 1, strength: 13.6}, *core, *core, *core, *core, *core]
    no_findings: [six_cores_near_low_strength]
  - name: three cores that average 14.6
    with:
      cores: [&firmer {storey: 1, strength: 14.6}, *firmer, *firmer]
    no_findings: [six_cores_near_low_strength]
