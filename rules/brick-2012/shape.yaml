# 表5(1): the shape index SD1, from plan and section. Each grade comes from a measurement, or may be given.
rules:
  G_b:
    label: {ja: b 辺長比のグレード, en: "Grade b, aspect ratio"}
    symbol: Gb
    given:
      min: 0.8
      max: 1
      acknowledge: &graded {no-plausible-range: Anything but a grade of the table is refused.}
    table:
      of: max(plan_length / plan_width, plan_width / plan_length)
      rows:
        - {up_to: 5, value: 1.0}
        - {over: 5, up_to: 8, value: 0.9}
        - {over: 8, value: 0.8}
    display: 1
    source: brick 表5(1) b

  R_b:
    label: {ja: 項目 b のレンジ調整係数, en: Weight of item b}
    symbol: Rb
    value: 0.25
    display: 2
    source: brick 表5 (1)

  q_b:
    label: {ja: b 辺長比, en: "Item b, aspect ratio"}
    symbol: qb
    formula: 1 - (1 - G_b) * R_b
    display: 2
    source: brick 表5(1) b

  G_c:
    label: {ja: c くびれのグレード, en: "Grade c, neck"}
    symbol: Gc
    given: {min: 0.8, max: 1, acknowledge: *graded}
    table:
      of: neck_ratio
      rows:
        - {from: 0.8, value: 1.0}
        - {from: 0.5, under: 0.8, value: 0.9}
        - {under: 0.5, value: 0.8}
    display: 1
    source: brick 表5(1) c

  R_c:
    label: {ja: 項目 c のレンジ調整係数, en: Weight of item c}
    symbol: Rc
    value: 0.25
    display: 2
    source: brick 表5 (1)

  q_c:
    label: {ja: c くびれ, en: "Item c, neck"}
    symbol: qc
    formula: 1 - (1 - G_c) * R_c
    display: 2
    source: brick 表5(1) c

  G_d:
    label: {ja: d エキスパンションジョイントのグレード, en: "Grade d, expansion joint"}
    symbol: Gd
    given: {min: 0.8, max: 1, acknowledge: *graded}
    cases:
      - when: given(joint_gap_ratio) or expansion_joint
        table:
          of: joint_gap_ratio
          rows:
            - {from: 1/100, value: 1.0}
            - {from: 1/200, under: 1/100, value: 0.9}
            - {under: 1/200, value: 0.8}
      - {label: {ja: ジョイントなし, en: no joint}, value: 1.0}
    display: 1
    source: brick 表5(1) d

  R_d:
    label: {ja: 項目 d のレンジ調整係数, en: Weight of item d}
    symbol: Rd
    value: 0.25
    display: 2
    source: brick 表5 (1)

  q_d:
    label: {ja: d エキスパンションジョイント, en: "Item d, expansion joint"}
    symbol: qd
    formula: 1 - (1 - G_d) * R_d
    display: 2
    source: brick 表5(1) d

  G_e:
    label: {ja: e 吹抜のグレード, en: "Grade e, void"}
    symbol: Ge
    given: {min: 0.8, max: 1, acknowledge: *graded}
    table:
      of: void_ratio
      rows:
        - {up_to: 0.1, value: 1.0}
        - {over: 0.1, up_to: 0.3, value: 0.9}
        - {over: 0.3, value: 0.8}
    display: 1
    source: brick 表5(1) e

  R_e:
    label: {ja: 項目 e のレンジ調整係数, en: Weight of item e}
    symbol: Re
    value: 0.25
    display: 2
    source: brick 表5 (1)

  q_e:
    label: {ja: e 吹抜, en: "Item e, void"}
    symbol: qe
    formula: 1 - (1 - G_e) * R_e
    display: 2
    source: brick 表5(1) e

  G_f:
    label: {ja: f 吹抜の偏在のグレード, en: "Grade f, offset of the void"}
    symbol: Gf
    given: {min: 0.8, max: 1, acknowledge: *graded}
    cases:
      - when: given(void_ratio) and void_ratio == 0 and not given(void_offset_f1) and not given(void_offset_f2)
        label: {ja: 吹抜なし, en: no void}
        value: 1.0
      - {when: void_offset_f1 > 0.4 or void_offset_f2 > 0.3, value: 0.8}
      - {when: void_offset_f2 > 0.1, value: 0.9}
      - {label: {ja: f1 ≤ 0.4 かつ f2 ≤ 0.1, en: f1 ≤ 0.4 and f2 ≤ 0.1}, value: 1.0}
    display: 1
    source: brick 表5(1) f

  R_f:
    label: {ja: f 吹抜の偏在のレンジ調整係数, en: Weight of item f}
    symbol: Rf
    value: 0
    display: 2
    source: brick 表5(1) f

  q_f:
    label: {ja: f 吹抜の偏在, en: "Item f, offset of the void"}
    symbol: qf
    cases:
      - {when: R_f > 0, formula: 1 - (1 - G_f) * R_f}
      - {label: {ja: R = 0 なので影響しない, en: no effect at R = 0}, value: 1}
    display: 2
    source: brick 表5(1) f

  G_g1:
    label: {ja: g1 室の分割面積のグレード, en: "Grade g1, room area"}
    symbol: Gg1
    given: {min: 0.8, max: 1, acknowledge: *graded}
    cases:
      - when: slab
        table:
          of: room_area
          rows:
            - {up_to: 60, value: 1.0}
            - {over: 60, up_to: 100, value: 0.9}
            - {over: 100, value: 0.8}
      - label: {ja: スラブなし, en: no slab}
        table:
          of: room_area
          rows:
            - {up_to: 40, value: 1.0}
            - {over: 40, up_to: 60, value: 0.9}
            - {over: 60, value: 0.8}
        source: brick 表5(1) ※2
    display: 1
    note:
      ja: 最後の区分は「g1 < 100 m²」と印刷されていますが、100 m² 超と読みます。
      en: The last band is printed as under 100 m². It is read as over 100 m².
    source: brick 表5(1) g1

  R_g1:
    label: {ja: 項目 g1 のレンジ調整係数, en: Weight of item g1}
    symbol: Rg1
    value: 0.50
    display: 2
    source: brick 表5 (1)

  q_g1:
    label: {ja: g1 室の分割面積, en: "Item g1, room area"}
    symbol: qg1
    formula: 1 - (1 - G_g1) * R_g1
    display: 2
    source: brick 表5(1) g1

  wall_thickness:
    label: {ja: 代表的な壁厚, en: Typical wall thickness}
    symbol: t
    unit: mm
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given:
      table: frame
      min: 50
      max: 3000
      plausible:
        min: 90
        max: 1200
        reason:
          ja: 組積造の壁厚は、半枚積みの 100 mm から 1 m 程度までです。
          en: Masonry walls run from half a brick, 100 mm, to about a metre.
    formula: min(walls.thickness, where=wall_counts, default=min(walls.thickness))
    display: 0
    note:
      ja: どの壁の厚さかは規準にありません。記入がなければ、最も薄い耐震壁とします。
      en: The standard does not say which wall. Unless a thickness is given, the thinnest shear wall is taken.
    source: brick 表5(1) ※3

  G_g2:
    label: {ja: g2 壁厚と基本壁長の比のグレード, en: "Grade g2, thickness to length"}
    symbol: Gg2
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given: {table: frame, min: 0.8, max: 1, acknowledge: *graded}
    table:
      of: wall_thickness / frame.room_length
      rows:
        - {from: 1/30, value: 1.0}
        - {from: 1/50, under: 1/30, value: 0.9}
        - {under: 1/50, value: 0.8}
    display: 1
    source: brick 表5(1) g2

  R_g2:
    label: {ja: 項目 g2 のレンジ調整係数, en: Weight of item g2}
    symbol: Rg2
    value: 0.50
    display: 2
    source: brick 表5 (1)

  q_g2:
    label: {ja: g2 壁厚と基本壁長の比, en: "Item g2, thickness to length"}
    symbol: qg2
    per: [storey, direction]
    formula: 1 - (1 - G_g2) * R_g2
    display: 2
    source: brick 表5(1) g2

  thickness_to_height:
    label: {ja: 壁厚と壁高の比, en: Wall thickness over wall height}
    symbol: g3
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    cases:
      - when: not any(given(walls.height))
        label: {ja: 積み高の記入がなく、階高による, en: "by the storey, as no wall has a height of its own"}
        formula: wall_thickness / (1000 * storey_height)
      - when: given(frame.wall_thickness)
        label: {ja: 記入された壁厚と、最も高い耐震壁, en: "the thickness given, over the tallest shear wall"}
        formula: wall_thickness / max(wall_height, where=wall_counts or not any(wall_counts, over=wall))
      - label: {ja: 最も細長い耐震壁, en: the most slender shear wall}
        formula: min(walls.thickness / wall_height, where=wall_counts or not any(wall_counts, over=wall))
    display: reciprocal
    note:
      ja: どの壁の比かは規準にありません。安全側に、最も小さい比とします。
      en: The standard does not say which wall. To be safe, the least ratio is taken.
    source: brick 表5(1) g3

  G_g3:
    label: {ja: g3 壁厚と壁高の比のグレード, en: "Grade g3, thickness to height"}
    symbol: Gg3
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given: {table: frame, min: 0.8, max: 1, acknowledge: *graded}
    table:
      of: thickness_to_height
      rows:
        - {from: 1/15, value: 1.0}
        - {from: 1/20, under: 1/15, value: 0.9}
        - {under: 1/20, value: 0.8}
    display: 1
    source: brick 表5(1) g3

  R_g3:
    label: {ja: 項目 g3 のレンジ調整係数, en: Weight of item g3}
    symbol: Rg3
    value: 0.50
    display: 2
    source: brick 表5 (1)

  q_g3:
    label: {ja: g3 壁厚と壁高の比, en: "Item g3, thickness to height"}
    symbol: qg3
    per: [storey, direction]
    formula: 1 - (1 - G_g3) * R_g3
    display: 2
    source: brick 表5(1) g3

  G_h:
    label: {ja: h 地下室のグレード, en: "Grade h, basement"}
    symbol: Gh
    given: {min: 0.8, max: 1, acknowledge: *graded}
    table:
      of: basement_ratio
      rows:
        - {from: 1.0, value: 1.0}
        - {from: 0.5, under: 1.0, value: 0.9}
        - {under: 0.5, value: 0.8}
    display: 1
    source: brick 表5(1) h

  R_h:
    label: {ja: 項目 h のレンジ調整係数, en: Weight of item h}
    symbol: Rh
    value: 1.00
    display: 2
    source: brick 表5 (1)

  q_h:
    label: {ja: h 地下室, en: "Item h, basement"}
    symbol: qh
    formula: 1.2 - (1 - G_h) * R_h
    display: 2
    note:
      ja: 式は判読できません。地下室がなければ 1.0 となる 1.2 − (1 − G) R とします。2つの計算例と合います。
      en: The formula is garbled. 1.2 − (1 − G) R gives 1.0 with no basement, and fits both worked examples.
    source: brick 表5(1) h

  G_k1:
    label: {ja: k1 屋根面の剛床のグレード, en: "Grade k1, roof plane"}
    symbol: Gk1
    formula: 1.0 if rigid_roof else 0.8
    display: 1
    source: brick 表5(1) k1

  R_k1:
    label: {ja: 項目 k1 のレンジ調整係数, en: Weight of item k1}
    symbol: Rk1
    value: 1.00
    display: 2
    source: brick 表5 (1)

  q_k1:
    label: {ja: k1 屋根面の剛床, en: "Item k1, roof plane"}
    symbol: qk1
    formula: 1 - (1 - G_k1) * R_k1
    display: 2
    note: {ja: 最上階だけでなく全階に乗じます。, en: "It applies to every storey, and not only the top one."}
    source: brick 表5(1) k1

  SD1:
    label: {ja: 平面・断面形状による指標, en: Shape index for plan and section}
    symbol: SD1
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given:
      table: frame
      over: 0
      max: 1.2
      plausible:
        min: 0.4
        reason:
          ja: 表5(1) の全項目が最低のグレードでも、0.4 を下回りません。
          en: The worst grade in every item of 表5(1) still leaves over 0.4.
    formula: q_b * q_c * q_d * q_e * q_f * q_g1 * q_g2 * q_g3 * q_h * q_k1
    display: 3
    note:
      ja: a 整形性、i 層高の均等性、j ピロティは、偏心率と剛性率で評価するため 1.0 です（※1）。
      en: >-
        Items a (regularity), i (storey heights) and j (pilotis) are 1.0, as eccentricity and stiffness cover them
        (※1).
    source: brick 表5(1)

  shape_surveyed:
    label: {ja: 表5(1) の調査結果がある, en: The shape was surveyed}
    formula: >-
      given(plan_length) or given(neck_ratio) or given(joint_gap_ratio) or given(void_ratio) or given(room_area)
      or given(basement_ratio) or any(given(frame.room_length)) or (given(rigid_roof) and not rigid_roof)
      or (storey_count > 1 and given(rigid_floors) and not rigid_floors)
      or given(G_b) or given(G_c) or given(G_d) or given(G_e) or given(G_f) or given(G_g1) or given(G_h)
      or any(given(frame.G_g2) or given(frame.G_g3))
    source: brick 表5(1)
