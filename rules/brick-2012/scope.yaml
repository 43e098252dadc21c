# Article 1: the buildings to which the standard applies.
inputs:
  rigid_floors:
    label: {ja: 2階以上の床が剛床, en: Upper floors are rigid}
    type: boolean
    note:
      ja: RC スラブは剛床です。木造の床は、RC の臥梁があっても剛床ではありません。
      en: An RC slab is rigid. A timber floor is not, even with an RC ring beam.
    source: brick 1条3
  rigid_roof:
    label: {ja: 屋根面が剛床, en: Roof plane is rigid}
    type: boolean
    source: brick 1条3
  regular_shape:
    label: {ja: 平面・立面が概ね整形, en: Roughly regular in plan and elevation}
    type: boolean
    source: brick 1条4
  timber_roof:
    label: {ja: 無視できない木造置き屋根がある, en: Carries a timber roof that matters seismically}
    type: boolean
    source: brick 1条5
  timber_framed:
    label: {ja: 木骨煉瓦造, en: Timber frame with masonry infill}
    type: boolean
    source: brick 1条5
  harmful_settlement:
    label: {ja: 有害な不同沈下がある, en: Has harmful uneven settlement}
    type: boolean
    source: brick 1条6

replace:
  is_judged:
    formula: storey not in ['basement', 'penthouse'] or count(frame) > 0 or count(walls) > 0 or count(panels) > 0
    note:
      ja: 規準は地下階と塔屋に触れていません。壁の記入があれば、安全側に判定の対象とします。
      en: The standard says nothing of basements and penthouses. To be safe, one is judged wherever its walls are given.
    source: brick 7条1

rules:
  is_listed:
    label: {ja: 「各階の諸元」にある階, en: The storey has a row of its own}
    per: storey
    formula: at(storey_level, storey=storey, default=0) > 0
    source: brick 7条2

checks:
  three_storeys_at_most:
    require: storey_count <= 3
    severity: error
    about: storeys
    message:
      ja: "{storey_count} 階建ては適用範囲（3階建て以下）の外です。別の方法で診断してください。塔屋であれば階を PH と書きます。"
      en: >-
        The standard covers up to three storeys, and this building has {storey_count}. Use another method. If the
        top one is a penthouse, write it as PH.
    source: brick 1条2

  floors_are_rigid:
    when: storey_count > 1 and given(rigid_floors)
    require: rigid_floors
    severity: error
    about: rigid_floors
    message:
      ja: 2階以上の床が剛床でない建物は適用範囲の外です。別の方法で診断してください。
      en: A building whose upper floors are not rigid is outside the standard. Use another method.
    source: brick 1条3

  shape_is_regular:
    when: given(regular_shape)
    require: regular_shape
    severity: error
    about: regular_shape
    message:
      ja: 直方体から大きく外れる建物は適用範囲の外です。別の方法で診断してください。
      en: A building far from a rectangular box is outside the standard. Use another method.
    source: brick 1条4

  timber_roof_apart:
    when: given(timber_roof)
    require: not timber_roof
    about: timber_roof
    message:
      ja: 木造の置き屋根はこの結果に含まれません。木造の基準で別に診断してください。
      en: This result does not cover the timber roof. Diagnose it separately, by the standard for timber.
    source: brick 1条5

  not_timber_framed:
    when: given(timber_framed)
    require: not timber_framed
    severity: error
    about: timber_framed
    message:
      ja: 木骨の組積造は適用範囲の外です。別の方法で診断してください。
      en: Timber-framed masonry is outside the standard. Use another method.
    source: brick 1条5

  no_harmful_settlement:
    when: given(harmful_settlement)
    require: not harmful_settlement
    severity: error
    about: harmful_settlement
    message:
      ja: 有害な不同沈下のある建物には適用できません。先に基礎を調査してください。
      en: The standard does not apply where there is harmful uneven settlement. Investigate the foundations first.
    source: brick 1条6

  scope_confirmed:
    require: (storey_count == 1 or given(rigid_floors)) and given(regular_shape) and given(harmful_settlement)
    severity: info
    message:
      ja: 適用範囲に未確認の項目があります。「2階以上の床が剛床」「平面・立面が概ね整形」「有害な不同沈下がある」を記入すると確認します。
      en: >-
        Some conditions of scope are unconfirmed. Give rigid_floors, regular_shape and harmful_settlement to check
        them.
    source: brick 1条

  storey_exists:
    per: storey
    rows: [frame, walls, defects, panels, joint_tests, masses]
    require: is_listed
    severity: error
    about: storeys
    message:
      ja: ほかの表にこの階の行がありますが、「各階の諸元」にはありません。階の番号を直すか、その階を加えてください。
      en: Another table has rows for this storey, which storeys does not list. Correct the number, or add the storey.
    source: brick 7条2
