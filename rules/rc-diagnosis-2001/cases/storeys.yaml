building:
  Z: 1.0
  T: 1.0
  SD: 1.0
  storeys_above: 3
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
  - name: a penthouse adds its weight, and is not in n
    working: 4/6 × 5600/6500 = 0.574.
    expect: {Is: {3 X: ~0.574}, risk: some}
    findings: [storey_left_unjudged]
    no_findings: [key-over-count, every-key, weight_fits_other_storeys]

  - name: a penthouse written as storey 4
    working: n is the 3 declared, so again 0.574. With n = 4 it would be 0.615, and pass.
    with:
      storeys: [*s1, *s2, *s3, {storey: 4, weight: 500}]
      members:
        - *x1
        - *y1
        - *x2
        - *y2
        - *x3
        - *y3
        - {storey: 4, direction: X, name: W, kind: shear_wall, strength: 1500}
        - {storey: 4, direction: Y, name: W, kind: shear_wall, strength: 1500}
    expect: {Is: {3 X: ~0.574}, risk: some}
    findings: [key-over-count]

  - name: a penthouse with members is judged
    working: 4/7 × 200/500 = 0.229.
    with:
      members: &roofed
        - *x1
        - *y1
        - *x2
        - *y2
        - *x3
        - *y3
        - {storey: PH, direction: X, name: W, kind: shear_wall, strength: 200}
        - {storey: PH, direction: Y, name: W, kind: shear_wall, strength: 1500}
    expect: {Is: {PH1 X: ~0.229, 3 X: ~0.574}, risk: high}
    findings: [penthouse_factor_assumed]

  - name: and needs its weight
    with: {storeys: [*s1, *s2, *s3], members: *roofed}
    errors: [members_have_a_storey]

  - name: a basement's weight is on no storey above it
    working: 14000/20500 = 0.683.
    with: {storeys: &sunk [{storey: B1, weight: 9500}, *s1, *s2, *s3, *ph], SD: 1.2}
    expect: {E0: {1 X: ~0.683}, least_Is: ~0.689}
    no_findings: [SD_over_one]

  - name: a basement with members is judged, with the factor of storey 1
    working: 15000/30000 = 0.5.
    with:
      storeys: *sunk
      members:
        - *x1
        - *y1
        - *x2
        - *y2
        - *x3
        - *y3
        - {storey: B1, direction: X, name: W, kind: shear_wall, strength: 15000}
        - {storey: B1, direction: Y, name: W, kind: shear_wall, strength: 30000}
    expect: {Is: {B1 X: 0.5, B1 Y: 1}, least_Is: 0.5}

  - name: reported indices of a basement and a penthouse count, and fill no gap
    building:
      Z: 1.0
      storeys_above: 2
      frame:
        - {storey: 1, direction: X, Is: 0.7, CTU_SD: 0.7}
        - {storey: 1, direction: Y, Is: 0.7, CTU_SD: 0.7}
        - {storey: 地下1階, direction: X, Is: 0.5, CTU_SD: 0.7}
        - {storey: 地下1階, direction: Y, Is: 0.7, CTU_SD: 0.7}
        - {storey: 塔屋, direction: X, Is: 0.7, CTU_SD: 0.7}
        - {storey: 塔屋, direction: Y, Is: 0.7, CTU_SD: 0.7}
    expect: {least_Is: 0.5, risk: some}
    findings: [every_storey_assessed]
