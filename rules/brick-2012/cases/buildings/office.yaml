# A made-up two-storey office whose joints are far weaker on storey 1.
name: 煉瓦造事務所（架空）
Z: 1.0
soil_class: 2
height: 7
T: 1.0
school: false
rigid_floors: true
regular_shape: true
harmful_settlement: false
storeys: [{storey: 1, storey_height: 3.5, weight: 3000}, {storey: 2, storey_height: 3.5, weight: 3000}]
frame:
  - {storey: 1, direction: X, Aw: 24, SD: 1.0}
  - {storey: 1, direction: Y, Aw: 24, SD: 1.0}
  - {storey: 2, direction: X, Aw: 24, SD: 1.0}
  - {storey: 2, direction: Y, Aw: 24, SD: 1.0}
compressive_strength: 4.5
joint_tests:
  - {storey: 1, name: a, strength: 0.14}
  - {storey: 1, name: b, strength: 0.15}
  - {storey: 1, name: c, strength: 0.16}
  - {storey: 2, name: d, strength: 0.58}
  - {storey: 2, name: e, strength: 0.6}
  - {storey: 2, name: f, strength: 0.62}
