# Model school (9) of the 2016 manual, section 7.2. Its row of settlement is illegible, so B cannot be compared.
# The form gives a band for coast_distance; the figure here is one inside it.
name: モデル(9)
age: 59
hoop_factor: 0.9
frame:
  - {storey: 1, direction: X, Q0: 11016.0, W: 14690.0, Ai: 1.0, Rs: 0.895, Re: 0.139, drift: 1/7112}
  - {storey: 1, direction: Y, Q0: 20417.0, W: 14690.0, Ai: 1.0, Rs: 0.945, Re: 0.041, drift: 1/12079}
cores:
  - {storey: 1, strength: 23.4}
  - {storey: 1, strength: 20.3}
  - {storey: 1, strength: 19.4}
  - {storey: 1, strength: 19.3}
coarse_aggregate: river
fine_aggregate: river
carbonation: [4.5, 4.5, 3, 3]
cover: [4, 5, 5.5, 5.5]
corrosion: [0.8, 0.8]
cracks: [0.5, 0.5, 0.5, 0.5]
seismic_zone: 3
soil_class: 2
snow_region: other
coast_distance: 3
