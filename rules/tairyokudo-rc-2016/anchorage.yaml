# rα, for the anchorages of a steel roof: manual 3.2.2 式(2) and 4.1.1 (1)(f).
rules:
  has_steel_roof:
    label: {ja: 鉄骨屋根を載せた屋内運動場, en: Has a steel roof}
    formula: given(anchorages) or given(anchorage_ratio) or (given(steel_roof) and steel_roof)
    source: manual 1.1.2

  cone_area:
    label: {ja: 側方のコーン状破壊の有効投影面積, en: Projected area of the side cone}
    symbol: Aqc
    unit: mm2
    per: anchorages
    given: anchorages.cone_area
    formula: 0.5 * pi() * edge_distance ** 2
    display: 0
    note:
      ja: はしあきがへりあきより長く、ボルト間隔がへりあきの2倍以上のときの式です。ほかの配置では面積を記入します。
      en: >-
        This holds where the end distance exceeds the edge distance and the bolts are at least twice that apart.
        For any other layout, give the area.
    source: manual 4.1.1 (1)(f)

  side_capacity:
    label: {ja: コンクリートの側方破壊耐力, en: Side-failure capacity of the concrete}
    symbol: Qc
    unit: kN
    per: anchorages
    when: given(bolts) or given(edge_distance) or given(cone_area) or given(concrete_strength)
    formula: bolts * 0.31 * sqrt(concrete_strength) * cone_area / 1000
    display: 1
    note:
      ja: 計算例は途中で 26 kN に丸めて 52 kN としています。丸めなければ 52.9 kN です。
      en: The worked example rounds to 26 kN on the way and reaches 52 kN. Unrounded it is 52.9 kN.
    source: manual 4.1.1 (1)(f)

  moment_ratio:
    label: {ja: 定着部の曲げの耐力比, en: Moment ratio of the anchorage}
    symbol: mα
    per: anchorages
    when: moment > 0
    formula: moment_capacity / moment / 1.2
    display: 2
    source: manual 3.2.2 式(2)

  shear_ratio:
    label: {ja: 定着部のせん断の耐力比, en: Shear ratio of the anchorage}
    symbol: qα
    per: anchorages
    when: shear > 0
    cases:
      - {when: applies(side_capacity), formula: "min(shear_capacity, side_capacity) / shear / 1.2"}
      - {label: {ja: 記入された耐力による, en: by the capacity given}, formula: shear_capacity / shear / 1.2}
    display: 2
    source: manual 3.2.2 式(2)

  anchorage_is_weak:
    label: {ja: 定着部の耐力が足りない, en: The anchorage is too weak}
    per: anchorage_name
    rows: anchorages
    formula: any(moment_ratio < 1) or any(shear_ratio < 1)
    source: manual 4.1.1 (1)(f)

  mean_anchorage_ratio:
    label: {ja: 方向別の定着部の耐力比の平均値, en: Mean anchorage ratio by direction}
    per: direction
    rows: anchorages
    formula: min(mean(moment_ratio, default=1), mean(shear_ratio, default=1))
    display: 2
    source: manual 4.1.1 (1)(f)

  direction_anchorage_ratio:
    label: {ja: 方向別の定着部の耐力比, en: Anchorage ratio by direction}
    symbol: α
    per: direction
    rows: anchorages
    table:
      of: anchorage_basis
      rows:
        - {is: minimum, formula: "min(min(moment_ratio, default=1), min(shear_ratio, default=1))"}
        - is: mean
          formula: mean_anchorage_ratio
          note:
            ja: 上限の 1.0 は、個々の値ではなく平均値にかかるものと読みます。すべての定着部を記入してください。
            en: The cap of 1.0 is read as applying to the mean, not to each anchorage. Every anchorage must be listed.
          source: manual 4.1.1 (1)(f)
    display: 2
    note:
      ja: 作用しない力には比がないので、最小値にも平均値にも入れません。どの定着部にも作用しなければ、上限の 1.0 とします。
      en: An action of 0 has no ratio, and stays out of the minimum and the mean. If none acts, the cap of 1.0 stands.
    source: manual 3.2.2 式(2)

  anchorage_ratio:
    label: {ja: 定着部の耐力比, en: Anchorage ratio}
    given: true
    formula: min(direction_anchorage_ratio)
    display: 2
    source: manual 3.2.2 式(2)

  anchorage_factor:
    label: {ja: 鉄骨定着部の係数, en: Anchorage factor}
    symbol: rα
    cases:
      - {when: not has_steel_roof, value: 1.0}
      - {when: anchorage_basis == 'mean', formula: "clamp(anchorage_ratio, 0.5, 1.0)"}
      - {label: {ja: 最小値による, en: by the minimum}, formula: "clamp(anchorage_ratio, 0.7, 1.0)"}
    display: 2
    source: manual 3.2.2 式(2)

  anchorage_factor_by_minimum:
    label: {ja: 最小値による場合の鉄骨定着部の係数, en: "Anchorage factor, were it taken by the minimum"}
    formula: max(min(min(moment_ratio, default=1), min(shear_ratio, default=1), 1), 0.7)
    display: 2
    source: manual 3.2.2 式(2)
