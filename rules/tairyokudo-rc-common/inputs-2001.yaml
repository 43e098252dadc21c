# Read by the 2001 edition only. The other editions accept them, so that one file serves all.
inputs:
  hoop_factor:
    label: {ja: 帯筋による係数, en: Hoop factor}
    symbol: η
    over: 0
    max: 1
    display: 2
    plausible:
      min: 0.8
      reason:
        ja: 調査票の例の値は 0.90〜1.00 です。
        en: The filled-in forms show 0.90 to 1.00.
    note:
      ja: 区分の表が残っていないため入力とします。調査票の例には 1.00、0.95、0.90 があります。
      en: Its table cannot be recovered, so it is an input. The filled-in forms show 1.00, 0.95 and 0.90.
    source: manual 7.2
  frame.Q0:
    label: {ja: 鉛直部材の耐力, en: Strength of the vertical members}
    symbol: Q0
    unit: kN
    over: 0
    plausible: &storey_force
      min: 100
      max: 500000
      reason:
        ja: 学校の1つの階の耐力と重量は、数百〜数万 kN です。
        en: A storey of a school resists and carries some hundreds to some tens of thousands of kN.
  frame.W:
    label: {ja: 建物重量, en: Weight supported}
    symbol: W
    unit: kN
    over: 0
    plausible: *storey_force
  frame.Ai:
    label: {ja: 層せん断力分布係数, en: Shear distribution factor}
    symbol: Ai
    min: 1
    max: 10
    display: 2
    plausible:
      max: 3.5
      reason:
        ja: Ai は1階で 1.0、校舎の最上階で 1.5 前後です。
        en: Ai is 1.0 on the first storey, and about 1.5 at the top of a school.
  frame.displacement:
    label: {ja: 層間変位, en: Storey displacement}
    symbol: δ
    unit: mm
    over: 0
    max: 1000
    plausible:
      min: 0.05
      max: 50
      reason:
        ja: RC造の層間変位は、多くが 0.2〜10 mm です。
        en: An RC storey mostly deflects by 0.2 to 10 mm.
  frame.mean_rs:
    label: {ja: rs の相加平均, en: Mean of rs}
    symbol: r̄s
    min: 5
    plausible:
      min: 100
      max: 50000
      reason:
        ja: RC造の層間変形角は、数百分の1から数万分の1です。
        en: RC storeys drift by one in some hundreds to one in tens of thousands.
  frame.eccentricity:
    label: {ja: 偏心距離, en: Eccentric distance}
    symbol: e
    unit: m
    min: 0
    plausible:
      max: 25
      reason:
        ja: 偏心距離は、建物の長さの数分の1までです。
        en: The eccentric distance is a small part of the building's length.
  frame.elastic_radius:
    label: {ja: 弾力半径, en: Elastic radius}
    symbol: re
    unit: m
    over: 0
    plausible:
      min: 2
      max: 120
      reason:
        ja: 弾力半径は、建物の平面の寸法と同程度です。
        en: The elastic radius is of the order of the plan's size.
  footing_load:
    label: {ja: 基礎の鉛直荷重, en: Load on the footing}
    symbol: P
    unit: kN
    over: 0
    plausible: &footing_force
      min: 80
      max: 15000
      reason:
        ja: 校舎の基礎1箇所の荷重と支持力は、数百〜数千 kN です。
        en: One footing of a school carries some hundreds to some thousands of kN.
    source: manual 7.2
  footing_bearing:
    label: {ja: 基礎の支持力, en: Bearing capacity}
    symbol: Ra
    unit: kN
    over: 0
    plausible: *footing_force
    source: manual 7.2
  coarse_aggregate:
    label: {ja: 粗骨材, en: Coarse aggregate}
    choices:
      river: {ja: 川（山）砂利, en: river or pit gravel, aliases: [川砂利, 山砂利]}
      salty: {ja: 塩分を含んだ砂利, en: salty gravel}
      pumice: {ja: 軽石, en: pumice}
    source: manual 7.2
  fine_aggregate:
    label: {ja: 細骨材, en: Fine aggregate}
    choices:
      river: {ja: 川（山）砂, en: river or pit sand, aliases: [川砂, 山砂]}
      salty: {ja: 塩分を含んだ砂, en: salty sand, aliases: [海砂]}
      pumice: {ja: 軽石, en: pumice}
    source: manual 7.2
  cracks:
    label: {ja: ひび割れのグレード, en: Crack grade}
    aliases: [ひび割れ]
    list: true
    places:
      column: {ja: 柱, en: Columns}
      beam: {ja: 梁, en: Beams, aliases: [はり]}
      wall: {ja: 壁, en: Walls}
      slab: {ja: 床, en: Slabs, aliases: [スラブ, floor]}
    display: 1
    choices: [1.0, 0.8, 0.5]
    source: manual 7.2
