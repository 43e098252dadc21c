# The diagnosis report of the Kagoshima prefectural museum's stone hall: its inputs, then the figures that it claims.
#
#   taishin audit examples/museum-audit.yaml --rules stone-masonry
#
# The inputs are as printed. The audit finds four slips in the figures:
#   wall_subtotal            storey 1 leaves out the balcony rail
#   torsional_stiffness      summed about the origin, and not the centre of rigidity
#   Is1                      storey 1 in X uses an SD of 0.554, where the report's own table has 0.521
#   required_shear_strength  the figures give q = 1.0, and not Is = 0.6
# and warns of two in the inputs:
#   masses                   those of storey 2 are the whole building's, and those of storey 1 the upper floor's alone
#   cross_wall_spacing       X and Y are probably swapped, and then no wall in X counts
name: 鹿児島県立博物館考古資料館
school: false
Z: 1.0                   # as the report takes it; the notice has 0.8 for Kagoshima
soil_class: 2
height: 11.16            # m
rigid_floors: false
rigid_roof: false
regular_shape: true

storeys:                 # m
  - {storey: 2, storey_height: 4.580, partition_length: 124.0}
  - {storey: 1, storey_height: 4.545, partition_length: 86.2}

outer_walls:             # mm, m2
  - {storey: 2, type: tw400, thickness: 450, face_area: 118.82}
  - {storey: 2, type: tw500, thickness: 550, face_area: 56.59}
  - {storey: 1, type: tw400, thickness: 450, face_area: 223.20}
  - {storey: 1, type: tw500, thickness: 550, face_area: 105.93}
  - {storey: 1, type: rail, thickness: 300, face_area: 80.96}
openings:                # m2
  - {storey: 2, type: tw400, name: A, count: 15, upper_area: 0.477, lower_area: 1.764}
  - {storey: 2, type: tw500, name: A, count: 8, upper_area: 0.477, lower_area: 1.764}
  - {storey: 2, type: tw400, name: B, count: 2, upper_area: 0.777, lower_area: 3.980}
  - {storey: 1, type: tw400, name: C, count: 15, upper_area: 0.777, lower_area: 1.536}
  - {storey: 1, type: tw500, name: C, count: 7, upper_area: 0.777, lower_area: 1.536}
  - {storey: 1, type: tw400, name: D, count: 2, upper_area: 1.190, lower_area: 3.942}
  - {storey: 1, type: tw400, name: E, count: 1, upper_area: 1.067, lower_area: 2.038}
members:                 # mm
  - {storey: 2, name: none, count: 0}
  - {storey: 1, name: columns, count: 21, length: 2272.5, width: 540, depth: 540}
  - {storey: 1, name: posts, count: 7, length: 1500, width: 540, depth: 540}
  - {storey: 1, name: beams, count: 6, length: 1200, width: 400, depth: 600}
decks:                   # m2
  - {storey: 2, deck: roof, area: 256.44}
  - {storey: 1, deck: floor, area: 256.44}
  - {storey: 1, deck: balcony, area: 70.73}
deck_layers:             # N/m2
  - {storey: 2, deck: roof, name: tiles, load: 702}
  - {storey: 2, deck: roof, name: trusses, load: 350}
  - {storey: 2, deck: roof, name: purlins, load: 150}
  - {storey: 2, deck: roof, name: ceiling, load: 400}
  - {storey: 1, deck: floor, name: boards, load: 200}
  - {storey: 1, deck: floor, name: ceiling, load: 400}
  - {storey: 1, deck: floor, name: joists, load: 300}
  - {storey: 1, deck: floor, name: live load, load: 2100}
  - {storey: 1, deck: balcony, name: stone, load: 7700}
  - {storey: 1, deck: balcony, name: finish, load: 600}
  - {storey: 1, deck: balcony, name: soffit, load: 400}
  - {storey: 1, deck: balcony, name: live load, load: 300}

