# 別表第5 for three storeys, and what depends on the storeys above.
building:
  Z: 1.0
  short_side: 5
  weight_class: light
  footing_class: sound
  heavy_snow: false
  soft_ground: false
  decay_factor: 1
  storeys_above: 3
  storeys:
  - {storey: 1, floor_area: 40, floor_above: braced}
  - {storey: 2, floor_area: 40, floor_above: braced}
  - {storey: 3, floor_area: 40, floor_above: braced}
  frame:
  - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10}
  - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10}
  - {storey: 2, direction: X, end_area_a: 10, end_area_b: 10}
  - {storey: 2, direction: Y, end_area_a: 10, end_area_b: 10}
  - {storey: 3, direction: X, end_area_a: 10, end_area_b: 10}
  - {storey: 3, direction: Y, end_area_a: 10, end_area_b: 10}
  timber_walls:
  - {storey: 1, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 1, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  - {storey: 2, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 2, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  - {storey: 2, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 2, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  - {storey: 3, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 3, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  - {storey: 3, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 3, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
cases:
- name: 3 high and very_heavy
  working: Qr = 40 × 2.07, 1.59, 0.91. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: very_heavy}
  expect:
    Qr: {1: 82.8, 2: 63.6, 3: 36.4}
    Iw: {1 X: ~0.4915, 1 Y: ~0.4915, 2 X: ~0.5645, 2 Y: ~0.5645, 3 X: ~0.7995, 3 Y: ~0.7995}
    risk: high
- name: 3 high and light
  working: Qr = 40 × 1.34, 0.98, 0.43. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: light}
  expect:
    Qr: {1: 53.6, 2: 39.2, 3: 17.2}
    Iw: {1 X: ~0.6231, 1 Y: ~0.6231, 2 X: ~0.7602, 2 Y: ~0.7602, 3 X: ~1.4128, 3 Y: ~1.4128}
    risk: high
- name: 3 high and heavy
  working: Qr = 40 × 1.66, 1.25, 0.62. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: heavy}
  expect:
    Qr: {1: 66.4, 2: 50.0, 3: 24.8}
    Iw: {1 X: ~0.5512, 1 Y: ~0.5512, 2 X: 0.65, 2 Y: 0.65, 3 X: ~1.0565, 3 Y: ~1.0565}
    risk: high
- name: ends that are lower than the building
  working: An end has 2.5 × 4 = 10 kN on 10 m², so its sufficiency is 1/0.28 with one storey and 1/0.83 with two.
  with:
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10, end_storeys_a: 1, end_storeys_b: 2}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10, end_storeys_a: 2, end_storeys_b: 1}
    - {storey: 2, direction: X, end_area_a: 10, end_area_b: 10, end_storeys_a: 3}
    - {storey: 2, direction: Y, end_area_a: 10, end_area_b: 10}
    - {storey: 3, direction: X, end_area_a: 10, end_area_b: 10}
    - {storey: 3, direction: Y, end_area_a: 10, end_area_b: 10}
  expect:
    sufficiency_a: {1 X: ~3.5714, 1 Y: ~1.2048, 2 X: ~1.0204, 2 Y: ~1.0204, 3 X: ~2.3256, 3 Y: ~2.3256}
    sufficiency_b: {1 X: ~1.2048, 1 Y: ~3.5714, 2 X: ~1.0204, 2 Y: ~1.0204, 3 X: ~2.3256, 3 Y: ~2.3256}
    E: {1 X: 1.0, 1 Y: 1.0, 2 X: 1.0, 2 Y: 1.0, 3 X: 1.0, 3 Y: 1.0}
- name: only the first storey feels the foundation
  working: 2.5 × 8 × 0.8 on storey 1. Storeys 2 and 3 take the rows of an RC foundation.
  with: {footing_class: other}
  expect:
    Pw: {1 X: 16.0, 1 Y: 16.0, 2 X: 20.0, 2 Y: 20.0, 3 X: 20.0, 3 Y: 20.0}
- name: a storey is left out
  with:
    storeys:
    - {storey: 1, floor_area: 40, floor_above: braced}
    - {storey: 2, floor_area: 40, floor_above: braced}
    frame:
    - {storey: 1, direction: X, end_area_a: 10, end_area_b: 10}
    - {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10}
    - {storey: 2, direction: X, end_area_a: 10, end_area_b: 10}
    - {storey: 2, direction: Y, end_area_a: 10, end_area_b: 10}
    timber_walls:
    - {storey: 1, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 2, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 2, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 2, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 2, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  findings: [every-key]
