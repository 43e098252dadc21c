# A made-up building: the notice has no worked example.
name: 木造2階建て住宅（架空）
prefecture: 岡山県     # Z = 0.9
storeys_above: 2
total_floor_area: 106
short_side: 7.28       # m
weight_class: heavy
footing_class: weak
heavy_snow: false
soft_ground: false
decay_factor: 0.9
storeys:               # m²
  - {storey: 2, floor_area: 39.75, floor_above: braced}
  - {storey: 1, floor_area: 66.25, floor_above: braced}
frame:                 # end B of storey 1 in Y is a lean-to
  - {storey: 2, direction: X, end_area_a: 9.94, end_area_b: 9.94, plan_wall_length: 10.01}
  - {storey: 2, direction: Y, end_area_a: 9.94, end_area_b: 9.94, plan_wall_length: 11.83}
  - {storey: 1, direction: X, end_area_a: 16.56, end_area_b: 16.56, plan_wall_length: 14.56}
  - {storey: 1, direction: Y, end_area_a: 16.56, end_area_b: 16.56, end_storeys_b: 1, plan_wall_length: 15.47}
timber_walls:          # m
  - {storey: 2, direction: X, name: X1, length: 3.64, zone: a, joint: hardware, brace: b30, brace_fixed: false, face: mortar}
  - {storey: 2, direction: X, name: X2, length: 3.64, zone: middle, joint: other, face: gypsum, back_face: gypsum}
  - {storey: 2, direction: X, name: X3, length: 2.73, zone: b, joint: hardware, brace: b30, brace_fixed: false, face: mortar}
  - {storey: 2, direction: Y, name: Y1, length: 3.64, zone: a, joint: hardware, brace: b30, brace_fixed: false, face: mortar}
  - {storey: 2, direction: Y, name: Y2, length: 4.55, zone: middle, joint: other, face: gypsum, back_face: gypsum}
  - {storey: 2, direction: Y, name: Y3, length: 3.64, zone: b, joint: hardware, brace: b30, brace_fixed: false, face: mortar}
  - {storey: 1, direction: X, name: X1, length: 5.46, zone: a, joint: hardware, brace: b30, brace_fixed: false, face: mortar}
  - {storey: 1, direction: X, name: X2, length: 1.82, zone: a, joint: other, face: mortar, back_face: gypsum}
  - {storey: 1, direction: X, name: X3, length: 5.46, zone: middle, joint: other, face: gypsum, back_face: gypsum}
  - {storey: 1, direction: X, name: X4, length: 1.82, zone: b, joint: hardware, brace: b30, brace_fixed: false, face: mortar, crossed: true}
  - {storey: 1, direction: Y, name: Y1, length: 4.55, zone: a, joint: hardware, brace: b30, brace_fixed: false, face: mortar}
  - {storey: 1, direction: Y, name: Y2, length: 5.46, zone: middle, joint: other, face: gypsum, back_face: gypsum}
  - {storey: 1, direction: Y, name: Y3, length: 1.82, zone: middle, joint: conforming, multiplier: 2.5}
  - {storey: 1, direction: Y, name: Y4, length: 3.64, zone: b, joint: other, mud: thick}
retaining_wall: none
cliff: none
site_liquefaction: none
