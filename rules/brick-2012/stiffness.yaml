# 表5(2) and (3): SD2 from eccentricity and stiffness, and the shape index SD.
inputs:
  walls.position:
    label: {ja: 通りの座標, en: Position of its line}
    symbol: c
    unit: mm
    min: -1000000
    max: 1000000
    acknowledge: {no-plausible-range: A coordinate depends on the origin chosen.}
    note: {ja: X方向の壁は Y座標、Y方向の壁は X座標です。, en: "The y of a wall along X, and the x of one along Y."}
  walls.clear_height:
    label: {ja: 内法高さ, en: Clear height}
    symbol: h0
    unit: mm
    min: 100
    max: 30000
    plausible:
      min: 400
      max: 15000
      reason:
        ja: 内法高さは、小窓の高さから階の高さまでです。
        en: The clear height is between that of a small window and that of a storey.
  walls.rotation_factor:
    label: {ja: 基礎の回転による剛性の低減率, en: Share of the stiffness left after footing rotation}
    symbol: β
    over: 0
    max: 1
    default:
      value: 1
      reason:
        ja: 規準の抜粋に式がないため、基礎の回転は見込んでいません。学校校舎の張り間方向では考慮が必要です。
        en: >-
          The standard's excerpt has no formula for footing rotation, so none is allowed for. It matters across the
          span of a school block.
      source: brick 計算例5
    plausible:
      min: 0.1
      reason:
        ja: 基礎の回転で剛性が1桁下がることは、まずありません。
        en: Footing rotation seldom takes nine tenths of the stiffness.

replace:
  element_stiffness:
    label: {ja: 壁の水平剛性（E で割った値）, en: "Stiffness of the wall, over E"}
    symbol: Dw/E
    unit: mm
    per: walls
    cases:
      - when: wall_counts
        formula: >-
          walls.rotation_factor * walls.thickness * walls.length
          / (clear_height * ((clear_height / walls.length) ** 2 + 5.5))
      - {label: {ja: 耐震壁ではない, en: not a shear wall}, value: 0}
    display: 1
    note:
      ja: 偏心率と剛性率は剛性の比で決まるため、ヤング率 E は省きます。4条を満たす壁だけを算入します。
      en: Only ratios of stiffness are used, so the modulus E is left out. Only walls that meet article 4 count.
    source: brick 計算例5 (3.18)

  element_position:
    label: {ja: 壁の座標, en: Position of the wall}
    per: walls
    formula: walls.position
    source: brick 計算例5

  # A direction in which no wall counts has no centre of rigidity, and neither ratio.
  rigidity_centre: {when: storey_stiffness > 0, source: brick 計算例5}
  eccentric_distance: {when: not has_no_stiffness, source: brick 計算例5}
  torsional_radius: {when: not has_no_stiffness, source: brick 計算例5}
  Re: {when: not has_no_stiffness, source: notice-1792}
  Rs: {when: not has_no_stiffness, source: notice-1792}

  torsional_stiffness:
    formula: sum(element_stiffness * (element_position - rigidity_centre) ** 2 if element_stiffness > 0 else 0)
    note:
      ja: 剛心まわりに合計します。石造の診断報告書は原点まわりに合計していて、これは誤りです。
      en: It is summed about the centre of rigidity. The museum report sums about the origin, which is a slip.
    source: brick 計算例5

