# Section (2): the tables of the weight take-off.
dimensions:
  wall_type: {label: {ja: 外壁の仕様, en: Wall type}, type: text, column: type}
  opening: {label: {ja: 開口の符号, en: Opening}, type: text, column: name}
  member: {label: {ja: 部材, en: Member}, type: text, column: name}
  deck: {label: {ja: 床・屋根, en: Floor or roof}, type: text, column: deck}
  layer: {label: {ja: 荷重の内訳, en: Layer}, type: text, column: name}

inputs:
  outer_walls:
    label: {ja: 外壁と手摺, en: Outer walls and rails}
    keys: [storey, wall_type]
    source: museum (2)
    columns:
      thickness:
        label: {ja: 仕上げを含む壁厚, en: Thickness with finishes}
        symbol: tw
        unit: mm
        min: 50
        max: 3000
        plausible:
          min: 100
          max: 1500
          reason:
            ja: 石の壁は、手摺の 150 mm ほどから 1 m 程度までです。
            en: Stone runs from about 150 mm in a rail to about a metre in a wall.
      length:
        label: {ja: その階での壁の延長, en: Total length on this storey}
        symbol: l
        unit: m
        min: 0
        max: 2000
        plausible:
          max: 600
          reason:
            ja: 1つの階の壁の延長は、大きな倉庫でも数百 m です。
            en: Even a large warehouse has a few hundred metres of wall on a storey.
      face_area:
        label: {ja: 開口を含む見付面積, en: Face area with openings}
        symbol: A
        unit: m2
        min: 0
        max: 20000
        plausible:
          max: 3000
          reason:
            ja: 1つの階の見付面積は、大きな倉庫でも 2000 m² ほどです。
            en: Even a large warehouse has some 2000 m² of wall on a storey.
        note:
          ja: この階の高さ中央から上の階の高さ中央までの面積です。延長の代わりに記入します。
          en: The area from this storey's mid-height to that of the next. Give it in place of the length.
  openings:
    label: {ja: 外壁の開口, en: Openings in the outer walls}
    keys: [storey, wall_type, opening]
    note: {ja: 開口がある階に記入します。, en: List each under the storey that it is in.}
    source: museum (2)
    columns:
      count: {label: {ja: 数量, en: Number}, symbol: n, type: integer, min: 0, max: 1000}
      upper_area:
        label: {ja: 高さ中央より上の面積, en: Area above mid-height}
        symbol: Au
        unit: m2
        min: 0
        max: 200
        plausible: &half_opening
          max: 12
          reason:
            ja: 開口1か所の半分は、大きな出入口でも 10 m² ほどです。
            en: Half of even a great doorway is some 10 m².
      lower_area:
        label: {ja: 高さ中央より下の面積, en: Area below mid-height}
        symbol: Al
        unit: m2
        min: 0
        max: 200
        plausible: *half_opening
  storeys.partition_length:
    label: {ja: 内壁の延長, en: Length of partitions}
    symbol: lp
    unit: m
    min: 0
    max: 5000
    plausible:
      max: 800
      reason:
        ja: 1つの階の内壁の延長は、数百 m までです。
        en: One storey has a few hundred metres of partition at most.
    note: {ja: 内壁がなければ 0 です。, en: Write 0 where there are none.}
  members:
    label: {ja: 石の柱・梁, en: Stone columns and beams}
    keys: [storey, member]
    note: {ja: 柱も梁もない階には、数量を 0 とした行を1つ書きます。, en: "For a storey with none, write one row with a count of 0."}
    source: museum (2)
    columns:
      count:
        label: {ja: 数量, en: Number}
        symbol: n
        min: 0
        max: 1000
        plausible:
          max: 100
          reason:
            ja: 同じ断面の柱や梁は、1つの階に数十本までです。
            en: A storey has some tens of like columns or beams at most.
      length:
        label: {ja: この階に算入する長さ, en: Length counted in this storey}
        symbol: l
        unit: mm
        min: 50
        max: 30000
        plausible:
          min: 400
          max: 10000
          reason:
            ja: 石の柱や梁は、短いまぐさから2階分の柱までです。
            en: Stone members run from a short lintel to a column two storeys high.
      width:
        label: {ja: 幅, en: Width}
        symbol: b
        unit: mm
        min: 50
        max: 3000
        plausible: &member_side
          min: 120
          max: 1500
          reason:
            ja: 石の柱や梁の断面は、一辺が 150 mm から 1 m 程度です。
            en: The side of a stone column or beam is from 150 mm to about a metre.
      depth: {label: {ja: せい, en: Depth}, symbol: D, unit: mm, min: 50, max: 3000, plausible: *member_side}
  decks:
    label: {ja: 床と屋根, en: Floors and roofs}
    keys: [storey, deck]
    note: {ja: それを支える階に記入します。2階の床は1階です。, en: "List each under the storey that carries it: the upper floor under storey 1."}
    source: museum (2)
    columns:
      area:
        label: {ja: 面積, en: Area}
        symbol: A
        unit: m2
        over: 0
        max: 100000
        plausible:
          min: 1
          max: 3000
          reason:
            ja: 石造の床や屋根は、小さな庇から大きな倉庫までこの範囲です。
            en: A floor or roof falls within this, from a small canopy to a large warehouse.
      load:
        label: {ja: 地震力用の単位荷重, en: Seismic load per area}
        symbol: w
        unit: N/m2
        min: 50
        max: 50000
        plausible:
          min: 300
          max: 14000
          reason:
            ja: 軽い金属屋根で数百 N/m²、石の床でも 1万 N/m² ほどです。
            en: A light metal roof is a few hundred N/m², and a stone floor about 10,000.
  deck_layers:
    label: {ja: 床・屋根の荷重の内訳, en: Make-up of the floor and roof loads}
    keys: [storey, deck, layer]
    note: {ja: 地震力用の積載荷重も1行として記入します。, en: The live load for seismic design is one of the rows.}
    source: museum (2)
    columns:
      load:
        label: {ja: 単位荷重, en: Load per area}
        symbol: w
        unit: N/m2
        min: 10
        max: 50000
        plausible:
          min: 30
          max: 10000
          reason:
            ja: 薄い仕上げで数十 N/m²、厚い石やスラブで数千 N/m² です。
            en: A thin finish is some tens of N/m², and thick stone or a slab some thousands.
