# Structural capacity (8, 9.2).
building: cases/buildings/sound.yaml
cases:
  - name: full marks
    expect: {capacity_points: 70, structural: 100, soundness: 100, score: 10000, threshold: 4500}
  - name: Is is judged against 0.9
    working: 0.9 × 0.8 grades 0.61, for 70 × 0.61 + 30.
    with: {diagnosis: [{storey: 1, direction: X, Is: 0.81}, {storey: 1, direction: Y, Is: 0.72}]}
    expect: {q_least: 0.72, capacity_points: 42.7, structural: 73}
  - name: each direction is capped
    with: {diagnosis: [{storey: 1, direction: X, Is: 0.72}, {storey: 1, direction: Y, Is: 1.8}]}
    expect: {q_least: 0.8}
  - name: q = 0.5
    with: {diagnosis: [{storey: 1, direction: X, Is: 0.45}, {storey: 1, direction: Y, Is: 0.9}]}
    expect: {q_grade: 0.3, capacity_points: 21}
  - name: ample walls count as 1.0
    with: {diagnosis: [{storey: 1, direction: X, Is: 0.72}, {storey: 1, direction: Y, ample_walls: true}]}
    expect: {q_least: 0.8}
  - name: ample walls in both directions
    with: {diagnosis: [{storey: 1, direction: X, ample_walls: true}, {storey: 1, direction: Y, ample_walls: true}]}
    findings: [one_direction_calculated]
  - name: T is 1.0
    with: {diagnosis: [{storey: 1, direction: X, Is: 0.72, T: 0.8}, {storey: 1, direction: Y, Is: 0.9}]}
    errors: [undiagnosed_time_index]
  - name: Fc of a building of 1951-12
    with: {design_strength: null, built: 1951-12}
    expect: {Fc: 14, k_grade: 0.7}
  - name: Fc of a building of 1952-01
    with: {design_strength: null, built: 1952-01}
    expect: {Fc: 15, k_grade: 0.75}
  - name: Fc of a building of 1954-12
    with: {design_strength: null, built: 1954-12}
    expect: {Fc: 15, k_grade: 0.75}
  - name: Fc of a building of 1955-01
    with: {design_strength: null, built: 1955-01}
    expect: {Fc: 18, k_grade: 0.9}
  - name: Fc of a building of 1964-12
    with: {design_strength: null, built: 1964-12}
    expect: {Fc: 18, k_grade: 0.9}
  - name: Fc of a building of 1965-01
    with: {design_strength: null, built: 1965-01}
    expect: {Fc: 21, k_grade: 1.0}
  - name: the drawings come before the year
    with: {design_strength: 18, built: 1950-01}
    expect: {k_grade: 0.9}
  - name: Is already allows for strength
    with: {design_strength: 14, strength_in_diagnosis: true}
    expect: {k_grade: 1.0}
  - name: q × k has a floor of 0.3
    with: {design_strength: 14, diagnosis: [{storey: 1, direction: X, Is: 0.45}, {storey: 1, direction: Y, Is: 0.9}]}
    expect: {capacity_points: 21}
  - name: timber pile
    with: {foundation: timber_pile}
    expect: {foundation_points: 24}
  - name: RC pile
    with: {foundation: rc_pile}
    expect: {foundation_points: 27}
  - name: other pile
    with: {foundation: other_pile}
    expect: {foundation_points: 30}
  - name: an unknown foundation
    with: {foundation: null}
    expect: {foundation_grade: 1.0}
    findings: [foundation_surveyed]
  - name: only the kind of foundation counts
    with: {liquefaction: true}
    expect: {foundation_grade: 1.0}
  - name: earthquake damage multiplies A
    with: {earthquake_damage: severe}
    expect: {structural: 90}
  - name: an Is that was raised by Z
    working: 0.9 × 0.8 / 0.9 in X. Chapter 3 applies where chapter 9 is silent (9.1).
    with: {diagnosis_z: 0.8, diagnosis: [{storey: 1, direction: X, Is: 0.9}, {storey: 1, direction: Y, Is: 1.2}]}
    expect: {q_least: 0.8}
  - name: a foundation written as 不明
    building: cases/buildings/store.yaml
    working: >-
      q = 0.7 grades 0.58, and k = 0.9, so A = 70 × 0.52 + 30 = 66. At 59 years B = 0 + 18.8 + 11 + 12.5 + 5 = 47.
      66 × 47 × 0.94 = 2916.
    with: {foundation: 不明}
    expect: {foundation_grade: 1.0, score: 2916}
    findings: [foundation_surveyed]
  - name: a new-code building needs no Is
    with: {seismic_basis: new_code, diagnosis: null}
    expect: {q_grade: 1.0}
    findings: [new_code_capacity_calculated]
