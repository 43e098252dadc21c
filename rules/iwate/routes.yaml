# Item 4-10 with 別紙6: the route through the flowchart, and the final Is.
replace:
  Is:
    formula: E0 * SD * T * axial_reduction
    source: iwate 4-10 (2003-02-27), 別紙6

  Is_agrees_with_E0:
    require: abs(Is - E0 * SD * T * axial_reduction) <= 0.01
    message:
      ja: 記入された Is = {Is} を使いましたが、E0 から求めると {E0 * SD * T * axial_reduction} です。
      en: The Is given, {Is}, is used, but E0 makes it {E0 * SD * T * axial_reduction}.
    source: iwate 4-10 (2003-02-27)

rules:
  # The columns of the selection table, from the third. The first two are is_eccentric and exception_adopted.
  has_brittle_columns:
    label: {ja: 極脆性柱がある, en: Has extremely brittle columns}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: from_members
    formula: any(members.kind == 'brittle_column' and (member_strength > 0 or is_second_class))
    source: iwate 別紙6

  brittle_second_class:
    label: {ja: F = 1.0 で第2種構造要素となる, en: They are second-class at F = 1.0}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: from_members and has_brittle_columns
    formula: any(members.kind == 'brittle_column' and is_second_class)
    acknowledge: &table_only {unused-rule: It is a column of the selection table and decides nothing more.}
    source: iwate 別紙6

  has_wall_columns:
    label: {ja: 下階壁抜け柱がある, en: Has columns under a discontinued wall}
    per: [storey, direction]
    rows: [storeys, frame, members]
    formula: count(wall_columns) > 0
    source: iwate 別紙6

  close_hoops:
    label: {ja: 帯筋の間隔が 100 mm 以下, en: Their hoops are at 100 mm or less}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: has_wall_columns
    formula: all(wall_columns.hoop_pitch <= 100)
    acknowledge: *table_only
    source: iwate 別紙6

  ordinary_columns:
    label: {ja: 一般柱として扱える（η ≤ 0.4）, en: They are ordinary columns (η ≤ 0.4)}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: has_wall_columns
    formula: all(eta <= 0.4)
    acknowledge: *table_only
    source: iwate 別紙6

  over_axial_limit:
    label: {ja: ηu を超える, en: One is over ηu}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: has_wall_columns
    formula: any(highly_loaded)
    acknowledge: *table_only
    source: iwate 別紙6

  built_from_1971:
    label: {ja: 1971年以降の建物, en: Built in 1971 or later}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: has_wall_columns and given(built)
    formula: year(built) >= 1971
    acknowledge: *table_only
    source: iwate 別紙6

  has_regrouped_column:
    label: {ja: F = 0.8 となる高軸力柱がある, en: One is regrouped or ignored}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: has_wall_columns
    formula: any(column_outcome in ['regroup', 'ignore'])
    source: iwate 別紙6

  has_second_class_column:
    label: {ja: 高軸力第2種構造要素がある, en: One is a second-class element}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: has_wall_columns
    formula: any(column_outcome == 'second_class')
    source: iwate 別紙6

  # The route
  route_number:
    label: {ja: ルートの番号, en: Number of the route}
    per: [storey, direction]
    rows: [storeys, frame, members]
    when: from_members and diagnosis_level == 2
    cases:
      - {when: not has_brittle_columns, formula: 2 if has_wall_columns else 1}
      - when: F_limit >= 1
        label: {ja: 極脆性柱の破壊を許す, en: the brittle columns may fail}
        formula: 4 if has_wall_columns else 3
      - label: {ja: 極脆性柱が第2種構造要素か、F = 0.8 の Is を採用, en: "they are second-class, or Is at F = 0.8 is adopted"}
        formula: 6 if has_wall_columns else 5
        note:
          ja: F = 0.8 の Is を採用するには、「採用する F の上限」を 0.8 とします。
          en: To adopt Is at F = 0.8, give an F_max of 0.8 in frame.
    note:
      ja: フローチャートの矢印は失われています。残っている語句から、下階壁抜け柱があれば偶数のルートと読みます。
      en: The flowchart's arrows are lost. From its words, the even route is that with columns under a discontinued wall.
    source: iwate 4-10 (2003-02-27), 別紙6

  route_suffix:
    label: {ja: ルートの枝番, en: Suffix of the route}
    per: [storey, direction]
    rows: [storeys, frame, members]
    cases:
      - {when: has_wall_columns and has_second_class_column, value: B}
      - {when: has_wall_columns and has_regrouped_column, value: A}
      - {label: {ja: 高軸力柱がない, en: no column is highly loaded}, value: none}
    choices:
      none: {ja: なし, en: none}
      A: {ja: A, en: A}
      B: {ja: B, en: B}
    note:
      ja: >-
        A をグループの変更、B を Is の低減とするのは推定です。両方の柱がある階は B とし、グループも変えます。
      en: >-
        That A regroups and B reduces Is is inferred. A storey with columns of both sorts is B, and is regrouped too.
    source: iwate 4-10 (2003-02-27), 別紙6

  route:
    label: {ja: ルート, en: Route}
    per: [storey, direction]
    rows: route_number
    table:
      of: [route_number, route_suffix, is_eccentric]
      columns: [false, true]
      rows:
        - {is: [1, none], values: [route_1, route_0_1]}
        - {is: [2, none], values: [route_2, route_0_2]}
        - {is: [2, A], values: [route_2A, route_0_2A]}
        - {is: [2, B], values: [route_2B, route_0_2B]}
        - {is: [3, none], values: [route_3, route_0_3]}
        - {is: [4, none], values: [route_4, route_0_4]}
        - {is: [4, A], values: [route_4A, route_0_4A]}
        - {is: [4, B], values: [route_4B, route_0_4B]}
        - {is: [5, none], values: [route_5, route_0_5]}
        - {is: [6, none], values: [route_6, route_0_6]}
        - {is: [6, A], values: [route_6A, route_0_6A]}
        - {is: [6, B], values: [route_6B, route_0_6B]}
    choices:
      route_1: {ja: "1", en: "1"}
      route_2: {ja: "2", en: "2"}
      route_2A: {ja: "2A", en: "2A"}
      route_2B: {ja: "2B", en: "2B"}
      route_3: {ja: "3", en: "3"}
      route_4: {ja: "4", en: "4"}
      route_4A: {ja: "4A", en: "4A"}
      route_4B: {ja: "4B", en: "4B"}
      route_5: {ja: "5", en: "5"}
      route_6: {ja: "6", en: "6"}
      route_6A: {ja: "6A", en: "6A"}
      route_6B: {ja: "6B", en: "6B"}
      route_0_1: {ja: 0-1, en: 0-1}
      route_0_2: {ja: 0-2, en: 0-2}
      route_0_2A: {ja: 0-2A, en: 0-2A}
      route_0_2B: {ja: 0-2B, en: 0-2B}
      route_0_3: {ja: 0-3, en: 0-3}
      route_0_4: {ja: 0-4, en: 0-4}
      route_0_4A: {ja: 0-4A, en: 0-4A}
      route_0_4B: {ja: 0-4B, en: 0-4B}
      route_0_5: {ja: 0-5, en: 0-5}
      route_0_6: {ja: 0-6, en: 0-6}
      route_0_6A: {ja: 0-6A, en: 0-6A}
      route_0_6B: {ja: 0-6B, en: 0-6B}
    item: true
    acknowledge: {uncovered-choice: "An odd route has no column under a wall, and so no suffix."}
    source: iwate 4-10 (2003-02-27), 別紙6

  axial_reduction:
    label: {ja: 高軸力柱による低減, en: Reduction for a highly loaded column}
    symbol: (ηu/η)²
    per: [storey, direction]
    rows: [storeys, frame, members]
    cases:
      - when: contains(route, 'B') if applies(route) else route_suffix == 'B'
        label: {ja: ルート B, en: a B route}
        formula: min(eta_limit / eta, where=column_outcome == 'second_class') ** 2
        note:
          ja: 帯筋の違う柱があれば、ηu/η が最も小さい柱によります。低減するのは Is だけで、CTU·SD は変えません。
          en: Where hoops differ, the column with the least ηu/η governs. Only Is is reduced, and not CTU·SD.
      - {label: {ja: 高軸力第2種構造要素がない, en: no highly loaded column is second-class}, value: 1}
    display: 3
    item: {neutral: 1}
    source: iwate 4-10 (2003-02-27), 別紙6

checks:
  given_index_allows_for_columns:
    per: [storey, direction]
    rows: frame
    when: not from_members and has_wall_columns
    require: not has_regrouped_column and not (has_second_class_column and given(frame.Is))
    about: frame
    message:
      ja: 高軸力柱がありますが、記入された E0 や Is は変えていません。その影響を含んだ値か確認してください。
      en: A column is highly loaded, but the E0 or Is given is left as it is. Make sure that it allows for that column.
    source: iwate 4-10 (2003-02-27), 別紙6