stone_strength: 28.6     # N/mm2
stone_modulus: 6000
joint_tests:             # kN, mm. The report does not say which storey they came from.
  - {storey: 1, name: No.2, load: 5.6, length: 202, height: 92}
  - {storey: 1, name: No.5, load: 1.4, length: 201, height: 100}
dowels:                  # mm2, N/mm2, mm
  - {name: No.2, area: 163, yield_strength: 235, edge_distance: 35}
  - {name: No.5, area: 163, yield_strength: 235, edge_distance: 25}
stone_columns:           # mm
  - {name: porch, side: 400, outer_side: 500, height: 4545}

defects:                 # The report prints one set of subtotals for the building. These rows give them.
  - {storey: 2, part: wall, defect: a, extent: partial}
  - {storey: 2, part: wall, defect: b, extent: wide}
  - {storey: 2, part: wall, defect: c, extent: wide}
  - {storey: 2, part: wall, defect: e, extent: partial}
  - {storey: 2, part: wall, defect: f, extent: wide}
  - {storey: 1, part: wall, defect: a, extent: partial}
  - {storey: 1, part: wall, defect: b, extent: wide}
  - {storey: 1, part: wall, defect: c, extent: wide}
  - {storey: 1, part: wall, defect: e, extent: partial}
  - {storey: 1, part: wall, defect: f, extent: wide}

plan_length: 23.927      # m
plan_width: 10.717
room_area: 256.44        # m2
slab: false
expansion_joint: false
basement_ratio: 0
G_c: 1.0                 # For these items the report prints the grade and no measurement.
G_e: 0.8
G_f: 0.8
frame:                   # mm
  - {storey: 2, direction: X, G_g2: 0.8, cross_wall_spacing: 10720}
  - {storey: 1, direction: X, G_g2: 0.8, cross_wall_spacing: 10720}
  - {storey: 2, direction: Y, G_g2: 0.8, cross_wall_spacing: 23970}
  - {storey: 1, direction: Y, G_g2: 0.8, cross_wall_spacing: 23970}

masses:                  # kN, mm. Grouped by storey as the report groups them.
  - {storey: 2, weight: 2317.38, x: 11963.5, y: 10078.5}
  - {storey: 2, weight: 3863.37, x: 11963.5, y: 10078.5}
  - {storey: 2, weight: 390.27, x: 3785.5, y: 2360}
  - {storey: 2, weight: 267.52, x: 11884.5, y: 3870}
  - {storey: 2, weight: 390.27, x: 19984, y: 2360}
  - {storey: 1, weight: 3863.37, x: 11963.5, y: 10078.5}
  - {storey: 1, weight: 390.27, x: 3785.5, y: 2360}
  - {storey: 1, weight: 267.52, x: 11884.5, y: 3870}
  - {storey: 1, weight: 390.27, x: 19984, y: 2360}

panels:                  # mm, kN
  - {storey: 2, direction: X, name: W116, support: cantilever, width: 2230, length: 1240, thickness: 400, load: 19.80}
  - {storey: 1, direction: X, name: W116, support: cantilever, width: 2230, length: 1240, thickness: 400, load: 37.08}
  - {storey: 2, direction: Y, name: W208, support: cantilever, width: 2520, length: 1445, thickness: 500, load: 10.76}
  - {storey: 1, direction: Y, name: W208, support: cantilever, width: 2520, length: 1445, thickness: 500, load: 20.16}

