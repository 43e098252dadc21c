# A made-up one-storey hall, 9 m by 6 m, surveyed in full. Is = 3 m² × 300 × 0.6 / 860 = 0.628 each way.
name: 煉瓦造集会所（架空）
Z: 1.0
soil_class: 2
height: 6.5
T: 1.0
school: false
rigid_roof: true
regular_shape: true
harmful_settlement: false
shear_strength: 0.3
compressive_strength: 4.5
plan_length: 9
plan_width: 6
neck_ratio: 1
expansion_joint: false
void_ratio: 0
room_area: 54
slab: true
basement_ratio: 0
storeys: [{storey: 1, storey_height: 4, weight: 860}]
frame: [{storey: 1, direction: X, room_length: 9000}, {storey: 1, direction: Y, room_length: 9000}]
masses: [{storey: 1, weight: 860, x: 4500, y: 3000}]
walls:
  - {storey: 1, direction: X, name: a, length: 5000, thickness: 300, opening_height: 2000, position: 0}
  - {storey: 1, direction: X, name: b, length: 5000, thickness: 300, opening_height: 2000, position: 6000}
  - {storey: 1, direction: Y, name: c, length: 5000, thickness: 300, opening_height: 2000, position: 0}
  - {storey: 1, direction: Y, name: d, length: 5000, thickness: 300, opening_height: 2000, position: 9000}
