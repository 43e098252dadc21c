# Article 4 and article 7.4: which walls count, and the lateral strength that they give.
dimensions:
  wall: {label: {ja: 壁符号, en: Wall}, type: text, column: name}

inputs:
  walls:
    label: {ja: 壁リスト, en: Wall schedule}
    keys: [storey, direction, wall]
    note:
      ja: 開口部で区切られた壁ごとに1行です。方向は壁の長さの方向です。
      en: One row for each length of wall between openings. Its direction is that in which it runs.
    source: brick 4条
    columns:
      length:
        label: {ja: 壁の長さ, en: Length}
        symbol: l
        unit: mm
        min: 50
        max: 200000
        plausible:
          min: 250
          max: 60000
          reason:
            ja: 開口の間の壁は、短くても煉瓦1枚分、長くても建物の一辺までです。
            en: A wall between openings runs from one brick to the side of a building.
      thickness:
        label: {ja: 壁厚, en: Thickness}
        symbol: t
        unit: mm
        min: 50
        max: 3000
        plausible:
          min: 90
          max: 1200
          reason:
            ja: 組積造の壁厚は、半枚積みの 100 mm から 1 m 程度までです。
            en: Masonry walls run from half a brick, 100 mm, to about a metre.
      opening_height:
        label: {ja: 開口部の高さ, en: Opening height}
        symbol: h1
        unit: mm
        min: 0
        max: 30000
        plausible:
          max: 7000
          reason:
            ja: 開口部は、大きな出入口でも高さ数 m です。
            en: Even a great doorway is a few metres high.
        note:
          ja: 両側の平均です。「反対側の開口部の高さ」か「端部の壁」を記入するときは片側の値です。開口のない壁は 0 とします。
          en: >-
            The mean of the two sides, or one side's where other_opening_height or end_wall is given. Write 0 for a
            wall with no opening beside it.
      other_opening_height:
        label: {ja: 反対側の開口部の高さ, en: Opening height on the other side}
        symbol: h2
        unit: mm
        min: 100
        max: 30000
        plausible:
          min: 300
          max: 7000
          reason:
            ja: 開口部の高さは、小窓の 0.3 m から大きな出入口の数 m までです。
            en: Openings run from a small window, 0.3 m high, to a doorway of a few metres.
      end_wall:
        label: {ja: 端部の壁, en: At the end of its line}
        type: boolean
        default:
          value: false
          reason:
            ja: 記入された開口部の高さを、両側の平均とみます。端部の壁では、片側に積み高をとるため耐力が下がることがあります。
            en: >-
              The opening height given is taken as the mean of both sides. An end wall has the height of the masonry on
              one side, which can lower its strength.
          source: brick 7条4
          quiet: true
      height:
        label: {ja: 積み高, en: Height of the masonry}
        symbol: H
        unit: mm
        min: 100
        max: 30000
        plausible:
          min: 1200
          max: 15000
          reason:
            ja: 1つの階の壁の高さは、妻壁を含めても十数 m までです。
            en: The wall of one storey is under 15 m high, even with a gable.
      through_joint:
        label: {ja: たての貫通目地がある, en: Has an unbroken vertical joint}
        type: boolean
        default:
          value: false
          reason: {ja: 普通の積み方では、たての目地は通りません。, en: The usual bonds break every vertical joint.}
          source: brick 4条2
          quiet: true

