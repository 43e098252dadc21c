# One storey: 別表第5, the limits of 別表第1, and figures given in place of the formulas.
building: cases/buildings/one-storey.yaml
cases:
- name: 1 high and very_heavy
  working: Qr = 40 × 0.64. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: very_heavy}
  expect:
    Qr: {1: 25.6}
    Iw: {1 X: 1.03125, 1 Y: 1.03125}
    risk: low
- name: 1 high and light
  working: Qr = 40 × 0.28. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: light}
  expect:
    Qr: {1: 11.2}
    Iw: {1 X: ~2.0357, 1 Y: ~2.0357}
    risk: low
- name: 1 high and heavy
  working: Qr = 40 × 0.4. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: heavy}
  expect:
    Qr: {1: 16.0}
    Iw: {1 X: 1.5, 1 Y: 1.5}
    risk: low
- name: a given Pd of 69
  working: 69 / 100.
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced, Qr: 100}
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, Pd: 69}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, Pd: 69}
  expect:
    least_Iw: 0.69
    risk: high
    risk_class: {1 X: high}
- name: a given Pd of 70
  working: 70 / 100.
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced, Qr: 100}
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, Pd: 70}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, Pd: 70}
  expect:
    least_Iw: 0.7
    risk: some
    risk_class: {1 X: some}
- name: a given Pd of 99
  working: 99 / 100.
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced, Qr: 100}
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, Pd: 99}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, Pd: 99}
  expect:
    least_Iw: 0.99
    risk: some
    risk_class: {1 X: some}
- name: a given Pd of 100
  working: 100 / 100.
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced, Qr: 100}
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, Pd: 100}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, Pd: 100}
  expect:
    least_Iw: 1.0
    risk: low
    risk_class: {1 X: low}
- name: a given Pe, and decay
  working: 0.7 × (20 + 0) / 11.2.
  with:
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, Pe: 0}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, Pe: 0}
    decay_factor: 0.7
  expect: {least_Iw: 1.25}
- name: deterioration is never assumed
  with: {decay_factor: null}
  errors: [decay_factor]
