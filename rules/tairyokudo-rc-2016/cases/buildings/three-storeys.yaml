# A made-up school a little above the threshold: 100 × 55 × 0.94 = 5170.
name: 3階建て校舎（架空）
age: 45
seismic_basis: diagnosed
strength_in_diagnosis: true
diagnosis:
  - {storey: 1, direction: X, Is: 0.75, T: 1.0, Fu: 1.0}
  - {storey: 1, direction: Y, Is: 0.9, T: 1.0, Fu: 1.0}
  - {storey: 2, direction: X, Is: 0.8, T: 1.0, Fu: 1.0}
  - {storey: 2, direction: Y, Is: 1.0, T: 1.0, Fu: 1.0}
  - {storey: 3, direction: X, Is: 1.0, T: 1.0, Fu: 1.0}
  - {storey: 3, direction: Y, Is: 1.4, T: 1.0, Fu: 1.0}
foundation: spread
liquefaction: false
earthquake_damage: none
corrosion: [0.8, 0.8]
carbonation: [3, 3, 3, 3]
cover: [3, 3, 3, 3]
condition: [0.8, 0.8, 0.8, 0.5]
seismic_zone: 1
soil_class: 2
site: flat
snow_region: other
coast_distance: 10