rules:
  wall_height:
    label: {ja: 壁の高さ, en: Height of the wall}
    symbol: H
    unit: mm
    per: walls
    rows: [walls]
    given: walls.height
    formula: 1000 * storey_height
    display: 0
    note: {ja: 積み高の記入がなければ階高とします。, en: The storey height stands in where the wall's own is not given.}
    source: brick 4条1

  mean_opening_height:
    label: {ja: 両側の開口部の平均高さ, en: Mean height of the openings beside it}
    symbol: h
    unit: mm
    per: walls
    cases:
      - when: walls.opening_height == 0
        label: {ja: 開口のない壁, en: no opening}
        formula: wall_height
        note: {ja: 両側とも端部なので積み高とします。, en: "Both sides are ends, so the height of the masonry is taken."}
      - when: given(walls.other_opening_height)
        formula: (walls.opening_height + walls.other_opening_height) / 2
      - when: walls.end_wall
        label: {ja: 端部の壁, en: end wall}
        formula: (walls.opening_height + wall_height) / 2
      - {label: {ja: 記入された平均, en: the mean as given}, formula: walls.opening_height}
    display: 0
    source: brick 7条4

  thick_enough:
    label: {ja: 厚さの条件, en: Thick enough}
    per: walls
    rows: [walls]
    cases:
      - when: >-
          not (given(walls.height) or given(storey_height)) and given(height) and walls.thickness >= 1000 * height / 25
        label: {ja: 建物の高さに対しても足りるので、壁の高さによらない, en: enough even for the height of the building}
        formula: walls.thickness >= 200
      - label: {ja: 壁の高さによる, en: by the height of the wall}
        formula: walls.thickness >= 200 and walls.thickness >= wall_height / 25
    source: brick 4条1

  in_one_piece:
    label: {ja: 一体の壁, en: In one piece}
    per: walls
    formula: not walls.through_joint
    source: brick 4条2

  long_enough:
    label: {ja: 長さの条件, en: Long enough}
    per: walls
    formula: walls.length >= 600
    note:
      ja: 計算例は、開口部の高さの 30% 以上という条件と、対隣壁の間隔の条件も挙げています。4条にはないので課しません。
      en: >-
        The worked example also asks for 30% of the opening height, and limits the spacing of cross walls. Article 4
        has neither, so they are not imposed.
    source: brick 4条3

  wall_counts:
    label: {ja: 耐震壁の判定, en: Counts as a shear wall}
    per: walls
    formula: thick_enough and in_one_piece and long_enough
    choices:
      true: {ja: 耐震壁, en: counts}
      false: {ja: 算入しない, en: does not count}
    source: brick 4条

  wall_slenderness:
    label: {ja: 開口部の高さと壁の長さの比, en: Opening height over wall length}
    symbol: h/l
    per: walls
    formula: mean_opening_height / walls.length
    display: 3
    source: brick 7条4

  alpha:
    label: {ja: 高さと幅の比による低減係数, en: Reduction for slenderness}
    symbol: α
    per: walls
    interpolate: {of: wall_slenderness, points: [[2, 1.0], [3, 0.0]], monotonic: decreasing}
    display: 3
    source: brick 7条4

  effective_area:
    label: {ja: 壁の有効断面積, en: Effective section of the wall}
    symbol: α·A
    unit: mm2
    per: walls
    cases:
      - {when: wall_counts, formula: alpha * walls.length * walls.thickness}
      - {label: {ja: 耐震壁ではない, en: not a shear wall}, value: 0}
    display: 0
    source: brick 7条4

  wall_area:
    label: {ja: 壁の有効断面積の合計, en: Total effective section}
    symbol: Σα·A
    unit: mm2
    per: [storey, direction]
    formula: sum(effective_area)
    display: 0
    source: brick 7条4

  Aw:
    label: {ja: 壁の水平断面積, en: Wall section}
    symbol: Aw
    unit: m2
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    given:
      table: frame
      min: 0
      max: 2000
      plausible:
        max: 300
        reason:
          ja: 1つの階・方向の壁の断面積は、大きな倉庫でも 100 m² 程度です。
          en: Even a large warehouse has about 100 m² of wall in one storey and direction.
    formula: wall_area / 1000000
    display: 3
    item: true
    note:
      ja: α は壁ごとに異なるため、Aw は α を乗じた後の合計とします。記入する場合も同じです。
      en: α differs from wall to wall, so Aw is the total after α. A given Aw is read in the same way.
    source: brick 7条4

  Qu:
    label: {ja: 保有水平耐力, en: Lateral strength}
    symbol: Qu
    unit: kN
    per: [storey, direction]
    rows: [Aw]
    formula: 1000 * Aw * storey_tau_w
    display: 1
    source: brick 7条4 (7)

checks:
  wall_left_out:
    per: walls
    when: in_one_piece and not given(frame.Aw)
    rows: [walls]
    require: wall_counts
    severity: info
    about: walls.length
    message:
      ja: 長さ {walls.length} mm、厚さ {walls.thickness} mm のこの壁は耐震壁の条件を満たさないため、算入しません。
      en: >-
        This wall, {walls.length} mm long and {walls.thickness} mm thick, does not qualify as a shear wall and is left
        out.
    source: brick 4条

  split_at_through_joint:
    per: walls
    require: in_one_piece
    about: walls.through_joint
    message:
      ja: 貫通目地のある壁は算入しません。算入するには、目地の左右を別々の壁として記入してください。
      en: A wall with an unbroken vertical joint is left out. To count it, list each side of the joint as a wall.
    source: brick 4条2

  opening_sides_agree:
    per: walls
    when: given(walls.other_opening_height)
    require: walls.opening_height > 0 and not walls.end_wall
    severity: error
    about: walls.other_opening_height
    message:
      ja: 「反対側の開口部の高さ」は両側に開口がある壁に記入します。片側だけなら「開口部の高さ」と「端部の壁」を記入してください。
      en: other_opening_height is for a wall between two openings. With only one, give opening_height and end_wall.
    source: brick 7条4

  opening_height_plausible:
    per: walls
    require: walls.opening_height == 0 or walls.opening_height >= 100
    severity: error
    about: walls.opening_height
    message:
      ja: 開口部の高さが {walls.opening_height} mm です。メートルの値なら mm に直してください。
      en: The opening is {walls.opening_height} mm high. If that is in metres, write it in millimetres.
    source: brick 7条4

  walls_set_aside:
    per: [storey, direction]
    rows: [walls]
    require: not given(frame.Aw)
    about: frame.Aw
    message:
      ja: 耐力には記入された Aw を使い、壁リストは使いません。壁リストから求めるには Aw を消してください。
      en: The strength comes from the given Aw, and not from the wall schedule. Remove Aw to derive it from the walls.
    source: brick 7条4

  some_wall_counts:
    per: [storey, direction]
    rows: [Aw]
    require: Aw > 0
    about: walls
    message:
      ja: 耐力を見込める壁が1枚もないため、Is と q は 0 です。壁の厚さ、長さ、高さの記入に誤りがないか確認してください。
      en: No wall here gives any strength, so Is and q are 0. Check the thicknesses, lengths and heights of the walls.
    source: brick 4条

  wall_height_assumed:
    when: given(walls)
    require: all(given(walls.height))
    severity: info
    about: walls.height
    message:
      ja: 「積み高」のない壁は、高さを階高としました。妻壁や吹抜に面する壁には、積み高を記入してください。
      en: A wall with no height of its own is taken to be as high as its storey. Give it for a gable, or beside a void.
    source: brick 4条1
