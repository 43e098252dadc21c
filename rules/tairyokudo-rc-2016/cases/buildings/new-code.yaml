# A made-up new-code school with no calculation: 100 × 55 × 0.94 = 5170.
name: 新耐震の校舎（架空）
built: 1985-03
surveyed: 2026-06-01
seismic_basis: new_code
cores: [{storey: 1, strength: 24}, {storey: 2, strength: 24}, {storey: 3, strength: 24}]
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
