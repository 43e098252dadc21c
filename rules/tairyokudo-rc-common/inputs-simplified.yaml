# Read by the simplified survey only.
inputs:
  clearly_low:
    label: {ja: 耐力度が明らかに低い, en: Durability is clearly low}
    type: boolean
    source: manual 8
  diagnosis.ample_walls:
    label: {ja: 壁量が明らかに十分, en: Walls are clearly ample}
    type: boolean
    source: manual 9.2 ①(a)
  corrosion_ranks:
    label: {ja: 鉄筋腐食のランク, en: Corrosion rank}
    list: true
    places: &ranked_members
      frame: {ja: 柱・梁, en: Columns and beams}
      wall: {ja: 壁, en: Walls}
      slab: {ja: 床, en: Slabs, aliases: [スラブ, floor]}
    choices:
      1: {ja: ランク1, en: rank 1}
      2: {ja: ランク2, en: rank 2}
      3: {ja: ランク3, en: rank 3}
    note:
      ja: 1 は問題なし、2 はさび汁、3 は鉄筋の露出か膨張したさびです。柱・梁・壁・床を見ます。
      en: 1 is sound, 2 has rust stains, 3 has exposed bars or swelling rust. Look at columns, beams, walls and floors.
    source: manual 9.3 ②
  condition_ranks:
    label: {ja: 躯体の状態のランク, en: Condition rank}
    list: true
    places: *ranked_members
    choices:
      1: {ja: ランク1, en: rank 1}
      2: {ja: ランク2, en: rank 2}
      3: {ja: ランク3, en: rank 3}
    note:
      ja: 1 はほぼ健全、2 は 1 mm 未満のひび割れか一部のジャンカ、3 は 1 mm 以上のひび割れか 30 cm 角ほどのジャンカです。
      en: >-
        1 is nearly sound, 2 has cracks under 1 mm or some honeycombing, 3 has cracks of 1 mm or honeycombing about
        30 cm square.
    source: manual 9.3 ④
  settlement_ranks:
    label: {ja: 不同沈下のランク, en: Settlement rank}
    list: true
    places:
      wall: {ja: 内・外壁, en: Walls, aliases: [壁]}
      footing: {ja: 基礎梁・基礎立上り, en: Footings, aliases: [基礎]}
    choices:
      1: {ja: ランク1, en: rank 1}
      2: {ja: ランク2, en: rank 2}
      3: {ja: ランク3, en: rank 3}
    note:
      ja: 沈下によるひび割れが、1 はほぼなし、2 はヘアークラック多数か 1 mm 未満、3 は 1 mm 以上です。内外壁と基礎を見ます。
      en: >-
        Settlement cracks are 1 nearly absent, 2 many hairlines or under 1 mm, 3 of 1 mm or more. Look at the walls
        and the foundation.
    source: manual 9.3 ⑤
