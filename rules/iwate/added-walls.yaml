# Item 5-6 with 別紙5: the strength of an RC shear wall added in a retrofit.
inputs:
  added_walls:
    label: {ja: 増設耐震壁, en: Added shear walls}
    keys: [storey, direction, member]
    note:
      ja: 部材表に同じ符号の壁を耐力なしで記入すると、ここで求めた耐力が使われます。
      en: List the wall in the schedule under the same name with no strength, and the strength found here is used.
    source: iwate 5-6 (2005-03-11), 別紙5
    columns:
      opening_ratio:
        label: {ja: 等価開口周比（無開口は 0）, en: "Equivalent opening ratio, 0 for none"}
        symbol: β
        min: 0
        max: 1
        acknowledge: {no-plausible-range: An opening may be of any size.}
      wQsu0:
        label: {ja: 一体打ちとしたときのせん断耐力, en: Shear strength if cast as one}
        symbol: wQsu0
        unit: kN
        over: 0
        plausible:
          min: 300
          max: 15000
          reason:
            ja: 1スパンの壁の耐力は、1,000〜5,000 kN ほどです。
            en: A wall of one bay carries about 1,000 to 5,000 kN.
      phi:
        label: {ja: 増設壁の低減係数, en: Reduction for an added wall}
        symbol: φ
        over: 0
        max: 1
        plausible:
          min: 0.5
          reason: {ja: 低減は、1〜3 割ほどです。, en: The reduction is one to three tenths.}
      thickness:
        label: {ja: 壁厚, en: Thickness}
        symbol: tw
        unit: mm
        min: 50
        max: 2000
        plausible:
          min: 120
          max: 600
          reason:
            ja: 増設壁の厚さは 150〜300 mm がほとんどです。
            en: Nearly all added walls are 150 to 300 mm thick.
      clear_length:
        label: {ja: 内法長さ, en: Clear length}
        symbol: l′
        unit: mm
        min: 300
        max: 50000
        plausible:
          min: 1500
          max: 15000
          reason: {ja: 増設壁は、1スパンの長さです。, en: An added wall is as long as its bay.}
      pw:
        label: {ja: 壁筋比, en: Ratio of wall bars}
        symbol: pw
        over: 0
        max: 0.05
        plausible:
          min: 0.002
          max: 0.015
          reason:
            ja: 壁筋比は 0.25〜1.2% ほどです。
            en: Wall bars make up about 0.25 to 1.2% of the section.
      bar_yield:
        label: {ja: 壁筋の降伏点強度, en: Yield strength of the wall bars}
        symbol: wσy
        unit: N/mm2
        min: 200
        max: 600
        acknowledge: {no-plausible-range: Its possible range is already that of the grades of bar.}
      Fcw:
        label: {ja: 壁のコンクリート強度, en: Concrete strength of the wall}
        symbol: Fcw
        unit: N/mm2
        over: 0
        max: 100
        plausible:
          min: 15
          max: 45
          reason:
            ja: 増設壁のコンクリートは 21〜30 N/mm² がほとんどです。
            en: The concrete of nearly all added walls has 21 to 30 N/mm².
      Qc:
        label: {ja: 柱1本の耐力, en: Strength of one column}
        symbol: Qc
        unit: kN
        over: 0
        plausible:
          min: 50
          max: 3000
          reason: {ja: 柱1本の耐力は、数百 kN ほどです。, en: One column carries some hundreds of kN.}
      alpha:
        label: {ja: 柱の耐力の低減係数, en: Reduction for that column}
        symbol: α
        over: 0
        max: 1
        plausible:
          min: 0.5
          reason: {ja: 低減は、1〜3 割ほどです。, en: The reduction is one to three tenths.}
      pQc:
        label: {ja: 柱のパンチングシア耐力, en: Punching strength of a column}
        symbol: pQc
        unit: kN
        over: 0
        plausible:
          min: 100
          max: 6000
          reason:
            ja: 柱1本のパンチングシア耐力は、1,000 kN 前後です。
            en: The punching strength of one column is around 1,000 kN.
      Qj_top:
        label: {ja: 梁下面の接合材の耐力, en: Strength of the joint at the top}
        symbol: Qj1
        unit: kN
        over: 0
        plausible:
          min: 200
          max: 10000
          reason:
            ja: 1スパンの接合材の耐力は、数百から数千 kN です。
            en: The anchors of one bay carry hundreds or thousands of kN.
      Qj_bottom:
        label: {ja: 梁上面の接合材の耐力, en: Strength of the joint at the bottom}
        symbol: Qj2
        unit: kN
        over: 0
        plausible:
          min: 200
          max: 10000
          reason:
            ja: 1スパンの接合材の耐力は、数百から数千 kN です。
            en: The anchors of one bay carry hundreds or thousands of kN.
      Qj_lost:
        label: {ja: 開口で控除される接合材の耐力, en: Joint strength lost to the opening}
        symbol: ΔQj
        unit: kN
        min: 0
        plausible:
          max: 3000
          reason: {ja: 開口で失われるのは、接合材の一部です。, en: An opening takes only some of the anchors.}
      wQmu:
        label: {ja: 壁の曲げ終局時のせん断力, en: Shear at the wall's flexural capacity}
        symbol: wQmu
        unit: kN
        over: 0
        plausible:
          min: 300
          max: 15000
          reason:
            ja: 1スパンの壁の耐力は、1,000〜5,000 kN ほどです。
            en: A wall of one bay carries about 1,000 to 5,000 kN.
        note:
          ja: 原則として壁筋は算入しません。算入する場合は、アンカーの引抜き耐力までとします。
          en: Wall bars are left out as a rule. If counted, they give no more than their anchors can hold.
      QMu1:
        label: {ja: 開口の一方のそで壁付き柱の曲げによるせん断力, en: Shear at yield of the column on one side of the opening}
        symbol: QMu1
        unit: kN
        over: 0
        plausible:
          min: 50
          max: 3000
          reason: {ja: 柱1本の耐力は、数百 kN ほどです。, en: One column carries some hundreds of kN.}
        note:
          ja: 引張側のそで壁は無視し、圧縮側のそで壁を考慮するときは 0.8 を乗じます。
          en: A wing wall in tension is ignored. Where one in compression is counted, multiply by 0.8.
      QMu2:
        label: {ja: 他方の柱の曲げによるせん断力, en: Shear at yield of the column on the other side}
        symbol: QMu2
        unit: kN
        over: 0
        plausible:
          min: 50
          max: 3000
          reason: {ja: 柱1本の耐力は、数百 kN ほどです。, en: One column carries some hundreds of kN.}

replace:
  scheduled_strength:
    rows: members
    cases:
      - {when: applies(added_wall_strength), formula: added_wall_strength}
      - {label: {ja: 断面積から, en: from the area}, formula: members.area * member_unit_strength / 1000}
    source: iwate 5-6 (2005-03-11)

rules:
  opening_factor:
    label: {ja: 開口による低減率, en: Reduction for the opening}
    symbol: γ
    per: added_walls
    table:
      of: added_walls.opening_ratio
      rows:
        - {up_to: 0.4, formula: 1 - added_walls.opening_ratio}
        - over: 0.4
          refuse:
            ja: γ が 0.6 未満の壁は耐震壁として扱えません。「増設耐震壁」から除き、そで壁付き柱などとして部材表に記入してください。
            en: >-
              With γ under 0.6 this is no shear wall. Take it out of added_walls, and schedule it as columns with wing
              walls.
    display: 2
    source: iwate 別紙5 3

  panel_strength:
    label: {ja: 壁板のせん断耐力, en: Shear strength of the panel}
    symbol: wQ′su
    unit: kN
    per: added_walls
    formula: >-
      max(added_walls.pw * added_walls.bar_yield, added_walls.Fcw / 20 + 0.5 * added_walls.pw * added_walls.bar_yield)
      * added_walls.thickness * added_walls.clear_length / 1000
    display: 0
    source: iwate 別紙5 2

  wQsu1:
    label: {ja: 一体の壁としての耐力, en: Strength as one wall}
    symbol: wQsu1
    unit: kN
    per: added_walls
    formula: opening_factor * added_walls.wQsu0
    display: 0
    source: iwate 別紙5 ①

  wQsu2:
    label: {ja: 壁板と柱の耐力の和, en: Strength of the panel and the columns}
    symbol: wQsu2
    unit: kN
    per: added_walls
    formula: opening_factor * panel_strength + 2 * added_walls.alpha * added_walls.Qc
    display: 0
    source: iwate 別紙5 ②

  wQsu3:
    label: {ja: 接合部で決まる耐力, en: Strength that the joint allows}
    symbol: wQsu3
    unit: kN
    per: added_walls
    formula: min(added_walls.Qj_top, added_walls.Qj_bottom) + added_walls.pQc + added_walls.alpha * added_walls.Qc
    display: 0
    source: iwate 別紙5 ③

  wQsu30:
    label: {ja: 無開口としたときの接合部の耐力, en: "Strength of the joint, were there no opening"}
    symbol: wQsu30
    unit: kN
    per: added_walls
    when: added_walls.opening_ratio > 0
    formula: wQsu3 + added_walls.Qj_lost
    display: 0
    source: iwate 別紙5 3

  wQsu:
    label: {ja: 増設壁のせん断耐力, en: Shear strength of the added wall}
    symbol: wQsu
    unit: kN
    per: added_walls
    rows: added_walls
    cases:
      - when: added_walls.opening_ratio == 0
        cases:
          - {when: wQsu3 >= added_walls.wQsu0, formula: added_walls.phi * wQsu1}
          - {label: {ja: 接合部が弱い, en: the joint is weaker}, formula: "min(added_walls.phi * wQsu1, wQsu2, wQsu3)"}
        source: iwate 別紙5 2
      - label: {ja: 有開口, en: with an opening}
        cases:
          - {when: wQsu30 >= added_walls.wQsu0, formula: "min(wQsu1, wQsu3)"}
          - {label: {ja: 接合部が弱い, en: the joint is weaker}, formula: "min(wQsu1, wQsu2, wQsu3)"}
        note: {ja: 有開口の式には φ がありません。原文のとおりとします。, en: "The formula with an opening has no φ, and is kept so."}
        source: iwate 別紙5 3
    display: 0
    source: iwate 5-6 (2005-03-11), 別紙5

  added_wall_strength:
    label: {ja: 増設壁の終局強度, en: Strength of the added wall}
    symbol: wQu
    unit: kN
    per: added_walls
    formula: min(wQsu, added_walls.wQmu)
    display: 0
    source: iwate 5-6 (2005-03-11), 別紙5

checks:
  added_wall_in_the_schedule:
    per: added_walls
    rows: added_walls
    require: from_members and given(members.kind)
    about: added_walls
    message:
      ja: せん断耐力は {wQsu} kN ですが、E0 には算入していません。算入するには、同じ符号で部材表に記入します。
      en: >-
        Its shear strength is {wQsu} kN, but E0 does not count it. For that, list it in the schedule under the same
        name.
    source: iwate 5-6 (2005-03-11)

  added_wall_not_overrated:
    per: added_walls
    rows: added_walls
    when: given(members.strength)
    require: members.strength <= added_wall_strength
    about: members.strength
    message:
      ja: 部材表の耐力を使いましたが、別紙5 による {added_wall_strength} kN を上回っています。
      en: The strength in the schedule is used, but it is above the {added_wall_strength} kN that 別紙5 gives.
    source: iwate 5-6 (2005-03-11)

  added_wall_fails_as_scheduled:
    per: added_walls
    rows: added_walls
    when: given(members.kind) and member_F > 1
    require: added_walls.wQmu < wQsu
    severity: error
    about: members.F
    message:
      ja: この壁は曲げ降伏の前にせん断破壊します（wQsu = {wQsu} kN）。部材表ではせん断壁（F = 1.0）にしてください。
      en: This wall fails in shear, at {wQsu} kN, before it yields. Schedule it as a shear wall with F = 1.0.
    source: iwate 5-6 (2005-03-11)

  opening_needs_no_design:
    per: added_walls
    when: added_walls.opening_ratio > 0
    require: given(added_walls.QMu1) and added_walls.QMu1 + added_walls.QMu2 >= wQsu
    about: added_walls
    message:
      ja: QMu1 + QMu2 ≥ wQsu = {wQsu} kN を確かめられません。この耐力を見込むには、開口補強筋を計算で決めてください。
      en: >-
        QMu1 + QMu2 is not shown to reach wQsu, {wQsu} kN. To rely on that strength, design the bars around the opening.
    source: iwate 別紙5 3 3)
