# 別表第5 for two storeys, and the factors of Qr.
building:
  Z: 1.0
  short_side: 5
  weight_class: light
  footing_class: sound
  heavy_snow: false
  soft_ground: false
  decay_factor: 1
  storeys_above: 2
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
cases:
- name: 2 high and very_heavy
  working: Qr = 40 × 1.41, 0.78. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: very_heavy}
  expect:
    Qr: {1: 56.4, 2: 31.2}
    Iw: {1 X: ~0.6046, 1 Y: ~0.6046, 2 X: ~0.8910, 2 Y: ~0.8910}
    risk: high
- name: 2 high and light
  working: Qr = 40 × 0.83, 0.37. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: light}
  expect:
    Qr: {1: 33.2, 2: 14.8}
    Iw: {1 X: ~0.8524, 1 Y: ~0.8524, 2 X: ~1.6014, 2 Y: ~1.6014}
    risk: some
- name: 2 high and heavy
  working: Qr = 40 × 1.06, 0.53. Iw = (20 + Qr/4) / Qr, as both ends are alike.
  with: {weight_class: heavy}
  expect:
    Qr: {1: 42.4, 2: 21.2}
    Iw: {1 X: ~0.7217, 1 Y: ~0.7217, 2 X: ~1.1934, 2 Y: ~1.1934}
    risk: some
- name: narrow, in snow, on soft ground
  working: 'Storey 1: (0.83 + 0.26 × 1.5) × 40 × 0.9 × 1.13 × 1.5. Storey 2: (0.37 + 0.39) × 40 × 0.9 × 1.5.'
  with: {short_side: 3.64, heavy_snow: true, snow_depth: 1.5, soft_ground: true, Z: 0.9}
  expect:
    Qr: {1: 74.4444, 2: 41.04}
    Iw: {1 X: ~0.5187, 1 Y: ~0.5187, 2 X: ~0.7373, 2 Y: ~0.7373}
    risk: high
- name: a side of 4 m is not narrow
  working: 0.83 × 40 and 0.37 × 40.
  with: {short_side: 4}
  expect:
    Qr: {1: 33.2, 2: 14.8}
- name: timber over RC
  working: 0.37 × 40 × 1.2.
  with:
    storeys_above: 2
    storeys:
    - {storey: 1, floor_area: 40}
    - {storey: 2, floor_area: 40, floor_above: braced}
    frame:
    - {storey: 2, direction: X, end_area_a: 10, end_area_b: 10}
    - {storey: 2, direction: Y, end_area_a: 10, end_area_b: 10}
    timber_walls:
    - {storey: 2, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 2, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 2, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 2, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    on_other_structure: true
  expect:
    Qr: {2: 17.76}
    Iw: {2 X: ~1.3761, 2 Y: ~1.3761}
  findings: [other_structure_assessed]
  no_findings: [every-key]
- name: more storeys than declared
  with: {storeys_above: 1}
  errors: [storey_within_count]
- name: four storeys
  with: {storeys_above: 4}
  errors: [three_storeys_at_most]
- name: a side ten times too long
  with: {short_side: 36.4}
  findings: [short_side_fits_floor]