rules:
  has_no_stiffness:
    label: {ja: 剛性を見込める壁がない, en: No wall listed gives any stiffness}
    per: [storey, direction]
    rows: [storeys, frame]
    formula: count(walls) > 0 and not given(frame.Aw) and storey_stiffness == 0
    source: brick 4条

  clear_height:
    label: {ja: 壁の内法高さ, en: Clear height of the wall}
    symbol: h0
    unit: mm
    per: walls
    given: walls.clear_height
    formula: mean_opening_height
    display: 0
    note:
      ja: 臥梁と腰壁は変形しないとするので、記入がなければ開口部の高さとします。
      en: Ring beams and spandrels are taken as rigid, so the opening height stands in where none is given.
    source: brick 計算例5 図3.9

  G_l:
    label: {ja: l 偏心率のグレード, en: "Grade l, eccentricity"}
    symbol: Gl
    per: [storey, direction]
    formula: 1 / Fe
    display: 2
    note:
      ja: 表は Fe と G の関係を示していません。SD は Fes の逆数に当たるので（7条 解説2）、G = 1/Fe とします。
      en: The table does not say how G follows from Fe. SD stands in for 1/Fes (commentary on 7.2), so G = 1/Fe.
    source: brick 表5(2) l

  G_n:
    label: {ja: n 剛性率のグレード, en: "Grade n, stiffness ratio"}
    symbol: Gn
    per: [storey, direction]
    formula: 1 / Fs
    display: 2
    note:
      ja: l と同じく逆数とします。石造の診断報告書の値（Fs 1.06 で 0.94）とも合います。
      en: The reciprocal, as for item l. The stone museum report agrees, with 0.94 for an Fs of 1.06.
    source: brick 表5(2) n

  R_l:
    label: {ja: 項目 l のレンジ調整係数, en: Weight of item l}
    symbol: Rl
    value: 1.00
    display: 2
    source: brick 表5 (2)

  R_n:
    label: {ja: 項目 n のレンジ調整係数, en: Weight of item n}
    symbol: Rn
    value: 1.00
    display: 2
    source: brick 表5 (2)

  SD2:
    label: {ja: 平面・断面剛性による指標, en: Shape index for stiffness}
    symbol: SD2
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given:
      table: frame
      over: 0
      max: 1
      plausible:
        min: 0.33
        reason:
          ja: 偏心率と剛性率の割増しが両方とも最大のときに 1/3 です。
          en: It is 1/3 where eccentricity and stiffness both take their greatest factors.
    cases:
      - {when: given(frame.Fes), formula: 1 / Fes}
      - when: has_no_stiffness
        value: 1/3
        note:
          ja: 偏心率も剛性率も定まらないため、割増しが最大の値（Fe = 1.5、Fs = 2）とします。耐力がないので Is は 0 です。
          en: >-
            Neither ratio can be found, so the greatest factors stand in (Fe = 1.5, Fs = 2). With no strength, Is is 0
            in any case.
      - label: {ja: 偏心率と剛性率から, en: from eccentricity and stiffness}
        formula: (1 - (1 - G_l) * R_l) * (1 - (1 - G_n) * R_n)
    display: 3
    source: brick 表5(2)

  SD:
    label: {ja: 形状指標, en: Shape index}
    symbol: SD
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given:
      table: frame
      over: 0
      max: 1.2
      plausible:
        min: 0.25
        reason:
          ja: 形状と剛性の両方が極端に悪くなければ、これを下回りません。
          en: Only a very poor shape together with very poor stiffness gives less.
    formula: SD1 * SD2
    display: 3
    item: {neutral: 1}
    source: brick 表5(3)

checks:
  stiffness_from_walls:
    require: not given(elements)
    severity: error
    about: elements
    message:
      ja: この規準では剛性を壁リストから求めます。「剛性を持つ要素」を消して壁リストに「通りの座標」を記入するか、Re と Rs を記入してください。
      en: Stiffness comes from the wall schedule here. Remove elements, and give each wall a position, or give Re and Rs.
    source: brick 計算例5

  stiffness_set_aside:
    per: [storey, direction]
    rows: [frame]
    when: given(frame.SD) or given(frame.SD2) or given(frame.Fes)
    require: >-
      not (given(frame.Re) or given(frame.Rs) or given(frame.drift) or given(frame.mass_centre) or count(masses) > 0
      or (given(frame.SD) and (given(frame.SD1) or given(frame.SD2)))
      or (given(frame.Fes) and (given(frame.SD) or given(frame.SD2))))
    about: frame
    message:
      ja: SD、SD2、Fes の順に記入値を優先し、その元になる値（偏心率、剛性率、重心など）は使いません。不要なほうを消してください。
      en: >-
        A given SD, SD2 or Fes is used, in that order, and what it would be derived from (eccentricity, stiffness,
        masses) is not. Remove whichever you do not mean.
    source: brick 表5(2)

  masses_are_those_supported:
    per: storey
    rows: [masses]
    when: is_listed
    require: abs(sum(masses.weight) / supported_weight - 1) <= 0.1
    about: masses.weight
    doubt: always
    message:
      ja: >-
        重心を求める重量の合計 {round(sum(masses.weight), 1)} kN が、この階の支える重量 {round(supported_weight, 1)} kN と 1 割を超えて
        違います。この階より上の重量がすべて入っているか、ほかの階の重量が混じっていないか確認してください。
      en: >-
        The masses that set the centre total {round(sum(masses.weight), 1)} kN, over a tenth away from the
        {round(supported_weight, 1)} kN that this storey supports. Check that they are all that it carries, and no more.
    source: brick 表5(2) l

  eccentricity_fits_walls:
    per: frame
    when: >-
      given(frame.Re) and count(walls) > 0 and all(given(walls.position), over=[direction, wall])
      and (count(masses) > 0 or given(frame.mass_centre)) and storey_stiffness > 0 and torsional_stiffness > 0
    require: frame.Re >= eccentric_distance / torsional_radius - 0.05
    about: frame.Re
    doubt: always
    message:
      ja: 記入された偏心率 {frame.Re} を使いましたが、重心と壁の配置から求めると {round(eccentric_distance / torsional_radius, 2)} です。
      en: >-
        The eccentricity given, {frame.Re}, is used, but the masses and the walls make it
        {round(eccentric_distance / torsional_radius, 2)}.
    source: brick 表5(2) l
