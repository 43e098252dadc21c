# The example.
building: cases/buildings/house.yaml
cases:
- name: the house
  working: 'Storey 1 in X: Qr = 1.06 × 66.25 × 0.9. End B has 5.4 × 1.82 / (1.06 × 16.56) = 0.56 and end A over 1, so E = 0.75.'
  expect:
    Qr: {2: 18.96075, 1: 63.2025}
    Pw: {2 X: 23.9512, 2 Y: 28.028, 1 X: 42.2422, 1 Y: 46.3736}
    sufficiency_a: {2 X: ~2.4183, 2 Y: ~2.4183, 1 X: ~1.3790, 1 Y: ~0.9072}
    sufficiency_b: {2 X: ~1.8137, 2 Y: ~2.4183, 1 X: ~0.5599, 1 Y: ~2.1431}
    E: {2 X: 1.0, 2 Y: 1.0, 1 X: 0.75, 1 Y: 1.0}
    Iw: {2 X: ~1.3619, 2 Y: ~1.5554, 1 X: ~0.6199, 1 Y: ~0.8854}
    risk: high
  warnings: []
