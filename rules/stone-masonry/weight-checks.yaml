# Section (2): that the take-off leaves nothing out, and counts nothing that is not there.
checks:
  take_off_storey_exists:
    per: storey
    rows: [outer_walls, openings, members, decks, deck_layers]
    require: is_listed
    severity: error
    about: storeys
    message:
      ja: 重量算定にこの階の行がありますが、「各階の諸元」にはありません。床と屋根は、それを支える階に記入してください。
      en: >-
        The take-off has rows for this storey, which storeys does not list. Put a floor or roof under the storey
        that carries it.
    source: museum (2)

  take_off_has_members:
    per: storey
    rows: [storeys]
    when: taken_off
    require: count(members) > 0
    about: members
    message:
      ja: この階の重量には柱と梁が入っていません。あれば「石の柱・梁」に記入し、なければ数量を 0 とした行を加えてください。
      en: >-
        This storey's weight counts no columns or beams. List any that it has under members, or else add a row with a
        count of 0.
    source: museum (2)

  take_off_has_openings:
    per: storey
    rows: [outer_walls]
    when: taken_off and not (given(openings) and is_main_storey)
    require: count(openings) > 0
    severity: info
    about: openings
    message:
      ja: この階の外壁は、開口がないものとして重量を求めました。
      en: This storey's walls are weighed as if they had no openings.
    source: museum (2)

  openings_on_every_storey:
    per: storey
    rows: [outer_walls]
    when: taken_off and given(openings) and is_main_storey
    require: count(openings) > 0
    about: openings
    message:
      ja: ほかの階には開口がありますが、この階にはありません。記入漏れでなければ、数量と面積を 0 とした行を加えてください。
      en: Other storeys have openings, and this one has none. If that is right, add a row with a count and areas of 0.
    source: museum (2)

  opening_has_wall:
    per: [storey, wall_type]
    rows: [openings]
    require: applies(face_area)
    severity: error
    about: openings
    message:
      ja: この開口のある外壁が「外壁と手摺」にありません。階と「外壁の仕様」を確認してください。
      en: These openings are in a wall that outer_walls does not list. Check the storey and the type.
    source: museum (2)

  layer_has_deck:
    per: [storey, deck]
    rows: [deck_layers]
    require: given(decks.area) or given(decks.load)
    severity: error
    about: deck_layers
    message:
      ja: この内訳の床・屋根が「床と屋根」にありません。階と「床・屋根」の名前を確認してください。
      en: These layers belong to a floor or roof that decks does not list. Check the storey and the deck.
    source: museum (2)

  lower_half_is_carried:
    per: outer_walls
    when: >-
      storey > 1 and at(taken_off, storey=storey_below, default=false)
      and (not given(outer_walls.face_area) or lower_openings > 0)
    require: at(goes_on_up, storey=storey_below, default=false)
    severity: error
    about: outer_walls
    message:
      ja: この壁の下半分を算入する行が下の階にありません。同じ仕様の行を加えてください。下の階に壁がなければ延長は 0 です。
      en: >-
        The storey below has no row to take the lower half of this wall. Add one of the same type, with a length of
        0 if the wall does not go on down.
    source: museum (2)

  lower_half_is_placed:
    per: outer_walls
    when: >-
      at(taken_off, storey=storey_below, default=false) and at(has_wall_lengths, storey=storey_below)
      and not (by_length and outer_walls.length == 0)
    require: at(goes_on_up, storey=storey_below, default=false)
    about: outer_walls
    message:
      ja: >-
        下の階に同じ仕様の行がないため、この壁の下半分を算入していません。延長を記入し、下の階に同じ仕様の行を加えてください。
        妻壁のように下半分がなければ、延長を 0 とします。
      en: >-
        The storey below has no row of this type, so the lower half of this wall is not counted. Give its length, and
        add such a row. If it has no lower half, as a gable has not, give a length of 0.
    source: museum (2)

  walls_above_are_listed:
    per: storey
    rows: [outer_walls]
    when: taken_off and not all(given(outer_walls.face_area))
    require: at(has_wall_lengths, storey=storey_above, default=true)
    about: outer_walls
    message:
      ja: >-
        この階の重量には上の階の壁の下半分が入りますが、その延長の記入がありません。地上の階ではこの階の壁が開口なしで続くものとし、
        塔屋の壁は算入していません。上の階の壁も「外壁と手摺」に記入してください。
      en: >-
        This storey's weight includes the lower half of the walls above, and none of those has a length. Its own walls
        are taken to go on up with no openings, though not into a penthouse. List the walls above under outer_walls.
    source: museum (2)

  thicker_wall_above_is_split:
    per: outer_walls
    when: taken_off and upper_thickness > outer_walls.thickness
    require: at(by_length, storey=storey_above)
    about: outer_walls.face_area
    message:
      ja: 上の階の壁のほうが厚いのに、その延長がないため、下半分もこの階の厚さで算入しています。上の階の行に延長を記入してください。
      en: The wall above is thicker, but has no length, so its lower half is weighed at this thickness. Give its length.
    source: museum (2)

  face_area_covers_lengths:
    per: outer_walls
    when: taken_off and given(outer_walls.face_area)
    require: outer_walls.face_area >= 0.9 * (upper_face + (half_face if by_length else 0))
    about: outer_walls.face_area
    doubt: always
    message:
      ja: 記入された見付面積 {outer_walls.face_area} m² は、延長と階高から求めた面積に足りません。上の階の壁の下半分も含めてください。
      en: >-
        The face area given, {outer_walls.face_area} m², is less than the lengths and storey heights make it. Include
        the lower half of the wall above.
    source: museum (2)

  openings_fit:
    per: outer_walls
    require: net_face_area >= 0
    severity: error
    about: outer_walls
    message:
      ja: 開口の面積 {opening_area} m² が壁の見付面積 {face_area} m² を超えています。数量と面積を確認してください。
      en: The openings, {opening_area} m², are larger than the wall, {face_area} m². Check the numbers and areas.
    source: museum (2)

  layers_set_aside:
    per: decks
    when: given(decks.load) and count(deck_layers) > 0
    require: decks.load == sum(deck_layers.load)
    about: decks.load
    message:
      ja: 記入された {decks.load} N/m² を使いますが、内訳の合計は {sum(deck_layers.load)} N/m² です。どちらかを直してください。
      en: The given {decks.load} N/m² is used, but its layers total {sum(deck_layers.load)} N/m². Correct one of them.
    source: museum (2)

  take_off_set_aside:
    per: storey
    rows: [outer_walls, openings, members, decks]
    require: >-
      not given(storeys.weight)
      or (at(taken_off, storey=storey_below, default=false) and count(members) == 0 and count(decks) == 0)
    about: storeys.weight
    message:
      ja: 記入された階の重量を使い、重量算定は使いません。重量算定から求めるには「階の重量」を消してください。
      en: The given weight of the storey is used, and the take-off is not. Remove the weight to derive it.
    source: museum (2)
