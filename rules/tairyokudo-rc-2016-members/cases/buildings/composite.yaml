# A made-up RC storey under a steel gymnasium, with the weights and heights of the worked example in 資料2.
name: 複合構造の校舎（架空）
age: 50
seismic_zone: 1
seismic_basis: undiagnosed
cores: [{storey: 1, strength: 21}, {storey: 1, strength: 22}, {storey: 1, strength: 23}]
foundation: spread
corrosion: [0.8, 0.8]
carbonation: [3.0, 3.0, 3.0, 3.0]  # cm
cover: [3.0, 3.0, 3.0, 3.0]  # cm
condition: [0.8, 0.8, 0.8, 0.8]
soil_class: 2
site: flat
snow_region: class_2
coast_distance: 60  # km
structure: composite
steel_storey_weight: 400
steel_storey_height: 8
SD: 1.0
storeys: [{storey: 1, weight: 1200, storey_height: 4}]
frame: [{storey: 1, direction: X}, {storey: 1, direction: Y, Is: 0.81, CTU_SD: 0.81}]
members: [{storey: 1, direction: X, name: W, kind: shear_wall, strength: 960}]
