# Made up so that sums are easy: Qr = 0.28 × 40 = 11.2 kN, and Pw = 2.5 × 8 = 20 kN each way.
name: 平屋（架空）
Z: 1.0
short_side: 5
weight_class: light
footing_class: sound
heavy_snow: false
soft_ground: false
decay_factor: 1
storeys_above: 1
storeys:
- {storey: 1, floor_area: 40, floor_above: braced}
frame:
- {storey: 1, direction: X, end_area_a: 10, end_area_b: 10}
- {storey: 1, direction: Y, end_area_a: 10, end_area_b: 10}
timber_walls:
- {storey: 1, direction: X, name: A, length: 4, zone: a, joint: conforming, face: plywood}
- {storey: 1, direction: X, name: B, length: 4, zone: b, joint: conforming, face: plywood}
- {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
- {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
