# The survey form of manual chapter 2.
format: 1
parts:
  structure_2016:
    - form:
        columns: 25
        rows:
          # ①(a) The storey with the least q
          - governing: min(q)
            cells:
              [{side: {ja: "A\n構\n造\n耐\n力", en: A}, down: 13},
               {head: {ja: "① 保有耐力\n(a) 水平耐力 q", en: "① Capacity\n(a) Lateral q"}, align: left, span: 3, down: 3},
               {head: {ja: 階, en: St.}}, {head: {ja: 方向, en: Direction}, span: 2}, {head: Is, span: 2}, {head: T},
               {label: q_direction, short: true, span: 2}, {head: {ja: 鉄骨定着部 rα, en: Anchorage rα}, span: 2},
               {head: q = qx·qy·rα, span: 2}, {head: {ja: 判別式, en: Bands}, span: 5},
               {head: {ja: 評点, en: Grade}, span: 2}, {head: (a)×(b), span: 2}]
          - [{show: storey, down: 2}, {text: {ja: 桁行 X, en: X (long)}, span: 2},
             {show: Is_used, at: {direction: X}, span: 2}, {show: T_used, at: {direction: X}},
             {show: q_direction, at: {direction: X}, span: 2}, {show: anchorage_factor, span: 2},
             {show: q_least, span: 2, down: 2}, {bands: q_grade, span: 5, down: 2}, {show: q_grade, span: 2, down: 2},
             {show: capacity_grade, span: 2, down: 2}]
          - [{text: {ja: 張間 Y, en: Y (span)}, span: 2}, {show: Is_used, at: {direction: Y}, span: 2},
             {show: T_used, at: {direction: Y}}, {show: q_direction, at: {direction: Y}, span: 2},
             {show: anchorage_basis, when: has_steel_roof, span: 2}]
          # ①(b) The weakest storey's cores where a diagnosis took them, and otherwise all
          - cells:
              [{head: {ja: (b) コンクリート圧縮強度 k, en: (b) Concrete strength k}, align: left, span: 3, down: 2},
               {head: {ja: 階, en: St.}},
               {head: {ja: コア試験（壁・梁） N/mm², en: Cores from walls and beams (N/mm²)}, span: 7},
               {head: {ja: 平均値 Fc, en: Mean Fc}, span: 2}, {head: k = Fc/20, span: 2},
               {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 2},
               {head: × 50, span: 2}]
          - governing: min(storey_strength)
            when: seismic_basis == 'diagnosed'
            cells:
              [{show: storey, when: seismic_basis == 'diagnosed'}, {show: core_strength, join: " / ", span: 7},
               {show: Fc, span: 2}, {show: k, span: 2},
               {bands: k_grade, span: 5}, {show: k_grade, span: 2}, {show: capacity_points, span: 2}]
          # ② The storey with the largest drift
          - governing: max(drift_angle)
            cells:
              [{head: {ja: ② 層間変形角 θ, en: ② Storey drift θ}, align: left, span: 3, down: 3},
               {head: {ja: 階, en: St.}}, {head: {ja: 方向, en: Direction}, span: 2}, {head: Is, span: 2}, {head: Fu},
               {head: Fr, span: 2}, {head: θ, span: 2}, {head: {ja: θ の最大値, en: Largest θ}, span: 2},
               {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 2},
               {head: × 20, span: 2}]
          - [{show: storey, down: 2}, {text: {ja: 桁行 X, en: X (long)}, span: 2},
             {show: Is_used, at: {direction: X}, span: 2}, {show: Fu_used, at: {direction: X}},
             {show: Fr, at: {direction: X}, span: 2}, {show: drift_angle, at: {direction: X}, span: 2},
             {show: max(drift_angle), span: 2, down: 2}, {bands: drift_grade, span: 5, down: 2},
             {show: drift_grade, span: 2, down: 2}, {show: drift_points, span: 2, down: 2}]
          - [{text: {ja: 張間 Y, en: Y (span)}, span: 2}, {show: Is_used, at: {direction: Y}, span: 2},
             {show: Fu_used, at: {direction: Y}}, {show: Fr, at: {direction: Y}, span: 2},
             {show: drift_angle, at: {direction: Y}, span: 2}]
          # ③ and ④
          - [{head: {ja: ③ 基礎構造 β, en: ③ Foundation β}, align: left, span: 3, down: 2},
             {head: {ja: 種別指数 u, en: Type u}, span: 6},
             {head: {ja: 被害予測の指数 p, en: Damage index p}, span: 4}, {head: β = u·p, span: 2},
             {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 2}, {head: × 30, span: 2}]
          - [{bands: pile_factor, span: 6}, {show: ground_factor, span: 4}, {show: beta, span: 2},
             {bands: foundation_grade, span: 5}, {show: foundation_grade, span: 2},
             {show: foundation_points, span: 2}]
          - [{head: {ja: ④ 地震による被災履歴 E, en: ④ Earthquake damage E}, align: left, span: 3, down: 2},
             {label: earthquake_damage, span: 17}, {head: {ja: 評点, en: Grade}, span: 4}]
          - [{bands: damage_factor, join: "   ", align: center, span: 17}, {show: damage_factor, span: 4}]
          - added_to: structural
          - [{text: A = (① + ② + ③) × ④, align: right, span: 18},
             {label: structural, span: 4}, {show: structural, style: strong, span: 2}]

  soundness_2016:
    - form:
        columns: 25
        rows:
          - [{side: {ja: "B\n健\n全\n度", en: B}, down: 17},
             {head: {ja: ① 経年変化 T, en: ① Age T}, align: left, span: 3, down: 2},
             {head: {ja: 経過年数 t, en: Age t}, span: 3}, {head: {ja: 建築時から, en: From construction}, span: 5},
             {head: {ja: 経過年数 t2, en: Years t2}, span: 3},
             {head: {ja: 長寿命化改良の後, en: After life-extension work}, span: 6},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 25, span: 2}]
          - [{show: age, unit: true, span: 3}, {text: T = (40 − t) / 40, span: 5},
             {show: years_since_renovation, unit: true, span: 3}, {text: T = (30 − t2) / 40, span: 6},
             {show: age_grade, span: 2}, {show: age_points, span: 2}]
          - [{head: {ja: ② 鉄筋腐食度 F, en: ② Rebar corrosion F}, align: left, span: 3, down: 2},
             {head: {ja: 部位, en: Place}, span: 2}, {head: {ja: 柱, en: Columns}, span: 5},
             {head: {ja: 梁, en: Beams}, span: 5}, {head: {ja: その他, en: Others}, span: 5},
             {head: {ja: 最低値, en: Lowest}, span: 2}, {head: × 25, span: 2}]
          - [{head: {ja: グレード, en: Grade}, span: 2}, {show: corrosion, to: 2, if_ends_at: {2: 1}, span: 5},
             {show: corrosion, from: 3, to: 4, if_ends_at: {2: 2}, span: 5}, {show: corrosion, from: 5, span: 5},
             {show: corrosion_grade, span: 2}, {show: corrosion_points, span: 2}]
          - [{head: {ja: ③ (a) コンクリート中性化深さ等, en: ③ (a) Carbonation}, align: left, span: 3, down: 2},
             {head: {ja: 部位, en: Place}, span: 2}, {head: {ja: 柱 1, en: Column 1}, span: 2},
             {head: {ja: 梁 1, en: Beam 1}, span: 2}, {head: {ja: 柱 2, en: Column 2}, span: 2},
             {head: {ja: 梁 2, en: Beam 2}, span: 2}, {label: mean_carbonation, short: true, span: 2},
             {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 2}, {head: × 10, span: 2}]
          - [{head: {ja: 測定値, en: Reading}, span: 2}, {show: carbonation, nth: 1, span: 2},
             {show: carbonation, nth: 2, span: 2}, {show: carbonation, nth: 3, span: 2},
             {show: carbonation, from: 4, span: 2}, {show: mean_carbonation, span: 2},
             {bands: carbonation_depth_grade, span: 5}, {show: carbonation_grade, span: 2},
             {show: carbonation_points, span: 2}]
          - [{head: {ja: (b) 鉄筋かぶり厚さ, en: (b) Cover}, align: left, span: 3, down: 2},
             {head: {ja: 部位, en: Place}, span: 2}, {head: {ja: 柱頭, en: Col. top}, span: 2},
             {head: {ja: 柱脚, en: Col. foot}, span: 2}, {head: {ja: 梁 1, en: Beam 1}, span: 2},
             {head: {ja: 梁 2, en: Beam 2}, span: 2}, {label: mean_cover, short: true, span: 2},
             {head: {ja: 判別式, en: Bands}, span: 5}, {head: {ja: 評点, en: Grade}, span: 2}, {head: × 10, span: 2}]
          - [{head: {ja: 測定値, en: Reading}, span: 2}, {show: cover, nth: 1, span: 2},
             {show: cover, nth: 2, span: 2}, {show: cover, nth: 3, span: 2}, {show: cover, from: 4, span: 2},
             {show: mean_cover, span: 2}, {bands: cover_grade, span: 5}, {show: cover_grade, span: 2},
             {show: cover_points, span: 2}]
          - [{head: {ja: ④ 躯体の状態 D, en: ④ Condition D}, align: left, span: 3, down: 2},
             {head: {ja: 部位, en: Place}, span: 2}, {head: {ja: 柱, en: Column}, span: 4},
             {head: {ja: 梁, en: Beam}, span: 4}, {head: {ja: 壁, en: Wall}, span: 4},
             {head: {ja: 床, en: Slab}, span: 3}, {head: {ja: 最低値, en: Lowest}, span: 2}, {head: × 20, span: 2}]
          - [{head: {ja: グレード, en: Grade}, span: 2}, {show: condition, nth: 1, span: 4},
             {show: condition, nth: 2, span: 4}, {show: condition, nth: 3, span: 4},
             {show: condition, from: 4, span: 3}, {show: condition_grade, span: 2}, {show: condition_points, span: 2}]
          - [{head: {ja: ⑤ 不同沈下量 φ, en: ⑤ Settlement φ}, align: left, span: 3, down: 2},
             {head: {ja: 階, en: St.}}, {head: {ja: 方向, en: Direction}, span: 2},
             {head: {ja: 相対沈下量 ε (cm), en: ε (cm)}, span: 3}, {head: {ja: スパン L (cm), en: L (cm)}, span: 3},
             {head: {ja: φ = ε/L の最大値, en: Largest φ = ε/L}, span: 3}, {head: {ja: 判別式, en: Bands}, span: 5},
             {head: {ja: 評点, en: Grade}, span: 2}, {head: × 10, span: 2}]
          - governing: max(settlement_angle)
            cells:
              [{show: storey}, {show: direction, span: 2}, {show: settlement.difference, span: 3},
               {show: settlement.span, span: 3}, {show: max(settlement_angle), span: 3},
               {bands: settlement_grade, span: 5}, {show: settlement_grade, span: 2},
               {show: settlement_points, span: 2}]
          - cells:
              [{head: {ja: ⑥ コンクリート圧縮強度 k, en: ⑥ Low-strength concrete k}, align: left, span: 3, down: 2},
               {head: {ja: 階, en: St.}},
               {head: {ja: 同一階のコア6本以上（平均 13.5 N/mm² 以下のとき）, en: Six or more cores of a storey that average 13.5 N/mm² or less}, span: 9},
               {head: {ja: 平均値 σ, en: Mean σ}, span: 2}, {head: {ja: 判別式, en: Bands}, span: 5},
               {head: {ja: 評点, en: Grade}, span: 4}]
          - governing: min(six_core_strength, where=applies(sigma))
            cells:
              [{show: storey}, {show: core_strength, nth: 1}, {show: core_strength, nth: 2},
               {show: core_strength, nth: 3}, {show: core_strength, nth: 4}, {show: core_strength, nth: 5},
               {show: core_strength, from: 6, join: " / ", align: left, span: 4}, {show: sigma, span: 2},
               {bands: low_strength_factor, span: 5}, {show: low_strength_factor, span: 4}]
          - cells:
              [{head: {ja: ⑦ 火災による疲弊度 S, en: ⑦ Fire damage S}, align: left, span: 3, down: 2},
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
          - [{text: B = (① + ② + ③ + ④ + ⑤) × ⑥ × ⑦, align: right, span: 18},
             {label: soundness, span: 4}, {show: soundness, style: strong, span: 2}]
    - when: applies(chloride)
      form:
        columns: 25
        rows:
          - [{label: chloride, span: 4}, {show: chloride, span: 2},
             {text: {ja: 0.1% を超えると、③ (a) の評点は深さによらず 0.5 です。, en: "Over 0.1%, the grade of ③ (a) is 0.5 whatever the depth."}, align: left, span: 19}]

  location_2016:
    - form:
        columns: 25
        rows:
          - [{side: {ja: "C\n立\n地\n条\n件", en: C}, down: 3},
             {head: {ja: ① 地震地域係数, en: ① Seismic zone}, span: 4},
             {head: {ja: ② 地盤種別, en: ② Soil class}, span: 3}, {head: {ja: ③ 敷地条件, en: ③ Site}, span: 5},
             {head: {ja: ④ 積雪寒冷地域, en: ④ Snow region}, span: 4},
             {head: {ja: ⑤ 海岸からの距離, en: ⑤ Distance to the coast}, span: 5},
             {head: {ja: C = 合計 / 5, en: C = sum / 5}, span: 3}]
          - [{bands: zone_factor, span: 4}, {bands: soil_factor, span: 3}, {bands: site_factor, span: 5},
             {bands: snow_factor, span: 4}, {bands: coast_factor, span: 5},
             {show: location, style: strong, span: 3, down: 2}]
          - [{show: zone_factor, span: 4}, {show: soil_factor, span: 3}, {show: site_factor, span: 5},
             {show: snow_factor, span: 4}, {show: coast_factor, span: 5}]
          - added_to: location
          - added_to: score

pages:
  front:
    title:
      ja: 鉄筋コンクリート造の建物の耐力度調査票（表面）
      en: Durability survey of a reinforced concrete building (front)
    one_page: true
    blocks:
      - part: survey_header
      - part: structure_2016
      - part: soundness_2016
      - part: location_2016
  reverse:
    title: {ja: 調査票（裏面）, en: Survey form (reverse)}
    blocks: [{part: survey_reverse}]
  result:
    title: {ja: 結果と測定値, en: Result and readings}
    blocks:
      - part: survey_result
      - bars:
          title: {ja: 各階の Is と判定値, en: Is by storey against its target}
          of: Is_used
          against: Is_target
      - table:
          title: {ja: 各階の水平耐力と層間変形角, en: Capacity and drift of every storey}
          columns: [q_direction, Is_used, T_used, Fu_used, Fr, drift_angle, q]
          short: true
      - table:
          title: {ja: 鉄骨屋根の定着部, en: Anchorages of the steel roof}
          columns: [moment_ratio, shear_ratio]
      - part: survey_readings
  checklist:
    title: {ja: 耐力度調査チェックリスト, en: Survey checklist}
    blocks: [{part: survey_checklist}]
  attachments:
    title: {ja: 添付資料, en: Attachments}
    blocks: [{part: survey_attachments}]
