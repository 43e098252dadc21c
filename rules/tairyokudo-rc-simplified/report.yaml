# The simplified survey form of manual chapter 8.
format: 1
parts:
  structure_simplified:
    - form:
        columns: 25
        rows:
          - governing: min(q)
            cells:
              [{side: {ja: "A\n構\n造\n耐\n力", en: A}, down: 10},
               {head: {ja: "① 保有耐力\n(a) 水平耐力 q", en: "① Capacity\n(a) Lateral q"}, align: left, span: 3, down: 3},
               {head: {ja: 階, en: St.}}, {head: {ja: 方向, en: Direction}, span: 2}, {head: Is, span: 3},
               {head: qi = Is/0.9, span: 3}, {head: q = qx·qy, span: 3}, {head: {ja: 判別式, en: Bands}, span: 5},
               {head: {ja: 評点, en: Grade}, span: 2}, {head: (a)×(b), span: 2}]
          - [{show: storey, down: 2}, {text: {ja: 桁行 X, en: X (long)}, span: 2},
             {show: Is_used, at: {direction: X}, span: 3}, {show: q_direction, at: {direction: X}, span: 3},
             {show: q_least, span: 3, down: 2}, {bands: q_grade, span: 5, down: 2}, {show: q_grade, span: 2, down: 2},
             {show: capacity_grade, span: 2, down: 2}]
          - [{text: {ja: 張間 Y, en: Y (span)}, span: 2}, {show: Is_used, at: {direction: Y}, span: 3},
             {show: q_direction, at: {direction: Y}, span: 3}]
          - [{head: {ja: (b) コンクリート圧縮強度 k, en: (b) Concrete strength k}, align: left, span: 3, down: 2},
             {head: {ja: 建築年による推定, en: By the year built}, span: 7},
             {head: {ja: 設計基準強度 Fc, en: Design Fc}, span: 3}, {head: k = Fc/20, span: 2},
             {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 2}, {head: × 70, span: 2}]
          - [{bands: Fc, span: 7}, {show: Fc, span: 3}, {show: k, span: 2}, {bands: k_grade, span: 5},
             {show: k_grade, span: 2}, {show: capacity_points, span: 2}]
          - [{head: {ja: ② 基礎構造 β, en: ② Foundation β}, align: left, span: 3, down: 2},
             {label: foundation, span: 17}, {head: {ja: 評点, en: Grade}, span: 2}, {head: × 30, span: 2}]
          - [{bands: pile_factor, join: "   ", align: center, span: 17}, {show: foundation_grade, span: 2},
             {show: foundation_points, span: 2}]
          - [{head: {ja: ③ 地震による被災履歴 E, en: ③ Earthquake damage E}, align: left, span: 3, down: 2},
             {label: earthquake_damage, span: 17}, {head: {ja: 評点, en: Grade}, span: 4}]
          - [{bands: damage_factor, join: "   ", align: center, span: 17}, {show: damage_factor, span: 4}]
          - added_to: structural
          - [{text: A = (① + ②) × ③, align: right, span: 18}, {label: structural, span: 4},
             {show: structural, style: strong, span: 2}]

  soundness_simplified:
    - form:
        columns: 25
        rows:
          - [{side: {ja: "B\n健\n全\n度", en: B}, down: 13},
             {head: {ja: ① 経年変化 T, en: ① Age T}, align: left, span: 3, down: 2},
             {head: {ja: 経過年数 t, en: Age t}, span: 3}, {head: {ja: 建築時から, en: From construction}, span: 5},
             {head: {ja: 経過年数 t2, en: Years t2}, span: 3},
             {head: {ja: 長寿命化改良の後, en: After life-extension work}, span: 6},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 25, span: 2}]
          - [{show: age, unit: true, span: 3}, {text: T = (40 − t) / 40, span: 5},
             {show: years_since_renovation, unit: true, span: 3}, {text: T = (30 − t2) / 40, span: 6},
             {show: age_grade, span: 2}, {show: age_points, span: 2}]
          - [{head: {ja: ② 鉄筋腐食度 F, en: ② Rebar corrosion F}, align: left, span: 3, down: 2},
             {head: {ja: 柱・梁, en: "Columns, beams"}, span: 4}, {head: {ja: 壁, en: Walls}, span: 4},
             {head: {ja: 床, en: Slabs}, span: 4}, {head: {ja: ランクの最大値による, en: By the worst rank}, span: 5},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 25, span: 2}]
          - [{show: corrosion_ranks, nth: 1, span: 4}, {show: corrosion_ranks, nth: 2, span: 4},
             {show: corrosion_ranks, from: 3, span: 4}, {bands: corrosion_grade, span: 5},
             {show: corrosion_grade, span: 2}, {show: corrosion_points, span: 2}]
          - [{head: {ja: ③ コンクリート中性化深さ a, en: ③ Carbonation a}, align: left, span: 3, down: 2},
             {head: a = 0.37√t (cm), span: 12}, {head: {ja: 判別式, en: Bands}, span: 5},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 20, span: 2}]
          - [{show: estimated_carbonation, span: 12}, {bands: carbonation_grade, span: 5},
             {show: carbonation_grade, span: 2}, {show: carbonation_points, span: 2}]
          - [{head: {ja: ④ 躯体の状態 D, en: ④ Condition D}, align: left, span: 3, down: 2},
             {head: {ja: 柱・梁, en: "Columns, beams"}, span: 4}, {head: {ja: 壁, en: Walls}, span: 4},
             {head: {ja: 床, en: Slabs}, span: 4}, {head: {ja: ランクの最大値による, en: By the worst rank}, span: 5},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 25, span: 2}]
          - [{show: condition_ranks, nth: 1, span: 4}, {show: condition_ranks, nth: 2, span: 4},
             {show: condition_ranks, from: 3, span: 4}, {bands: condition_grade, span: 5},
             {show: condition_grade, span: 2}, {show: condition_points, span: 2}]
          - [{head: {ja: ⑤ 不同沈下量 φ, en: ⑤ Settlement φ}, align: left, span: 3, down: 2},
             {head: {ja: 内・外壁, en: Walls}, span: 6}, {head: {ja: 基礎梁・基礎立上り, en: Footings}, span: 6},
             {head: {ja: ランクの最大値による, en: By the worst rank}, span: 5},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 5, span: 2}]
          - [{show: settlement_ranks, nth: 1, span: 6}, {show: settlement_ranks, from: 2, span: 6},
             {bands: settlement_grade, span: 5}, {show: settlement_grade, span: 2},
             {show: settlement_points, span: 2}]
          - [{head: {ja: ⑥ 火災による疲弊度 S, en: ⑥ Fire damage S}, align: left, span: 3, down: 2},
             {head: {ja: 構造体変質 s1, en: Structure s1}, span: 2}, {head: {ja: 全焼 s2, en: Burnt s2}, span: 2},
             {head: {ja: 半焼 s3, en: Half s3}, span: 2}, {head: {ja: 煙害 s4, en: Smoke s4}, span: 2},
             {head: {ja: 床面積 s0, en: Floor s0}, span: 2}, {head: {ja: 被災率 S, en: Ratio S}, span: 2},
             {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 4}]
          - governing: max(fire_ratio)
            cells:
              [{show: fire.s1, span: 2}, {show: fire.s2, span: 2}, {show: fire.s3, span: 2}, {show: fire.s4, span: 2},
               {show: fire.floor_area, span: 2}, {show: fire_ratio, span: 2}, {bands: fire_factor, span: 5},
               {show: fire_factor, span: 4}]
          - added_to: soundness
          - [{text: B = (① + ② + ③ + ④ + ⑤) × ⑥, align: right, span: 18},
             {label: soundness, span: 4}, {show: soundness, style: strong, span: 2}]

pages:
  front:
    title:
      ja: 鉄筋コンクリート造の建物の耐力度簡略調査票（表面）
      en: Simplified durability survey of an RC building (front)
    one_page: true
    blocks:
      - part: survey_header
      - part: structure_simplified
      - part: soundness_simplified
      - part: location_2016
  reverse:
    title: {ja: 調査票（裏面）, en: Survey form (reverse)}
    blocks: [{part: survey_reverse}]
  result:
    title: {ja: 結果と測定値, en: Result and readings}
    blocks:
      - part: survey_result
      - table:
          title: {ja: 各階の水平耐力, en: Capacity of every storey}
          columns: [q_direction, Is_used, q]