walls:                   # mm
  - {storey: 2, direction: X, name: W1101, length: 3090, thickness: 400, opening_height: 2920, position: 4720}
  - {storey: 2, direction: X, name: W1102, length: 2540, thickness: 400, opening_height: 2920, position: 4720}
  - {storey: 2, direction: X, name: W1103, length: 1140, thickness: 400, opening_height: 2328, position: 4720}
  - {storey: 2, direction: X, name: W1104, length: 1140, thickness: 400, opening_height: 2328, position: 4720}
  - {storey: 2, direction: X, name: W1105, length: 1140, thickness: 400, opening_height: 2328, position: 4720}
  - {storey: 2, direction: X, name: W1106, length: 1140, thickness: 400, opening_height: 2328, position: 4720}
  - {storey: 2, direction: X, name: W1107, length: 2580, thickness: 400, opening_height: 2920, position: 4720}
  - {storey: 2, direction: X, name: W1108, length: 3280, thickness: 400, opening_height: 2920, position: 4720}
  - {storey: 2, direction: X, name: W1109, length: 1680, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1110, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1111, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1112, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1113, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1114, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1115, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1116, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1117, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1118, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1119, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1120, length: 1240, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: X, name: W1121, length: 1680, thickness: 400, opening_height: 2328, position: 15437}
  - {storey: 2, direction: Y, name: W1201, length: 1445, thickness: 500, opening_height: 2328, position: 0}
  - {storey: 2, direction: Y, name: W1202, length: 1445, thickness: 500, opening_height: 2328, position: 0}
  - {storey: 2, direction: Y, name: W1203, length: 1445, thickness: 500, opening_height: 2328, position: 0}
  - {storey: 2, direction: Y, name: W1204, length: 1445, thickness: 500, opening_height: 2328, position: 0}
  - {storey: 2, direction: Y, name: W1205, length: 1425, thickness: 500, opening_height: 2328, position: 0}
  - {storey: 2, direction: Y, name: W1206, length: 1445, thickness: 500, opening_height: 2328, position: 23927}
  - {storey: 2, direction: Y, name: W1207, length: 1445, thickness: 500, opening_height: 2328, position: 23927}
  - {storey: 2, direction: Y, name: W1208, length: 1445, thickness: 500, opening_height: 2328, position: 23927}
  - {storey: 2, direction: Y, name: W1209, length: 1445, thickness: 500, opening_height: 2328, position: 23927}
  - {storey: 2, direction: Y, name: W1210, length: 1425, thickness: 500, opening_height: 2328, position: 23927}
  - {storey: 1, direction: X, name: W101, length: 3090, thickness: 400, opening_height: 3135, position: 4720}
  - {storey: 1, direction: X, name: W102, length: 2540, thickness: 400, opening_height: 3135, position: 4720}
  - {storey: 1, direction: X, name: W103, length: 1140, thickness: 400, opening_height: 2390, position: 4720}
  - {storey: 1, direction: X, name: W104, length: 1140, thickness: 400, opening_height: 2390, position: 4720}
  - {storey: 1, direction: X, name: W105, length: 1140, thickness: 400, opening_height: 2390, position: 4720}
  - {storey: 1, direction: X, name: W106, length: 1140, thickness: 400, opening_height: 2390, position: 4720}
  - {storey: 1, direction: X, name: W107, length: 2580, thickness: 400, opening_height: 3135, position: 4720}
  - {storey: 1, direction: X, name: W108, length: 3280, thickness: 400, opening_height: 3135, position: 4720}
  - {storey: 1, direction: X, name: W109, length: 1680, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W110, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W111, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W112, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W113, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W114, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W115, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W116, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W117, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W118, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W119, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W120, length: 1240, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: X, name: W121, length: 1680, thickness: 400, opening_height: 2390, position: 15437}
  - {storey: 1, direction: Y, name: W201, length: 1445, thickness: 500, opening_height: 2390, position: 0}
  - {storey: 1, direction: Y, name: W202, length: 1445, thickness: 500, opening_height: 2390, position: 0}
  - {storey: 1, direction: Y, name: W203, length: 1285, thickness: 500, opening_height: 2528, position: 0}
  - {storey: 1, direction: Y, name: W204, length: 1285, thickness: 500, opening_height: 2528, position: 0}
  - {storey: 1, direction: Y, name: W205, length: 1425, thickness: 500, opening_height: 2390, position: 0}
  - {storey: 1, direction: Y, name: W206, length: 1445, thickness: 500, opening_height: 2390, position: 23927}
  - {storey: 1, direction: Y, name: W207, length: 1445, thickness: 500, opening_height: 2390, position: 23927}
  - {storey: 1, direction: Y, name: W208, length: 1445, thickness: 500, opening_height: 2390, position: 23927}
  - {storey: 1, direction: Y, name: W209, length: 1445, thickness: 500, opening_height: 2390, position: 23927}
  - {storey: 1, direction: Y, name: W210, length: 1425, thickness: 500, opening_height: 2390, position: 23927}

