# A made-up three-storey school as it goes to the Iwate committee, with an eccentric top storey and a column under a
# discontinued wall. Each row of the schedule stands for all the members of one type.
#
#   taishin score examples/rc-school-iwate.yaml --rules iwate
name: RC造3階建て校舎（架空）
prefecture: 岩手県
built: 1972-03
T: 0.97
keep_CTU_SD: true
facility: school
storeys_above: 3
surveyor: 設計事務所（架空）
opinion: |
  桁行（X）方向は柱が主体で、1階と2階に極脆性柱がある。1階の極脆性柱は第2種構造要素であり、これが Is の最小値を決めている。
  張間（Y）方向は耐震壁が多いが、3階は偏心が大きい。1階 X5 通りの柱 C4 は下階壁抜け柱で、軸力比が高い。

storeys:  # kN, m
  - {storey: 3, weight: 6200, storey_height: 3.6, analysis_strength: 18}
  - {storey: 2, weight: 7400, storey_height: 3.6, analysis_strength: 18}
  - {storey: 1, weight: 7600, storey_height: 3.8, analysis_strength: 17}

# The plan is L-shaped and narrows at the stair, so items a and c are both marked down.
shape:
  - {item: a, grade: 0.9, range: 0.5}
  - {item: b, grade: 1.0, range: 0.25}
  - {item: c, grade: 0.8, range: 0.25}
  - {item: d, grade: 1.0, range: 0.25}
  - {item: e, grade: 1.0, range: 0.25}
  - {item: f, grade: 1.0, range: 0}
  - {item: h, grade: 0.8, range: 1.0}
  - {item: i, grade: 1.0, range: 0.25}
  - {item: j, grade: 1.0, range: 1.0}
Rl: 1.0
Rn: 1.0
frame:
  - {storey: 3, direction: X, Re: 0.04, Gl: 1.0, Gn: 1.0}
  - {storey: 3, direction: Y, Re: 0.18, Gl: 0.8, Gn: 1.0}
  - {storey: 2, direction: X, Re: 0.04, Gl: 1.0, Gn: 1.0}
  - {storey: 2, direction: Y, Re: 0.08, Gl: 1.0, Gn: 1.0}
  - {storey: 1, direction: X, Re: 0.04, Gl: 1.0, Gn: 1.0}
  - {storey: 1, direction: Y, Re: 0.08, Gl: 1.0, Gn: 1.0}

members:  # kN
  - {storey: 3, direction: X, name: C1, kind: flexural_column, strength: 2300, F: 2.6}
  - {storey: 3, direction: X, name: C2, kind: flexural_column, strength: 1500, F: 1.6}
  - {storey: 3, direction: X, name: W1, kind: shear_wall, strength: 1300}
  - {storey: 3, direction: Y, name: C1, kind: flexural_column, strength: 2600, F: 3.2}
  - {storey: 3, direction: Y, name: W2, kind: shear_wall, strength: 5600}
  - {storey: 3, direction: Y, name: W4, kind: shear_wall, strength: 2200, causes_eccentricity: true}
  - {storey: 2, direction: X, name: C1, kind: flexural_column, strength: 3000, F: 2.0}
  - {storey: 2, direction: X, name: C2, kind: shear_column, strength: 3100, second_class: false}
  - {storey: 2, direction: X, name: C3, kind: brittle_column, strength: 800, second_class: false}
  - {storey: 2, direction: X, name: W1, kind: shear_wall, strength: 3000}
  - {storey: 2, direction: Y, name: C1, kind: flexural_column, strength: 3400, F: 2.6}
  - {storey: 2, direction: Y, name: W2, kind: shear_wall, strength: 9600}
  - {storey: 1, direction: X, name: C1, kind: flexural_column, strength: 3600, F: 1.6}
  - {storey: 1, direction: X, name: C2, kind: shear_column, strength: 3700, second_class: false}
  - {storey: 1, direction: X, name: C3, kind: brittle_column, strength: 1100, second_class: true}
  - {storey: 1, direction: X, name: W1, kind: shear_wall, strength: 3300}
  - {storey: 1, direction: Y, name: C1, kind: flexural_column, strength: 4200, F: 2.2}
  - {storey: 1, direction: Y, name: W2, kind: shear_wall, strength: 9800}
  - {storey: 1, direction: Y, name: W3, kind: flexural_wall, strength: 3100, F: 1.5, angle: 30}
  - {storey: 1, direction: Y, name: C4, kind: shear_column, strength: 420, second_class: false}

design_strength: 18  # N/mm2
cores:
  - {storey: 3, phase: I, strength: 22.4}
  - {storey: 3, phase: I, strength: 20.8}
  - {storey: 3, phase: II, strength: 23.1}
  - {storey: 2, phase: I, strength: 19.6}
  - {storey: 2, phase: I, strength: 21.0}
  - {storey: 2, phase: II, strength: 22.2}
  - {storey: 1, phase: I, strength: 17.8}
  - {storey: 1, phase: I, strength: 16.9}
  - {storey: 1, phase: II, strength: 20.3}
bars:
  - {grade: SD30, specified_yield: 295}
cantilevers:  # m
  - {name: CS1, kind: slab, length: 1.8, adequate: true}

# The wall on line X5 stops above the entrance hall.
wall_frames:  # kN
  - {storey: 3, direction: Y, line: X5, wall: bounded, wall_strength: 2600}
  - {storey: 2, direction: Y, line: X5, wall: bounded, wall_strength: 3200}
  - {storey: 1, direction: Y, line: X5, wall: none, column_strength: 840}
wall_columns:  # mm, kN, and the span in m
  - {storey: 1, direction: Y, line: X5, name: C4, width: 600, depth: 600, hoop_pitch: 150, span: 7.5,
     NL: 950, NE0: 310, tension_NL: 950, bar_area: 4560, bar: SD30, treatment: second_class}

checklist:  # 4-7 is left open
  - {item: 1-2, answer: done}
  - {item: 1-5, answer: done}
  - {item: 1-9, answer: done}
  - {item: 1-10, answer: done}
  - {item: 1-17, answer: done}
  - {item: 1-18, answer: done}
  - {item: 2-1, answer: not_applicable}
  - {item: 2-3, answer: done}
  - {item: 2-4, answer: done}
  - {item: 2-5, answer: done}
  - {item: 2-6, answer: not_applicable}
  - {item: 2-7, answer: done}
  - {item: 2-9, answer: not_applicable}
  - {item: 2-10, answer: done}
  - {item: 3-1, answer: done}
  - {item: 3-2, answer: done}
  - {item: 3-3, answer: done}
  - {item: 3-5, answer: done}
  - {item: 3-6, answer: done}
  - {item: 4-1, answer: done}
  - {item: 4-6, answer: done}
