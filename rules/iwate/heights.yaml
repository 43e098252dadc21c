# Items 1-8 and 2-8 with 別紙3: what is a penthouse or a basement, and how high the building is.
inputs:
  roof_height:
    label: {ja: 屋根のコンクリート天端（山形架構では軒）の高さ, en: "Height of the roof slab, or of a gable's eaves"}
    symbol: H1
    unit: m
    over: 0
    max: 60
    plausible:
      min: 2
      max: 45
      reason:
        ja: 耐震診断をする建物は、平屋から十数階までがほとんどです。
        en: Nearly all buildings that are diagnosed have from one to a dozen storeys.
    note: {ja: 高さはすべて平均地盤面から測ります。, en: Every height is measured from mean ground level.}
    source: iwate 別紙3
  parapet_height:
    label: {ja: パラペット天端の高さ, en: Height of the parapet}
    symbol: H2
    unit: m
    over: 0
    max: 60
    acknowledge: {no-plausible-range: A check holds it against the height of the roof.}
  ridge_height:
    label: {ja: 山形架構の棟の高さ, en: Height of a gable's ridge}
    symbol: H2
    unit: m
    over: 0
    max: 60
    acknowledge: {no-plausible-range: A check holds it against the height of the roof.}
  building_area:
    label: {ja: 建築面積, en: Building area}
    unit: m2
    over: 0
    max: 1000000
    plausible:
      min: 20
      max: 20000
      reason:
        ja: 1棟の建築面積は、数十 m² から 1 万 m² ほどです。
        en: One building covers from some tens of m² to about a hectare.
  penthouse_area:
    label: {ja: 塔屋の水平投影面積, en: Plan area of the penthouse}
    unit: m2
    over: 0
    max: 1000000
    plausible:
      min: 4
      max: 1000
      reason:
        ja: 階段室だけの塔屋で 10 m² ほどです。
        en: A penthouse that holds only a stair covers about 10 m².
    required: >-
      given(penthouse_height) or given(penthouse_habitable) or given(penthouse_roof_height)
      or given(penthouse_parapet_height)
  penthouse_height:
    label: {ja: 塔屋だけの高さ, en: Height of the penthouse itself}
    symbol: h1
    unit: m
    over: 0
    max: 60
    plausible:
      min: 1.5
      max: 15
      reason: {ja: 塔屋は1層から3層がほとんどです。, en: Nearly all penthouses have one to three storeys.}
  penthouse_habitable: {label: {ja: 塔屋に居室がある, en: The penthouse has a habitable room}, type: boolean}
  penthouse_roof_height:
    label: {ja: 塔屋のコンクリート天端の高さ, en: Height of the penthouse roof slab}
    symbol: H3
    unit: m
    over: 0
    max: 60
    acknowledge: {no-plausible-range: A check holds it against the height of the roof.}
  penthouse_parapet_height:
    label: {ja: 塔屋のパラペット天端の高さ, en: Height of the penthouse parapet}
    symbol: H4
    unit: m
    over: 0
    max: 60
    acknowledge: {no-plausible-range: A check holds it against the height of the roof.}
  penthouse_outside_period:
    label: {ja: 振動性状から塔屋を周期の高さに含めない, en: The penthouse is judged not to set the period}
    type: boolean
    note:
      ja: 建築面積の 1/8 以下でも法的には階となる塔屋について記入します。
      en: Needed for a penthouse within 1/8 of the building area that is a storey in law.
    source: iwate 別紙3 形状-1
  storeys.penthouse:
    label: {ja: 塔屋, en: Penthouse}
    type: boolean
    default:
      value: false
      reason: {ja: 記入がなければ一般の階です。, en: A storey is an ordinary one unless it is marked.}
      source: iwate 2-8 (1997-12-18)
      quiet: true
    source: iwate 2-8 (1997-12-18)
  lowest_floor:
    label: {ja: 地盤面より下の階, en: Floor below ground level}
    choices:
      buried: {ja: 地中に埋まっている, en: buried}
      tied: {ja: ドライエリアがあり、剛強な梁で一体, en: "in a dry area, tied by stiff beams"}
      free: {ja: ドライエリアがあり、一体でない, en: "in a dry area, not tied"}
    required: given(dry_area_depth) or given(dry_area_share)
    source: iwate 別紙3 形状-3
  dry_area_depth:
    label: {ja: ドライエリアの深さ, en: Depth of the dry area}
    symbol: d
    unit: m
    over: 0
    max: 30
    plausible:
      min: 0.5
      max: 10
      reason: {ja: ドライエリアの深さは、1〜2階分までです。, en: A dry area is at most a storey or two deep.}
  dry_area_share:
    label: {ja: 周期の高さに加えるドライエリアの深さ, en: Depth of the dry area counted in the period}
    choices:
      full: {ja: 全部（H2）, en: all of it (H2)}
      half: {ja: 半分（(H1 + H2)/2）, en: half ((H1 + H2)/2)}
    source: iwate 別紙3 形状-3

replace:
  is_main_storey:
    formula: storey not in ['basement', 'penthouse'] and not storeys.penthouse
    source: iwate 2-8 (1997-12-18)

  counted_storeys:
    cases:
      - when: (applies(is_basement) and not is_basement) or (applies(is_penthouse) and not is_penthouse)
        label: {ja: 地下階や塔屋とみなせない階も数える, en: counting what is no basement or penthouse by 別紙3}
        formula: storey_count
      - when: given(storeys_above) and storeys_above < storey_count
        label: {ja: 地上階数より上の階は塔屋とみる, en: any storey above those declared is taken for a penthouse}
        formula: storeys_above
      - {label: {ja: 記入された階による, en: as listed}, formula: storey_count}
    source: iwate 2-8 (1997-12-18)

  is_judged:
    cases:
      - when: storey in ['basement'] and not (applies(is_basement) and not is_basement)
        label: {ja: 地下階は診断の対象外, en: a basement is not diagnosed}
        value: false
      - label: {ja: 塔屋は耐力か指標の記入があれば判定する, en: a penthouse is judged if its strengths or indices are given}
        formula: is_main_storey or count(members) > 0 or any(given(frame.Is) or given(frame.E0))
    source: iwate 1-8 (2005-03-11)

  period:
    formula: period_height * (0.02 + 0.01 * steel_share)
    source: iwate 1-8 (2005-03-11), 別紙3

rules:
  penthouse_is_small:
    label: {ja: 塔屋が建築面積の 1/8 以下, en: The penthouse is within 1/8 of the building area}
    formula: penthouse_area <= building_area / 8
    source: iwate 別紙3 形状-1

  penthouse_in_height:
    label: {ja: 塔屋が高さに算入される, en: The penthouse counts in the legal height}
    formula: not penthouse_is_small or penthouse_habitable or penthouse_height > 12
    source: iwate 別紙3 形状-1

  is_penthouse:
    label: {ja: 塔屋とみなす, en: Is taken as a penthouse}
    when: given(penthouse_area)
    formula: not penthouse_in_height or (penthouse_is_small and penthouse_outside_period)
    note: {ja: 周期の高さを H1 とできる場合です。, en: That is so where the period may be taken from H1.}
    source: iwate 1-8 (2005-03-11)

  is_basement:
    label: {ja: 地下階とみなす, en: Is taken as a basement}
    when: given(lowest_floor)
    formula: lowest_floor != 'free'
    note:
      ja: 形状-4 は写しにありません。ドライエリアのない地下階と読みます。
      en: Shape 4 is not in the copy consulted. It is read as a basement with no dry area.
    source: iwate 1-8 (2005-03-11)

  route_height:
    label: {ja: ルート判定用の高さ, en: Height for choosing the design route}
    symbol: H
    unit: m
    when: given(roof_height)
    cases:
      - {when: given(penthouse_area) and penthouse_in_height, formula: penthouse_parapet_height, source: iwate 別紙3 形状-1}
      - {when: given(ridge_height), formula: ridge_height, source: iwate 別紙3 形状-2}
      - {when: given(parapet_height), formula: parapet_height, source: iwate 別紙3 形状-1}
      - {label: {ja: パラペットがない, en: there is no parapet}, formula: roof_height, source: iwate 別紙3 形状-3}
    display: 2
    source: iwate 1-8 (2005-03-11), 別紙3

  vibrating_height:
    label: {ja: 地盤面より上の振動上有効な高さ, en: Height above ground that vibrates}
    unit: m
    cases:
      - {when: applies(is_penthouse) and not is_penthouse, formula: penthouse_roof_height}
      - {when: given(ridge_height), formula: (roof_height + ridge_height) / 2, source: iwate 別紙3 形状-2}
      - {label: {ja: 陸屋根, en: a flat roof}, formula: roof_height}
    display: 2
    source: iwate 別紙3 形状-1

  period_height:
    label: {ja: 一次固有周期用の高さ, en: Height for the period}
    symbol: h
    unit: m
    given: height
    cases:
      - when: applies(is_basement) and not is_basement
        table:
          of: dry_area_share
          rows:
            - {is: full, formula: vibrating_height + dry_area_depth}
            - {is: half, formula: vibrating_height + dry_area_depth / 2}
        source: iwate 別紙3 形状-3
      - {label: {ja: 地盤面から, en: from ground level}, formula: vibrating_height}
    display: 2
    source: iwate 1-8 (2005-03-11), 別紙3

  on_the_roof:
    label: {ja: 塔屋の階, en: A storey of the penthouse}
    per: storey
    rows: storeys
    formula: storey in ['penthouse'] or storeys.penthouse
    source: iwate 2-8 (1997-12-18)

  diagnosed_storeys:
    label: {ja: 診断対象の階数, en: Number of storeys diagnosed}
    symbol: n
    formula: counted_storeys
    source: iwate 2-8 (1997-12-18)

checks:
  heights_reported:
    require: not applies(route_height)
    severity: info
    message:
      ja: ルート判定用の高さは {route_height} m、一次固有周期用の高さは {period_height} m です。
      en: The height is {route_height} m for choosing the design route, and {period_height} m for the period.
    source: iwate 1-8 (2005-03-11), 別紙3

  penthouse_on_top:
    per: storeys
    when: storeys.penthouse
    require: any(is_main_storey, over=storey) and storey > storey_count
    severity: error
    about: storeys.penthouse
    message:
      ja: 塔屋にできるのは、一般の階より上の階だけです。「塔屋」の記入を確認してください。
      en: Only a storey above all the ordinary ones can be a penthouse. Check which is marked.
    source: iwate 2-8 (1997-12-18)

  marked_penthouse_qualifies:
    when: any(storeys.penthouse)
    require: applies(is_penthouse) and is_penthouse
    severity: error
    about: storeys
    message:
      ja: 別紙3 で塔屋とみなせません。「塔屋の水平投影面積」などの寸法を記入するか、「塔屋」の記入を消して一般の階にしてください。
      en: >-
        The storey marked is not shown to be a penthouse by 別紙3. Give penthouse_area and the figures that go with it,
        or remove the mark and treat it as an ordinary storey.
    source: iwate 1-8 (2005-03-11)

  penthouse_measured:
    when: any(storeys.storey in ['penthouse'])
    require: applies(is_penthouse)
    severity: info
    message:
      ja: 塔屋の水平投影面積の記入がないため、PH の階は別紙3 の塔屋に当たるものとしました。
      en: The penthouse's plan area is not given, so the storey written as PH is taken to be a penthouse by 別紙3.
    source: iwate 1-8 (2005-03-11)

  large_penthouse_is_a_storey:
    when: applies(is_penthouse)
    require: is_penthouse
    about: penthouse_area
    message:
      ja: この屋上部分は塔屋とみなせません。一般の階として「各階の諸元」に含めてあるか確認してください。
      en: What stands on the roof is no penthouse. Make sure that storeys lists it as an ordinary storey.
    source: iwate 1-8 (2005-03-11)

  exposed_floor_is_a_storey:
    when: applies(is_basement)
    require: is_basement
    about: lowest_floor
    message:
      ja: この階は地下階とみなせないので、診断の対象です。1階として「各階の諸元」に含めてあるか確認してください。
      en: This floor is no basement, and must be diagnosed. Make sure that storeys lists it as storey 1.
    source: iwate 1-8 (2005-03-11)

  penthouse_shape_index:
    per: storeys
    when: on_the_roof and is_judged
    require: any(given(frame.SD))
    severity: info
    message:
      ja: 塔屋の形状指標は、塔屋だけで評価してかまいません。その場合は、塔屋の階の「形状指標」を記入します。
      en: A penthouse may take a shape index of its own. To use one, give SD in its rows of frame.
    source: iwate 4-9 (2007-05-21)
