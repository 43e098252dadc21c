building:
  Z: 1.0
  T: 1.0
  SD: 1.0
  facility: general
  storeys_above: 3
  storey_factor_method: Ai
  Ai_method: simple
  storeys:
    - &s1 {storey: 1, weight: 7000}
    - &s2 {storey: 2, weight: 7000}
    - &s3 {storey: 3, weight: 6000}
    - &ph {storey: PH, weight: 500}
  members:
    - &x1 {storey: 1, direction: X, name: W, kind: shear_wall, strength: 14000}
    - &y1 {storey: 1, direction: Y, name: W, kind: shear_wall, strength: 14000}
    - &x2 {storey: 2, direction: X, name: W, kind: shear_wall, strength: 11000}
    - &y2 {storey: 2, direction: Y, name: W, kind: shear_wall, strength: 11000}
    - &x3 {storey: 3, direction: X, name: W, kind: shear_wall, strength: 5600}
    - &y3 {storey: 3, direction: Y, name: W, kind: shear_wall, strength: 5600}
cases:
  - name: a marked penthouse is not in the n of Ai
    working: Ai = 6/4 on storey 3, so Is = 5600/6500/1.5 = 0.574. The penthouse has 0.33 × 3.
    with:
      storeys_above: null
      building_area: 600
      penthouse_area: 40
      penthouse_height: 3
      penthouse_habitable: false
      storeys: [*s1, *s2, *s3, {storey: 4, weight: 500, penthouse: true, storey_factor: 0.33}]
      members: &four
        - *x1
        - *y1
        - *x2
        - *y2
        - *x3
        - *y3
        - {storey: 4, direction: X, name: W, kind: shear_wall, strength: 1500}
        - {storey: 4, direction: Y, name: W, kind: shear_wall, strength: 1500}
    expect: {Is: {3 X: ~0.574, 4 X: 0.99}, risk: some}

  - name: a penthouse written as PH, and checked apart
    expect: {Is: {3 X: ~0.574}, ask_penthouse: true}
    findings: [penthouse_measured, storey_left_unjudged]

  - name: an unmarked storey above those declared
    with: {storeys: &unmarked [*s1, *s2, *s3, {storey: 4, weight: 500}], members: *four}
    expect: {diagnosed_storeys: 3, Is: {3 X: ~0.574}}
    findings: [key-over-count]

  - name: a floor that is no basement counts in n
    working: 5/7 × 5600/6500 = 0.615.
    with: {storeys: *unmarked, members: *four, lowest_floor: free}
    expect: {diagnosed_storeys: 4, Is: {3 X: ~0.615}}

  - name: a basement is not diagnosed, whatever is listed for it
    with:
      storeys: [{storey: B1, weight: 9500}, *s1, *s2, *s3, *ph]
      members:
        - *x1
        - *y1
        - *x2
        - *y2
        - *x3
        - *y3
        - {storey: B1, direction: X, name: W, kind: shear_wall, strength: 3000}
        - {storey: B1, direction: Y, name: W, kind: shear_wall, strength: 3000}
    expect: {least_Is: ~0.574, risk: some}
    findings: [storey_left_unjudged]
    no_findings: [schedule_used]
