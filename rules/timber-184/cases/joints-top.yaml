# Every cell of 別表第3-1.
building:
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
  - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
  - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
  - {storey: 1, direction: X, name: W1, length: 1, zone: middle, joint: conforming, face: mortar}
  - {storey: 1, direction: X, name: W2, length: 1, zone: middle, joint: hardware, face: mortar}
  - {storey: 1, direction: X, name: W3, length: 1, zone: middle, joint: through_posts, face: mortar}
  - {storey: 1, direction: X, name: W4, length: 1, zone: middle, joint: other, face: mortar}
  - {storey: 1, direction: X, name: W5, length: 1, zone: middle, joint: conforming, face: plywood}
  - {storey: 1, direction: X, name: W6, length: 1, zone: middle, joint: hardware, face: plywood}
  - {storey: 1, direction: X, name: W7, length: 1, zone: middle, joint: through_posts, face: plywood}
  - {storey: 1, direction: X, name: W8, length: 1, zone: middle, joint: other, face: plywood}
  - {storey: 1, direction: X, name: W9, length: 1, zone: middle, joint: conforming, multiplier: 2.5}
  - {storey: 1, direction: X, name: W10, length: 1, zone: middle, joint: hardware, multiplier: 2.5}
  - {storey: 1, direction: X, name: W11, length: 1, zone: middle, joint: through_posts, multiplier: 2.5}
  - {storey: 1, direction: X, name: W12, length: 1, zone: middle, joint: other, multiplier: 2.5}
  - {storey: 1, direction: X, name: W13, length: 1, zone: middle, joint: conforming, multiplier: 4}
  - {storey: 1, direction: X, name: W14, length: 1, zone: middle, joint: hardware, multiplier: 4}
  - {storey: 1, direction: X, name: W15, length: 1, zone: middle, joint: through_posts, multiplier: 4}
  - {storey: 1, direction: X, name: W16, length: 1, zone: middle, joint: other, multiplier: 4}
cases:
- name: one storey, on a foundation that is sound
  working: Walls of 1.6, 2.5, 4.9 and 7.84 kN/m, each with the four joints in turn, read from 別表第3-1.
  with: {footing_class: sound}
  expect:
    joint_factor: {1 X W1: 1.0, 1 X W2: 1.0, 1 X W3: 0.7, 1 X W4: 0.7, 1 X W5: 1.0, 1 X W6: 0.8, 1 X W7: 0.6, 1 X W8: 0.35, 1 X W9: 1.0,
      1 X W10: 0.65, 1 X W11: 0.45, 1 X W12: 0.25, 1 X W13: 1.0, 1 X W14: 0.5, 1 X W15: 0.35, 1 X W16: 0.2}
- name: one storey, on a foundation that is weak
  working: Walls of 1.6, 2.5, 4.9 and 7.84 kN/m, each with the four joints in turn, read from 別表第3-1.
  with: {footing_class: weak}
  expect:
    joint_factor: {1 X W1: 0.85, 1 X W2: 0.85, 1 X W3: 0.7, 1 X W4: 0.7, 1 X W5: 0.7, 1 X W6: 0.6, 1 X W7: 0.5, 1 X W8: 0.35, 1 X W9: 0.6,
      1 X W10: 0.45, 1 X W11: 0.35, 1 X W12: 0.25, 1 X W13: 0.6, 1 X W14: 0.35, 1 X W15: 0.3, 1 X W16: 0.2}
- name: one storey, on a foundation that is other
  working: Walls of 1.6, 2.5, 4.9 and 7.84 kN/m, each with the four joints in turn, read from 別表第3-1.
  with: {footing_class: other}
  expect:
    joint_factor: {1 X W1: 0.7, 1 X W2: 0.7, 1 X W3: 0.7, 1 X W4: 0.7, 1 X W5: 0.35, 1 X W6: 0.35, 1 X W7: 0.35, 1 X W8: 0.35, 1 X W9: 0.25,
      1 X W10: 0.25, 1 X W11: 0.25, 1 X W12: 0.25, 1 X W13: 0.2, 1 X W14: 0.2, 1 X W15: 0.2, 1 X W16: 0.2}