# The report's figures, each to the digits that it prints.
claimed:
  # (2) Weight take-off
  opening_area: {2 tw400: 8.709, 2 tw500: 3.816, 1 tw400: 49.522, 1 tw500: 19.551}
  net_face_area: {2 tw400: 110.11, 2 tw500: 52.77, 1 tw400: 173.68, 1 tw500: 86.38, 1 rail: 80.96}
  outer_wall_volume: {2 tw400: 49.55, 2 tw500: 29.03, 1 tw400: 78.16, 1 tw500: 47.51, 1 rail: 24.29}
  outer_wall_weight: {2 tw400: 1090.1, 2 tw500: 638.6, 1 tw400: 1719.5, 1 tw500: 1045.2, 1 rail: 534.3}
  wall_subtotal: {2: 1728.7, 1: 2764.6}
  opening_subtotal: {2: 7.5, 1: 41.4}
  member_weight: {1 columns: 306.15, 1 posts: 67.36, 1 beams: 38.02}
  member_subtotal: {1: 411.5}
  partition_subtotal: {2: 170.38, 1: 287.91}
  deck_load: {2 roof: 1602, 1 floor: 3000, 1 balcony: 9000}
  deck_weight: {2 roof: 410.76, 1 floor: 769.31, 1 balcony: 636.54}
  deck_subtotal: {2: 410.76, 1: 1405.85}
  storey_weight: {2: 2317.3, 1: 4911.4}
  supported_weight: {2: 2317.3, 1: 7228.7}
  period: 0.2232
  weight_ratio: {2: 0.32, 1: 1.00}
  Ai: {2: 1.39, 1: 1.00}

  # (4) Strengths, dowels and walls
  joint_area: {1 No.2: 18584, 1 No.5: 20100}
  joint_strength: {1 No.2: 0.301, 1 No.5: 0.070}
  shear_strength: 0.070
  compressive_strength: 0.697
  stone_tension: 2.86
  cone_strength: 1.492
  bearing_strength: 207.12
  cone_area: {No.2: 1924.226, No.5: 981.7477}
  dowel_steel: {No.2: 22.12, No.5: 22.12}
  dowel_bearing: {No.2: 33.76, No.5: 33.76}
  dowel_cone: {No.2: 2.87, No.5: 1.46}
  dowel_capacity: {No.2: 2.87, No.5: 1.46}
  wall_slenderness: {2 X W1103: 2.042, 1 X W103: 2.096, 1 Y W203: 1.967}
  alpha: {2 X W1103: 0.958, 1 X W103: 0.904, 1 Y W203: 1.000}
  effective_area: {2 X W1103: 436800, 1 X W103: 412000, 1 Y W203: 642500}
  wall_area: {2 X: 13143200, 1 X: 13044000, 2 Y: 7205000, 1 Y: 7045000}

  # (5) T and SD
  p1: {2: 0.106, 1: 0.106}
  p2: {2: 0.026, 1: 0.026}
  T: 0.871
  q_e: 0.95
  q_f: 0.90
  q_g1: 0.90
  q_h: 1.00
  q_k1: 0.80
  SD1: {2 X: 0.554, 1 X: 0.554, 2 Y: 0.554, 1 Y: 0.554}
  mass_centre: {2 X: 9015, 1 X: 8514, 2 Y: 11952, 1 Y: 11947}
  rigidity_centre: {2 X: 10265, 1 X: 10307, 2 Y: 11964, 1 Y: 12235}
  eccentric_distance: {2 X: 1249, 1 X: 1793, 2 Y: 11, 1 Y: 289}
  torsional_stiffness: {2: 3824198973802500, 1: 3821988956522500}
  torsional_radius: {2 X: 17058, 1 X: 17117, 2 Y: 23038, 1 Y: 23292}
  Re: {2 X: 0.073, 1 X: 0.105, 2 Y: 0.000, 1 Y: 0.012}
  Fe: {2 X: 1.00, 1 X: 1.00, 2 Y: 1.00, 1 Y: 1.00}
  G_l: {2 X: 1.00, 1 X: 1.00, 2 Y: 1.00, 1 Y: 1.00}
  storey_force: {2: 3213.01, 1: 8124.38}
  drift_reciprocal: {2 X: 4091, 1 X: 1606, 2 Y: 2242, 1 Y: 867}
  Rs: {2 X: 1.44, 1 X: 0.56, 2 Y: 1.44, 1 Y: 0.56}
  Fs: {2 X: 1.00, 1 X: 1.06, 2 Y: 1.00, 1 Y: 1.07}
  G_n: {2 X: 1.00, 1 X: 0.94, 2 Y: 1.00, 1 Y: 0.93}
  SD2: {2 X: 1.00, 1 X: 0.94, 2 Y: 1.00, 1 Y: 0.93}
  SD: {2 X: 0.554, 1 X: 0.521, 2 Y: 0.554, 1 Y: 0.515}

  # (6) Is and q. q1 of storey 1 in X, printed as 0.098, is not entered: it repeats the slip in Is1.
  Rt: 1.00
  Qu: {2 X: 915.447, 1 X: 908.537, 2 Y: 501.841, 1 Y: 490.697}
  Is1: {2 X: 0.082, 1 X: 0.032, 2 Y: 0.045, 1 Y: 0.016}
  q1: {2 X: 0.250, 2 Y: 0.137, 1 Y: 0.049}
  Kmin: {2 X: 0.010, 1 X: 0.003, 2 Y: 0.013, 1 Y: 0.003}
  Is2: {2 X: 0.006, 1 X: 0.002, 2 Y: 0.008, 1 Y: 0.002}
  Is: {2 X: 0.006, 1 X: 0.002, 2 Y: 0.008, 1 Y: 0.002}
  q: {2 X: 0.010, 1 X: 0.003, 2 Y: 0.013, 1 Y: 0.003}
  passes: {2 X: false, 1 X: false, 2 Y: false, 1 Y: false}
  risk: high
  required_shear_strength: {2 X: 0.279, 1 X: 0.710, 2 Y: 0.508, 1 Y: 1.414}

  # (7) Out of plane. The report's top, middle and foot are 2 top, 1 top and 1 base. Its kN are e3, and its kN·m e6.
  panel_area: {1 X W116: 496000, 1 Y W208: 722500}
  section_modulus: {1 X W116: 33066667, 1 Y W208: 60208333}
  axial_force: {2 X W116 top: 19.80e3, 1 X W116 top: 158.62e3, 1 X W116 base: 260.37e3}
  moment: {1 X W116 top: 232.1e6, 1 X W116 base: 928.4e6}
  axial_stress: {2 X W116 top: 0.040, 1 X W116 top: 0.320, 1 X W116 base: 0.525}
  bending_stress: {1 X W116 top: 7.019, 1 X W116 base: 28.077}
  long_term_allowable: 0.087
  long_term_ratio: {2 X W116 top: 0.458, 1 X W116 top: 3.673, 1 X W116 base: 6.029}
  compression_ratio: {2 X W116 top: 0.057, 1 X W116 top: 10.537, 1 X W116 base: 41.064}
  tension_ratio: {1 X W116 top: 96.185, 1 X W116 base: 395.569}
  # The column's check ratio is not entered. It is printed as 0.52, cut short from 16.14 / 30.5 = 0.529.
  column_load: {porch: 6.25}
  column_moment: {porch: 16.14}
  column_strength: {porch: 30.5}
