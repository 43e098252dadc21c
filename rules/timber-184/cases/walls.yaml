# The strength of a wall per metre, by 別表第2 and table 1 of the order.
building: cases/buildings/one-storey.yaml
cases:
- name: braces
  working: With conforming ends, 1.96 × 1, 1.5, 2 and 3, or crossed × 2, 3, 4 and 5. Otherwise 別表第2 (2) to (5), twice if crossed.
  with:
    timber_walls:
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 1, direction: X, name: W1, length: 1, zone: middle, joint: conforming, brace: b15, brace_fixed: true, crossed: false}
    - {storey: 1, direction: X, name: W2, length: 1, zone: middle, joint: conforming, brace: b30, brace_fixed: true, crossed: false}
    - {storey: 1, direction: X, name: W3, length: 1, zone: middle, joint: conforming, brace: b45, brace_fixed: true, crossed: false}
    - {storey: 1, direction: X, name: W4, length: 1, zone: middle, joint: conforming, brace: b90, brace_fixed: true, crossed: false}
    - {storey: 1, direction: X, name: W5, length: 1, zone: middle, joint: conforming, brace: b15, brace_fixed: false, crossed: false}
    - {storey: 1, direction: X, name: W6, length: 1, zone: middle, joint: conforming, brace: b30, brace_fixed: false, crossed: false}
    - {storey: 1, direction: X, name: W7, length: 1, zone: middle, joint: conforming, brace: b45, brace_fixed: false, crossed: false}
    - {storey: 1, direction: X, name: W8, length: 1, zone: middle, joint: conforming, brace: b90, brace_fixed: false, crossed: false}
    - {storey: 1, direction: X, name: W9, length: 1, zone: middle, joint: conforming, brace: b15, brace_fixed: true, crossed: true}
    - {storey: 1, direction: X, name: W10, length: 1, zone: middle, joint: conforming, brace: b30, brace_fixed: true, crossed: true}
    - {storey: 1, direction: X, name: W11, length: 1, zone: middle, joint: conforming, brace: b45, brace_fixed: true, crossed: true}
    - {storey: 1, direction: X, name: W12, length: 1, zone: middle, joint: conforming, brace: b90, brace_fixed: true, crossed: true}
    - {storey: 1, direction: X, name: W13, length: 1, zone: middle, joint: conforming, brace: b15, brace_fixed: false, crossed: true}
    - {storey: 1, direction: X, name: W14, length: 1, zone: middle, joint: conforming, brace: b30, brace_fixed: false, crossed: true}
    - {storey: 1, direction: X, name: W15, length: 1, zone: middle, joint: conforming, brace: b45, brace_fixed: false, crossed: true}
    - {storey: 1, direction: X, name: W16, length: 1, zone: middle, joint: conforming, brace: b90, brace_fixed: false, crossed: true}
  expect:
    unit_strength: {1 X W1: 1.96, 1 X W2: 2.94, 1 X W3: 3.92, 1 X W4: 5.88, 1 X W5: 1.6, 1 X W6: 1.9, 1 X W7: 2.6, 1 X W8: 2.9, 1 X W9: 3.92,
      1 X W10: 5.88, 1 X W11: 7.84, 1 X W12: 9.8, 1 X W13: 3.2, 1 X W14: 3.8, 1 X W15: 5.2, 1 X W16: 5.8}
- name: sheathing, mud and combinations
  working: Each sheathing on both faces is twice its figure. Then 3.9, 0.5 × 1.96, 2.5 × 1.96, and 3.9 + 4 × 1.96 held to 9.8.
  with:
    timber_walls:
    - {storey: 1, direction: Y, name: A, length: 4, zone: a, joint: conforming, face: plywood}
    - {storey: 1, direction: Y, name: B, length: 4, zone: b, joint: conforming, face: plywood}
    - {storey: 1, direction: X, name: W1, length: 1, zone: middle, joint: conforming, face: lath, back_face: lath}
    - {storey: 1, direction: X, name: W2, length: 1, zone: middle, joint: conforming, face: mortar, back_face: mortar}
    - {storey: 1, direction: X, name: W3, length: 1, zone: middle, joint: conforming, face: siding, back_face: siding}
    - {storey: 1, direction: X, name: W4, length: 1, zone: middle, joint: conforming, face: gypsum, back_face: gypsum}
    - {storey: 1, direction: X, name: W5, length: 1, zone: middle, joint: conforming, face: gypsum_inset, back_face: gypsum_inset}
    - {storey: 1, direction: X, name: W6, length: 1, zone: middle, joint: conforming, face: plywood, back_face: plywood}
    - {storey: 1, direction: X, name: W7, length: 1, zone: middle, joint: conforming, face: veneer, back_face: veneer}
    - {storey: 1, direction: X, name: W8, length: 1, zone: middle, joint: conforming, face: veneer_inset, back_face: veneer_inset}
    - {storey: 1, direction: X, name: W9, length: 1, zone: middle, joint: conforming, mud: thick}
    - {storey: 1, direction: X, name: W10, length: 1, zone: middle, joint: conforming, mud: thin}
    - {storey: 1, direction: X, name: W11, length: 1, zone: middle, joint: conforming, multiplier: 2.5}
    - {storey: 1, direction: X, name: W12, length: 1, zone: middle, joint: conforming, mud: thick, multiplier: 4}
  expect:
    unit_strength: {1 X W1: 1.96, 1 X W2: 3.2, 1 X W3: 3.4, 1 X W4: 2.4, 1 X W5: 2.6, 1 X W6: 5.0, 1 X W7: 2.8, 1 X W8: 2.0, 1 X W9: 3.9,
      1 X W10: 0.98, 1 X W11: 4.9, 1 X W12: 9.8}
