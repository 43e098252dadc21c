# Items 1-18 and 3-4: whether the frames and columns listed fit each other and the schedule.
checks:
  frame_storeys_in_order:
    per: [direction, line]
    rows: wall_frames
    require: >-
      count(wall_frames) == max(wall_frames.storey) - min(wall_frames.storey) + 1
      and max(wall_frames.storey, where=wall_frames.wall == 'none', default=100)
      < min(wall_frames.storey, where=wall_frames.wall != 'none', default=0)
    severity: error
    about: wall_frames
    message:
      ja: 壁のない階の上に壁のある階が続くように、途中の階を抜かさず記入してください。
      en: List the storeys with no wall and then those with one above them, leaving none out between.
    source: iwate 1-18 (2010-06-04)

  frame_reaches_the_top:
    per: [direction, line]
    rows: wall_frames
    require: max(wall_frames.storey) >= diagnosed_storeys
    about: wall_frames
    message:
      ja: フレームの記入が {max(wall_frames.storey)} 階までです。その上にも続いていれば、付加軸力は過小です。
      en: >-
        The frame is listed only up to storey {max(wall_frames.storey)}. If it goes higher, the added force is too
        small.
    source: iwate 別紙2

  bounded_wall_includes_columns:
    per: wall_frames
    when: wall_frames.wall != 'wing'
    require: >-
      not given(wall_frames.column_strength) if wall_frames.wall == 'bounded' else not given(wall_frames.wall_strength)
    severity: error
    about: wall_frames
    message:
      ja: 両側柱付き壁の階には「壁の保有せん断力」（柱を含む）だけを、壁のない階には「独立柱の保有せん断力の和」だけを記入してください。
      en: >-
        Give only wall_strength, columns included, for a wall between two columns, and only column_strength where there
        is no wall.
    source: iwate 別紙2

  open_storey_has_a_column:
    per: wall_frames
    rows: wall_frames
    when: wall_frames.wall == 'none'
    require: count(wall_columns) > 0
    about: wall_frames
    message:
      ja: この階の柱を検討していません。「下階壁抜け柱」に記入してください。
      en: No column of this storey is checked. List it in wall_columns.
    source: iwate 1-18 (2010-06-04)

  column_on_an_open_storey:
    per: wall_columns
    rows: wall_columns
    when: not given(wall_columns.NE)
    require: wall_frames.wall == 'none'
    severity: error
    about: wall_columns
    message:
      ja: 「下階で壁が抜けるフレーム」では、この階に壁があります。壁が抜けた階の柱を記入してください。
      en: By wall_frames this storey has a wall. List the columns of the storeys that have none.
    source: iwate 1-18 (2010-06-04)

  column_in_the_schedule:
    per: wall_columns
    rows: wall_columns
    when: from_members
    require: given(members.kind) and not is_wall
    severity: error
    about: wall_columns
    message:
      ja: 部材表に、この階・方向・符号の柱がありません。符号をそろえてください。
      en: The schedule has no column of this storey, direction and name. Make the names agree.
    source: iwate 1-18 (2010-06-04)

  wing_walls_in_scope:
    per: [direction, line]
    rows: wall_frames
    when: under_wing_walls
    require: count(wall_frames, where=wall_frames.wall == 'wing') >= 3
    severity: info
    message:
      ja: 袖壁付き柱が3層続いていないので必須の検討ではありませんが、記入に従って検討しました。
      en: The wing walls run through fewer than three storeys, so the check is not required. It is made as listed.
    source: iwate 1-18 (2010-06-04), 別紙2
