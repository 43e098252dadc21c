# Which storeys count: every one for capacity (3.2.2 ①), and those above ground for drift (3.2.2 ②).
building: cases/buildings/three-storeys.yaml
cases:
  - name: a careful survey
    with: {storeys_above: 3, storeys_below: 0}
    expect: {score: 5170}
    warnings: []
  - name: a gap
    with:
      diagnosis:
        - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
    expect: {score: 5170}
    warnings: [every-key]
  - name: no first storey
    with:
      diagnosis:
        - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
    warnings: [every-key]
  - name: a weak basement governs
    working: q = 0.5 / 0.7 = 0.714 grades 0.60, and is under 0.85. A = 30 + 10 + 30, and 70 × 55 × 0.94 = 3619.
    with:
      storeys_above: 3
      storeys_below: 1
      diagnosis:
        - {storey: B1, direction: X, Is: 0.5, T: 1.0, Fu: 1.0}
        - {storey: B1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
    expect: {q_grade: 0.6, drift_grade: 0.5, score: 3619, dangerous: true}
    warnings: []
  - name: a basement has no drift
    working: Above ground, Fr = 3.2 × 0.7 / 0.8 would give 0.5.
    with:
      diagnosis:
        - {storey: 地下1階, direction: X, Is: 0.8, Fu: 3.2}
        - {storey: 地下1階, direction: Y, Is: 0.8}
        - {storey: 1, direction: X, Is: 0.8, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, Fu: 1.0}
    expect: {drift_grade: 1.0}
    warnings: []
  - name: a basement that is declared and left out
    with: {storeys_above: 3, storeys_below: 1}
    warnings: [every-key]
  - name: a basement does not stand in for a storey
    with:
      storeys_above: 3
      diagnosis:
        - {storey: B1, direction: X, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: B1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
    findings: [every_storey_diagnosed]
  - name: a penthouse written as storey 4
    working: q = 0.571 × 0.714 grades 0.3, so A = 15 + 10 + 30.
    with:
      storeys_above: 3
      diagnosis:
        - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
        - {storey: 4, direction: X, Is: 0.4, T: 1.0, Fu: 1.0}
        - {storey: 4, direction: Y, Is: 0.5, T: 1.0, Fu: 1.0}
    expect: {score: 2844}
    warnings: [key-over-count]
  - name: a weak penthouse is left out, and would decide
    with:
      storeys_above: 3
      diagnosis: &weak_penthouse
        - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
        - {storey: PH, direction: X, Is: 0.4, T: 1.0, Fu: 1.0}
        - {storey: PH, direction: Y, Is: 0.5, T: 1.0, Fu: 1.0}
    expect: {score: 5170}
    warnings: [penthouse_stated]
  - name: the survey leaves it out
    with: {diagnosis: *weak_penthouse, penthouse_counted: false}
    expect: {score: 5170}
    warnings: []
  - name: the survey counts it
    with: {diagnosis: *weak_penthouse, penthouse_counted: true}
    expect: {score: 2844}
    warnings: []
  - name: a sound penthouse needs no core, and raises only a note
    with:
      storeys_above: 3
      diagnosis:
        - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
        - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
        - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
        - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
        - {storey: 塔屋, direction: X, Is: 0.9, T: 1.0, Fu: 1.0}
        - {storey: 塔屋, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
      cores:
        - {storey: 1, strength: 22}
        - {storey: 2, strength: 22}
        - {storey: 3, strength: 22}
    findings: [penthouse_stated]
    warnings: []
