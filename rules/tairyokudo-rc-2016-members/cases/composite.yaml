# A steel storey on an RC building (資料2). The printed values of An are in 資表1.
building: cases/buildings/composite.yaml
cases:
  - name: a composite building with no steel storey given
    building: cases/buildings/school.yaml
    working: The figures are those of the plain school, whose A is 55.
    with: {structure: composite}
    expect: {structural: 55}
    findings: [steel_storey_allowed_for]

  - name: one RC storey
    working: >-
      T = 0.08 + 0.24, and An is the printed 1.57. Ā1 = 1 + 0.5 × 1.5714 × 400 / 1600 = 1.1964, so the Is of
      960 / 1200 = 0.8 falls to 960 / 1600 / 1.1964 = 0.5015. The Is given for Y stands.
    expect:
      composite_period: 0.32
      steel_storey_Ai: ~1.57
      composite_Ai: {1: ~1.1964}
      Is_used: {1 X: ~0.5015, 1 Y: 0.81}
    no_findings: [steel_storey_allowed_for, steel_storey_of_composite, one_shear_distribution]

  - name: two RC storeys
    working: >-
      T = 0.4, and An is the printed 1.91. Storey 2 has α = 4/7 and A2 = 1.2733, so Ā2 = 1.2733 + 0.5 × 1.9101 / 4 =
      1.5120, and Is = 2000 / 1600 / 1.5120.
    with:
      frame: null
      storeys:
        - {storey: 1, weight: 1200, storey_height: 4}
        - {storey: 2, weight: 1200, storey_height: 4}
      members:
        - {storey: 1, direction: X, name: W, kind: shear_wall, strength: 2000}
        - {storey: 1, direction: Y, name: W, kind: shear_wall, strength: 2000}
        - {storey: 2, direction: X, name: W, kind: shear_wall, strength: 2000}
        - {storey: 2, direction: Y, name: W, kind: shear_wall, strength: 2000}
    expect: {steel_storey_Ai: ~1.91, composite_Ai: {2: ~1.5120}, Is_used: {2 X: ~0.827}}

  - name: three RC storeys
    working: An = 1 + (√10 − 0.1) × 0.96 / 2.44 = 2.205, where the table prints 2.21.
    with:
      frame: null
      storeys:
        - {storey: 1, weight: 1200, storey_height: 4}
        - {storey: 2, weight: 1200, storey_height: 4}
        - {storey: 3, weight: 1200, storey_height: 4}
      members:
        - {storey: 1, direction: X, name: W, kind: shear_wall, strength: 2000}
        - {storey: 1, direction: Y, name: W, kind: shear_wall, strength: 2000}
        - {storey: 2, direction: X, name: W, kind: shear_wall, strength: 2000}
        - {storey: 2, direction: Y, name: W, kind: shear_wall, strength: 2000}
        - {storey: 3, direction: X, name: W, kind: shear_wall, strength: 2000}
        - {storey: 3, direction: Y, name: W, kind: shear_wall, strength: 2000}
    expect: {steel_storey_Ai: ~2.205}

  - name: a steel storey on a plain frame
    with: {structure: frame}
    findings: [steel_storey_of_composite]

  - name: a storey factor beside the steel storey
    with: {storeys: [{storey: 1, weight: 1200, storey_height: 4, storey_factor: 0.7}]}
    expect: {Is_used: {1 X: ~0.5015}}
    findings: [one_shear_distribution]

  - name: a storey factor from a vibration analysis
    working: 0.7 × 960 / 1200.
    with:
      steel_storey_weight: null
      steel_storey_height: null
      storeys: [{storey: 1, weight: 1200, storey_factor: 0.7}]
    expect: {Is_used: {1 X: 0.56}}
    no_findings: [steel_storey_allowed_for]
