# A made-up two-storey stone warehouse, with its weight take-off.
name: 石造倉庫（架空）
Z: 1.0
soil_class: 2
height: 8
T: 1.0
school: false
shear_strength: 0.3
rigid_floors: true
rigid_roof: true
regular_shape: true
harmful_settlement: false
storeys: [{storey: 1, storey_height: 4, partition_length: 0}, {storey: 2, storey_height: 4, partition_length: 0}]
outer_walls: [{storey: 1, type: A, thickness: 700, length: 60}, {storey: 2, type: A, thickness: 400, length: 60}]
members:
  - {storey: 1, name: c, count: 1, length: 1000, width: 500, depth: 500}
  - {storey: 2, name: none, count: 0}
decks: [{storey: 1, deck: d, area: 200, load: 3000}, {storey: 2, deck: d, area: 200, load: 3000}]
frame:
  - {storey: 1, direction: X, Aw: 16, SD: 1.0}
  - {storey: 1, direction: Y, Aw: 16, SD: 1.0}
  - {storey: 2, direction: X, Aw: 10, SD: 1.0}
  - {storey: 2, direction: Y, Aw: 10, SD: 1.0}
