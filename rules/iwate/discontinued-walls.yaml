# Items 1-18 and 3-4 with 別紙2: the axial force in a column under a discontinued wall.
dimensions:
  line: {label: {ja: フレーム, en: Frame line}, aliases: [通り], type: text}

inputs:
  wall_frames:
    label: {ja: 下階で壁が抜けるフレーム, en: Frames with a discontinued wall}
    keys: [storey, direction, line]
    note:
      ja: 壁が抜けた最も下の階から最上階まで、1階ごとに記入します。
      en: Give a row for every storey, from the lowest that has no wall up to the top.
    source: iwate 1-18 (2010-06-04), 別紙2
    columns:
      wall:
        label: {ja: この階の壁, en: Wall on this storey}
        choices:
          bounded: {ja: 両側柱付き壁, en: wall between two columns}
          wing: {ja: 袖壁付き柱, en: column with a wing wall}
          none: {ja: 壁なし, en: no wall}
      wall_strength:
        label: {ja: 壁の保有せん断力, en: Strength of the wall}
        symbol: wQu
        unit: kN
        over: 0
        max: 100000
        plausible:
          min: 300
          max: 20000
          reason:
            ja: 1つのフレームの壁の耐力は、数千 kN ほどです。
            en: The wall of one frame carries some thousands of kN.
      column_strength:
        label: {ja: 独立柱の保有せん断力の和, en: Total strength of the free columns}
        symbol: ΣcQu
        unit: kN
        over: 0
        max: 100000
        plausible:
          min: 100
          max: 8000
          reason: {ja: 柱1本の耐力は、数百 kN ほどです。, en: One column carries some hundreds of kN.}
      beam_flexure:
        label: {ja: 上の梁の曲げ終局時せん断力, en: Shear at yield of the beam above}
        symbol: Qmu
        unit: kN
        over: 0
        plausible:
          min: 60
          max: 2500
          reason: {ja: はり1本の耐力は、数百 kN ほどです。, en: One beam carries some hundreds of kN.}
      beam_shear:
        label: {ja: 上の梁のせん断終局強度, en: Shear strength of the beam above}
        symbol: Qsu
        unit: kN
        over: 0
        plausible:
          min: 60
          max: 2500
          reason: {ja: はり1本の耐力は、数百 kN ほどです。, en: One beam carries some hundreds of kN.}
  wall_columns:
    label: {ja: 下階壁抜け柱, en: Columns under a discontinued wall}
    keys: [storey, direction, line, member]
    note:
      ja: 圧縮側になる柱ごとに1行です。符号は部材表と同じにします。
      en: One row for each column that goes into compression, under the name that it has in the schedule.
    source: iwate 3-4 (2010-06-04), 別紙2
    columns:
      width:
        label: {ja: 柱幅, en: Width}
        symbol: b
        unit: mm
        min: 100
        max: 5000
        plausible:
          min: 250
          max: 1500
          reason: {ja: 柱の断面は 400〜900 mm がほとんどです。, en: Nearly all columns measure 400 to 900 mm.}
      depth:
        label: {ja: 柱せい, en: Depth}
        symbol: D
        unit: mm
        min: 100
        max: 5000
        plausible:
          min: 250
          max: 1500
          reason: {ja: 柱の断面は 400〜900 mm がほとんどです。, en: Nearly all columns measure 400 to 900 mm.}
      hoop_pitch:
        label: {ja: 帯筋の間隔, en: Hoop pitch}
        symbol: s
        unit: mm
        min: 30
        max: 1000
        plausible:
          min: 50
          max: 400
          reason:
            ja: 帯筋の間隔は 100〜300 mm がほとんどです。
            en: Nearly all hoops are 100 to 300 mm apart.
      NL:
        label: {ja: 長期軸力, en: Long-term axial force}
        symbol: NL
        unit: kN
        over: 0
        max: 100000
        acknowledge: {no-plausible-range: A check holds it against the column's section.}
      NE0:
        label: {ja: Co = 0.2 での付加軸力, en: Seismic axial force at Co = 0.2}
        symbol: NE0
        unit: kN
        over: 0
        max: 100000
        acknowledge: {no-plausible-range: A check holds it against the long-term force.}
      span:
        label: {ja: 引張側の柱までの距離, en: Distance to the tension column}
        symbol: L
        unit: m
        min: 1
        max: 50
        plausible:
          min: 2
          max: 20
          reason: {ja: 柱の間隔は 4〜12 m がほとんどです。, en: Nearly all columns are 4 to 12 m apart.}
      tension_NL:
        label: {ja: 引張側の柱の長期軸力, en: Long-term force in the tension column}
        symbol: NLt
        unit: kN
        min: 0
        plausible:
          min: 150
          max: 8000
          reason:
            ja: 柱1本の長期軸力は、数百から数千 kN です。
            en: One column carries hundreds or thousands of kN.
      bar_area:
        label: {ja: 引張側の柱の主筋全断面積, en: Area of all its main bars}
        symbol: ag
        unit: mm2
        min: 200
        max: 100000
        plausible:
          min: 1000
          max: 25000
          reason:
            ja: 柱の主筋は、D19 が 8 本で 2,300 mm² ほどです。
            en: Eight D19 bars come to about 2,300 mm².
      bar: {label: {ja: 主筋の種別, en: Grade of those bars}, choices: [SR24, SS39, SD30, SD35]}

rules:
  # The frame
  under_wing_walls:
    label: {ja: 上階が袖壁付き柱（対象②）, en: "Under wing walls, the second kind"}
    per: [direction, line]
    formula: any(wall_frames.wall == 'wing') and not any(wall_frames.wall == 'bounded')
    note:
      ja: 両側柱付き壁の階が1つでもあれば対象①とします。その壁が軸力を伝えるので、梁の耐力では頭打ちになりません。
      en: >-
        A frame with a full wall on any storey is of the first kind. That wall delivers axial force, so the beams set
        no limit on it.
    source: iwate 1-18 (2010-06-04)

  column_contribution:
    label: {ja: 柱の強度寄与係数, en: Contribution factor of the columns}
    symbol: α
    per: wall_frames
    given:
      table: wall_frames
      over: 0
      max: 1
      plausible:
        min: 0.5
        reason: {ja: 検討例の値は 0.7 と 1.0 です。, en: The examples have 0.7 and 1.0.}
    formula: 0.7 if under_wing_walls else 1.0
    display: 2
    note: {ja: 別紙2 の2つの検討例の値です。, en: These are the figures of the two examples in 別紙2.}
    source: iwate 別紙2

  frame_strength:
    label: {ja: フレームの保有せん断力, en: Strength of the frame}
    symbol: ΣαQu
    unit: kN
    per: wall_frames
    table:
      of: wall_frames.wall
      rows:
        - {is: bounded, formula: wall_frames.wall_strength}
        - {is: wing, formula: wall_frames.wall_strength + column_contribution * wall_frames.column_strength}
        - {is: none, formula: column_contribution * wall_frames.column_strength}
    display: 0
    source: iwate 別紙2

  unit_shear:
    label: {ja: Co = 1 の層せん断力, en: Storey shear at Co = 1}
    symbol: qi
    unit: kN
    per: storey
    formula: supported_weight * (diagnosed_storeys + storey_level) / (diagnosed_storeys + 1)
    display: 0
    source: iwate 別紙2

  yield_coefficient:
    label: {ja: 上階の壁が降伏するときの Co, en: Co at which the wall above yields}
    symbol: Co
    per: [direction, line]
    rows: wall_frames
    formula: min(frame_strength / unit_shear, where=wall_frames.wall != 'none')
    display: 2
    note:
      ja: 本文は最下層の壁を基準とします。検討例のとおり、壁のある階の最小値をとります。
      en: The text starts from the lowest wall. As in the examples, the least over the storeys with a wall is taken.
    source: iwate 別紙2

  frame_shear:
    label: {ja: フレームのせん断力, en: Shear in the frame}
    symbol: Q
    unit: kN
    per: wall_frames
    formula: frame_strength if wall_frames.wall == 'none' else yield_coefficient * unit_shear
    display: 0
    source: iwate 別紙2

  overturning_moment:
    label: {ja: 柱の反曲点での転倒モーメント, en: Overturning moment at mid-height of the columns}
    symbol: ΣMT
    unit: kN·m
    per: wall_frames
    formula: sum(frame_shear * storey_height, onward=storey) - frame_shear * storey_height / 2
    display: 0
    source: iwate 別紙2

  # The column
  column_bar_strength:
    label: {ja: 主筋の降伏点強度, en: Yield strength of the main bars}
    symbol: σy
    unit: N/mm2
    per: wall_columns
    given:
      table: wall_columns
      min: 200
      max: 600
      acknowledge: {no-plausible-range: Its possible range is already that of the grades of bar.}
    formula: at(bar_strength, bar_grade=wall_columns.bar)
    source: iwate 1-13 (2003-02-27)

  column_Fc:
    label: {ja: 柱のコンクリート強度, en: Concrete strength of the column}
    symbol: Fc
    unit: N/mm2
    per: wall_columns
    given:
      table: wall_columns
      over: 0
      max: 100
      plausible:
        min: 9
        max: 40
        reason:
          ja: 既存の建物のコンクリート強度は、13.5〜30 N/mm² がほとんどです。
          en: The concrete of nearly all existing buildings has 13.5 to 30 N/mm².
    cases:
      - {when: applies(adopted_strength), formula: adopted_strength}
      - label: {ja: 採用強度がない, en: no strength is adopted}
        refuse:
          ja: この階の採用コンクリート強度が決まりません。コアと設計基準強度を記入するか、柱の行に「柱のコンクリート強度」を記入してください。
          en: >-
            This storey has no adopted concrete strength. Give its cores and design strength, or column_Fc for the
            column.
    display: 1
    source: iwate 1-3 (2003-02-27)

  NE1:
    label: {ja: 上階の壁が降伏するときの付加軸力, en: Added force when the wall above yields}
    symbol: NE1
    unit: kN
    per: wall_columns
    formula: overturning_moment / wall_columns.span
    display: 0
    source: iwate 別紙2 ①

  NE2:
    label: {ja: 引張側の柱が軸降伏するときの付加軸力, en: Added force when the tension column yields}
    symbol: NE2
    unit: kN
    per: wall_columns
    formula: wall_columns.tension_NL + wall_columns.bar_area * column_bar_strength / 1000
    display: 0
    source: iwate 別紙2 ②

  NE3:
    label: {ja: 地震時軸力の6倍, en: Six times the seismic axial force}
    symbol: NE3
    unit: kN
    per: wall_columns
    formula: 6.0 * wall_columns.NE0
    display: 0
    source: iwate 別紙2 ③

  NE4:
    label: {ja: 取り付く梁の耐力で決まる付加軸力, en: Added force that the beams can deliver}
    symbol: NE4
    unit: kN
    per: wall_columns
    rows: wall_columns
    when: under_wing_walls
    formula: sum(min(wall_frames.beam_flexure, wall_frames.beam_shear), onward=storey)
    display: 0
    source: iwate 別紙2 ④

  NE:
    label: {ja: 採用する付加軸力, en: Added axial force adopted}
    symbol: NE
    unit: kN
    per: wall_columns
    rows: wall_columns
    given:
      table: wall_columns
      min: 0
      max: 100000
      plausible:
        min: 300
        max: 15000
        reason:
          ja: 壁の下の柱の付加軸力は、数千 kN ほどです。
          en: A column under a wall takes some thousands of kN more.
    cases:
      - {when: under_wing_walls, formula: "min(NE1, NE2, NE3, NE4)"}
      - {label: {ja: 上階が両側柱付き壁（対象①）, en: "under a full wall, the first kind"}, formula: "min(NE1, NE2, NE3)"}
    display: 0
    note:
      ja: 別紙2 の方法は一例です。別の外力分布やモデルで求めた値を記入することもできます。
      en: The method of 別紙2 is only an example. A figure from another distribution or model may be given.
    source: iwate 3-4 (2010-06-04), 別紙2

  Nu:
    label: {ja: 検討用の軸力, en: Axial force to be checked}
    symbol: Nu
    unit: kN
    per: wall_columns
    formula: wall_columns.NL + NE
    display: 0
    source: iwate 1-18 (2010-06-04), 別紙2

  eta:
    label: {ja: 圧縮軸力比, en: Axial ratio}
    symbol: η
    per: wall_columns
    formula: Nu * 1000 / (wall_columns.width * wall_columns.depth * column_Fc)
    display: 2
    source: iwate 1-18 (2010-06-04), 別紙2
