# Parts of the report that every edition shares. The form has 25 columns.
format: 1
parts:
  survey_header:
    - form:
        columns: 25
        rows:
          - [{side: {ja: "Ⅰ\n調査\n学校", en: I}, down: 4}, {label: prefecture, span: 2}, {label: founder, span: 3},
             {label: school, span: 5}, {label: school_number, span: 3},
             {head: {ja: 調査期間, en: Survey period}, span: 5},
             {head: {ja: Ⅳ 学校種別, en: IV School type}, span: 3},
             {head: {ja: Ⅴ 整理番号, en: V Reference}, span: 3}]
          - [{show: prefecture, span: 2}, {show: founder, span: 3}, {show: school, span: 5},
             {show: school_number, span: 3}, {show: [surveyed, survey_ended], join: " 〜 ", span: 5},
             {show: school_type, span: 3}, {show: reference_number, span: 3}]
          - [{head: {ja: 調査者, en: Surveyor}, span: 2}, {head: {ja: 職名, en: Post}, span: 2},
             {show: surveyor_title, span: 3},
             {head: {ja: 一級建築士登録番号, en: Architect's registration}, span: 4},
             {show: surveyor_registration, span: 2}, {head: {ja: 氏名, en: Name}, span: 2},
             {show: surveyor, span: 3},
             {head: {ja: Ⅲ 結果点数, en: III Result}, span: 6}]
          - [{head: {ja: 予備調査者, en: Preliminary}, span: 2}, {head: {ja: 会社名, en: Firm}, span: 2},
             {show: preliminary_company, span: 3},
             {head: {ja: 一級建築士登録番号, en: Architect's registration}, span: 4},
             {show: preliminary_registration, span: 2}, {head: {ja: 氏名, en: Name}, span: 2},
             {show: preliminary_surveyor, span: 3},
             {label: structural, span: 3}, {show: structural, style: strong, span: 3}]
          - [{side: {ja: "Ⅱ\n調査\n建物", en: II}, down: 4}, {label: building_use, span: 2},
             {label: building_number, span: 2}, {head: {ja: 階数（地上+地下）, en: Storeys + basements}, span: 3},
             {head: {ja: 一階面積, en: Ground floor}, span: 2}, {label: built, span: 3},
             {head: {ja: 経過年数, en: Age}, span: 2},
             {head: {ja: 被災歴（種類・年）, en: "Damage (kind, year)"}, span: 4}, {label: soundness, span: 3},
             {show: soundness, style: strong, span: 3}]
          - [{show: building_use, span: 2, down: 3}, {show: building_number, span: 2, down: 3},
             {show: [storeys_above, storeys_below], join: " + ", span: 3, down: 3},
             {show: ground_floor_area, unit: true, span: 2}, {show: built, span: 3}, {show: age, unit: true, span: 2},
             {show: damage_history.kind, span: 2}, {show: damage_history.year, span: 2}, {label: location, span: 3},
             {show: location, style: strong, span: 3}]
          - [{head: {ja: 延べ面積, en: Total floor}, span: 2}, {head: {ja: 長寿命化年月, en: Life extended}, span: 3},
             {head: {ja: 経過年数, en: Years since}, span: 2},
             {head: {ja: 補修歴（内容・年）, en: "Repairs (work, year)"}, span: 4},
             {head: {ja: 耐力度 A×B×C, en: Score A×B×C}, span: 3, down: 2},
             {show: score, style: strong, span: 3, down: 2}]
          - [{show: total_floor_area, unit: true, span: 2}, {show: renovated, span: 3},
             {show: years_since_renovation, unit: true, span: 2}, {show: repair_history.work, span: 2},
             {show: repair_history.year, span: 2}]

  survey_reverse:
    - form:
        widths: [1, 5]
        rows:
          - [{label: school}, {show: school, align: left}]
    - form:
        widths: [1, 5]
        height: 30
        rows:
          - [{label: opinion}, {show: opinion, align: left}]
    - drawings:
        ja: 平面図・断面図（単線、耐力壁は太線、寸法は m）、測定位置、縮尺、建築年、延べ面積、方位
        en: >-
          Plans and sections in single lines with bearing walls bold, dimensions in metres, the places measured,
          scale, year built, floor area and north

  survey_result:
    - figures: {of: [score, threshold, dangerous]}
    - bars:
        title: {ja: 耐力度と基準点, en: The score against the threshold}
        of: score
        against: threshold
        fails: dangerous
        most: 10000
    - points: {ja: 得点と満点, en: "Points earned, against the maximum"}

  survey_readings:
    - table:
        title: {ja: コア試験, en: Concrete cores}
        columns: [cores.strength, cores.height_to_diameter, core_strength, storey_strength]
    - table:
        title: {ja: 不同沈下, en: Settlement}
        columns: [settlement.difference, settlement.span, settlement_angle]
    - table:
        title: {ja: 火災, en: Fire}
        columns: [fire.floor_area, burnt_area, fire_ratio]
