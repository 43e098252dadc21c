# Article 6: which walls were checked out of plane, how they fared, and what was assumed of them.
checks:
  out_of_plane_checked:
    require: given(panels)
    message:
      ja: 壁の面外耐力の検討は行っていません。Is と q は面内だけの値で、面外の検討で下がることがあります。「面外の検討をする壁」を記入してください。
      en: >-
        The out-of-plane check was not made. Is and q are for in-plane strength only, and that check may lower them.
        List the walls to check under panels.
    source: brick 6条

  out_of_plane_everywhere:
    per: [storey, direction]
    rows: [storeys, frame]
    when: given(panels) and is_judged
    require: count(panels) > 0
    about: panels
    message:
      ja: この階・方向では面外耐力の検討を行っていません。Is と q は面内だけの値です。
      en: The out-of-plane check was not made for this storey and direction. Its Is and q are for in-plane strength only.
    source: brick 6条

  holds_out_of_plane:
    per: panels
    when: panels.bearing
    require: panel_holds
    severity: info
    about: panels
    message:
      ja: この壁は面外耐力が不足し、耐えられる震度は K = {round(min(section_K), 3)} です。Is と q はこれで頭打ちになります。
      en: This wall fails out of plane, and bears only K = {round(min(section_K), 3)}. That limits Is and q.
    source: brick 7条1

  non_bearing_holds:
    per: panels
    when: not panels.bearing
    require: panel_holds
    about: panels
    message:
      ja: この壁は面外耐力が不足します。床や屋根を支えないため Is には影響しませんが、倒れるおそれがあります。
      en: This wall fails out of plane. It carries no floor or roof and so does not affect Is, but it may fall.
    source: brick 6条

  holds_long_term:
    per: panels
    require: max(long_term_ratio) <= 1
    severity: info
    about: panels
    message:
      ja: 長期の軸応力度 {round(max(axial_stress), 3)} N/mm² が許容値 {round(long_term_allowable, 3)} N/mm² を超えています。
      en: >-
        The long-term axial stress, {round(max(axial_stress), 3)} N/mm², is over the
        {round(long_term_allowable, 3)} N/mm² allowed.
    source: brick 計算例4

  overload_is_not_hidden:
    per: panels
    when: risk == 'low'
    require: max(long_term_ratio) <= 1
    about: panels
    message:
      ja: 地震に対する危険性は低いものの、この壁は長期の許容応力度を超えています。これは判定に含まれないので、別に検討してください。
      en: The seismic risk is low, but this wall is over its long-term limit. The verdict leaves that out, so examine it.
    source: brick 計算例4

  coefficients_need_other:
    per: panels
    when: given(panels.coefficient_top) or given(panels.coefficient_middle) or given(panels.coefficient_base)
    require: panels.support == 'other'
    severity: error
    about: panels.support
    message:
      ja: モーメントの係数を使うのは支持条件が「その他」のときだけです。「その他」にするか、係数を消してください。
      en: Moment coefficients are used only where the support is other. Set it so, or remove them.
    source: brick 6条

  axial_force_grows:
    per: panels
    require: axial_top <= axial_middle <= axial_base
    severity: error
    about: panels
    message:
      ja: 軸力が下へ行くほど小さくなっています（{axial_top}、{axial_middle}、{axial_base} N）。順序と単位を確認してください。
      en: The axial force falls on the way down ({axial_top}, {axial_middle}, {axial_base} N). Check the order and units.
    source: brick 6条

  short_span_verified:
    per: panels
    rows: [panels]
    when: panels.support == 'pinned' and given(storey_height)
    require: panel_span >= 1000 * storey_height
    severity: info
    about: panels.span
    message:
      ja: スパンを階高より短くしています。臥梁のねじり抵抗を別に確認してください。
      en: The span is shorter than the storey. Verify separately that the ring beam resists the torsion.
    source: brick 6条

  fixity_verified:
    per: panels
    require: panels.support != 'fixed'
    severity: info
    about: panels.support
    message:
      ja: 両端固定としています。臥梁と壁の一体性と、端部のモーメントの釣り合いを別に確認してください。
      en: >-
        The ends are taken as fixed. Verify separately that wall and ring beam act as one, and what resists the end
        moments.
    source: brick 6条

  top_is_held:
    per: panels
    when: storey >= storey_count and given(rigid_roof) and not rigid_roof
    require: panels.support not in ['pinned', 'fixed']
    about: panels.support
    message:
      ja: 屋根面が剛床でないのに、壁の頂部を支点としています。臥梁の面外応力を別に検討するか、片持ちとしてください。
      en: >-
        The roof is not rigid, yet the wall is taken as held at its top. Check the ring beam sideways, or use a
        cantilever.
    source: brick 資料4

  span_assumed:
    when: given(panels)
    require: all(given(panels.span))
    severity: info
    about: panels.span
    message:
      ja: 「有効曲げスパン」のない壁は、スパンを階高から求めました。
      en: A panel with no span of its own takes it from the height of the storey.
    source: brick 6条

  span_fits_walls:
    per: [storey, direction]
    rows: [panels]
    when: any(given(walls.height)) and not all(given(panels.span))
    require: max(panel_span) >= 0.9 * max(walls.height, where=given(walls.height))
    about: panels.span
    message:
      ja: >-
        壁リストには高さ {max(walls.height, where=given(walls.height))} mm の壁がありますが、面外の検討はスパン {max(panel_span)} mm までです。
        高い壁も、「有効曲げスパン」を記入して検討してください。
      en: >-
        The schedule has a wall {max(walls.height, where=given(walls.height))} mm high, but no panel spans more than
        {max(panel_span)} mm. Check the tall wall too, and give its span.
    source: brick 6条
