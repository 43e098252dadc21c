# What the survey records of soundness and location. The ranges are this project's, not limits of the manual.
inputs:
  # Soundness
  age:
    label: {ja: 経過年数, en: Age}
    symbol: t
    aliases: [築年数, "築{}年"]
    type: integer
    unit: years
    min: 0
    max: 200
    plausible:
      max: 105
      reason:
        ja: 鉄筋コンクリート造の学校が広まったのは1920年代からです。
        en: Reinforced concrete schools date from the 1920s.
    source: manual 3.2.1
  renovated:
    label: {ja: 長寿命化年月, en: Month of life-extension work}
    type: month
    source: manual 3.2.1
  years_since_renovation:
    label: {ja: 長寿命化改良後の経過年数, en: Years since life-extension work}
    symbol: t2
    type: integer
    unit: years
    min: 0
    max: 200
    plausible:
      max: 30
      reason:
        ja: 長寿命化改良は、その後 30 年ほどの使用を見込むものです。
        en: Life-extension work is meant to give some 30 more years.
    source: manual 3.2.1
  corrosion:
    label: {ja: 鉄筋腐食のグレード, en: Corrosion grade}
    aliases: [鉄筋腐食度]
    list: true
    places:
      column_1: {ja: 柱1, en: Column 1, aliases: [柱, column]}
      column_2: {ja: 柱2（2つだけなら梁）, en: "Column 2, or of two grades the beam", aliases: [柱2]}
      beam_1: {ja: 梁1, en: Beam 1, aliases: [梁, beam]}
      beam_2: {ja: 梁2, en: Beam 2}
    display: 1
    choices:
      1.0: {ja: さびがほとんどない, en: hardly any rust}
      0.8: {ja: 点食・赤さび・さび汁, en: "pitting, red rust or rust stains"}
      0.5: {ja: 層状のさび, en: layered rust}
    source: manual 表2
  carbonation:
    label: {ja: 中性化深さ, en: Carbonation depth}
    list: true
    places:
      column_1: {ja: 柱1, en: Column 1, aliases: [柱頭]}
      beam_1: {ja: 梁1, en: Beam 1}
      column_2: {ja: 柱2, en: Column 2, aliases: [柱脚, 壁1]}
      beam_2: {ja: 梁2, en: Beam 2, aliases: [壁2]}
    unit: cm
    min: 0
    max: 20
    display: 1
    plausible:
      max: 10
      reason:
        ja: 築50年の中性化深さは 3 cm 前後で、深い箇所でもその2〜3倍です。
        en: Carbonation is about 3 cm at 50 years, and two or three times that at worst.
    source: manual 3.2.3 ③(a)
  chloride:
    label: {ja: 骨材の塩分濃度, en: Chloride in the aggregate}
    aliases: [塩化物量, 塩分濃度]
    unit: "%"
    min: 0
    max: 10
    plausible:
      max: 1
      reason:
        ja: 洗っていない海砂でも、塩分は 0.3% 程度です。
        en: Even unwashed sea sand holds only about 0.3% of salt.
    source: manual 3.2.3 ③(a)
  chloride_samples:
    label: {ja: コンクリート中の塩化物量, en: Chloride in the concrete}
    list: true
    unit: "%"
    min: 0
    max: 10
    display: 3
    plausible:
      max: 0.5
      reason:
        ja: 海砂を使ったコンクリートでも、塩化物量は重量の 0.1% 程度です。
        en: Even concrete made with sea sand holds only about 0.1% by weight.
    note:
      ja: 粉砕したコアの塩素イオン濃度から換算した塩化物量を、コンクリート重量に対する百分率で、試料ごとに記入します。
      en: >-
        One figure a sample: the chloride worked out from the ions in a crushed core, as a percentage of the weight
        of the concrete.
    source: manual 5.2.3 (3)(a)(iv)
  salty_share:
    label: {ja: 塩分を含む骨材の重量比, en: Share of the concrete's weight that is salty aggregate}
    over: 0
    max: 1
    plausible:
      min: 0.2
      max: 0.9
      reason:
        ja: コンクリートの重量の約3割が細骨材、約5割が粗骨材です。
        en: Sand is about three tenths of the weight of concrete, and gravel about half.
    display: 2
    source: manual 5.2.3 (3)(a)(iv)
  salty_aggregate:
    label: {ja: 塩分を含む骨材, en: Aggregate that carries the salt}
    choices:
      fine: {ja: 細骨材, en: fine aggregate, aliases: [砂]}
      coarse: {ja: 粗骨材, en: coarse aggregate, aliases: [砂利]}
      both: {ja: 細骨材と粗骨材, en: both aggregates, aliases: [両方]}
    default:
      value: fine
      reason: {ja: 塩分の多くは海砂によるものです。, en: Salt mostly comes from sea sand.}
      source: manual 4.2.5 (1)
    source: manual 5.2.3 (3)(a)(iv)
  cover:
    label: {ja: かぶり厚さ, en: Cover depth}
    aliases: [鉄筋かぶり厚さ]
    list: true
    places:
      column_head: {ja: 柱頭, en: Column head, aliases: [柱1]}
      column_foot: {ja: 柱脚, en: Column foot, aliases: [柱2]}
      beam_1: {ja: 梁1, en: Beam 1}
      beam_2: {ja: 梁2, en: Beam 2}
    unit: cm
    min: 0
    max: 20
    display: 1
    plausible:
      min: 0.1
      max: 10
      reason:
        ja: 柱と梁のかぶり厚さは 3 cm が基準で、鉄筋が片寄ってもその2〜3倍までです。
        en: Columns and beams are built with 3 cm, and displaced bars leave at most three times that.
    note:
      ja: 仕上げと増打ちを除きます。極端に大きい箇所は反対側も測り、小さいほうを記入します。
      en: Leave out finishes and extra concrete. Where cover is very deep, measure the far face too and give the smaller.
    source: manual 3.2.3 ③(b)
  condition:
    label: {ja: 躯体の状態のグレード, en: Condition grade}
    aliases: [躯体の状態]
    list: true
    places:
      column: {ja: 柱, en: Columns}
      beam: {ja: 梁, en: Beams, aliases: [はり]}
      wall: {ja: 壁, en: Walls}
      slab: {ja: 床, en: Slabs, aliases: [スラブ, floor]}
    display: 1
    choices:
      1.0: {ja: ひび割れ等がほとんどない, en: hardly any defects}
      0.8: {ja: 細いひび割れが多い・一部に 0.3 mm 以上, en: "many fine cracks, or some of 0.3 mm"}
      0.5: {ja: 0.3 mm 以上が多い・一部に 1.0 mm 以上, en: "many of 0.3 mm, or some of 1.0 mm"}
    note:
      ja: >-
        柱・梁・壁・床ごとに記入します。コールドジョイントとジャンカも表3で評価できます。
        4.2.6 の表3は 0.5 を「1.0 mm 未満が多数」としますが、0.8 の区分と重なるため 3.2.3 の表によります。
      en: >-
        One grade each for columns, beams, walls and floors. 表3 also grades cold joints and honeycombing. Its copy in
        4.2.6 gives 0.5 to many cracks under 1.0 mm, which overlaps the grade of 0.8, so 3.2.3 is followed.
    source: manual 表3
  settlement:
    label: {ja: 不同沈下, en: Differential settlement}
    aliases: [不同沈下量]
    keys: [storey, direction]
    repeats: true
    source: manual 3.2.3 ⑤
    columns:
      difference:
        label: {ja: 相対沈下量, en: Relative settlement}
        symbol: ε
        unit: cm
        min: 0
        max: 100
        plausible:
          max: 15
          reason:
            ja: 隣り合う柱の間の沈下の差は、大きくても数 cm です。
            en: Neighbouring columns seldom settle more than a few centimetres apart.
      span:
        label: {ja: スパン, en: Span}
        symbol: L
        unit: cm
        over: 0
        max: 10000
        plausible:
          min: 150
          max: 2400
          reason:
            ja: 柱の間隔は校舎で 2〜10 m、体育館でも 20 m 程度です。
            en: Columns stand 2 to 10 m apart in classrooms, and some 20 m in a gymnasium.
  settlement_cracks:
    label: {ja: 不同沈下によるひび割れ, en: Cracks caused by settlement}
    type: boolean
    default:
      value: true
      reason: {ja: 沈下量は、沈下によるひび割れがあるときに測るものです。, en: Settlement is measured where it has caused cracks.}
      source: manual 5.2.3 (5)
      quiet: true
    source: manual 4.2.7
  weak_storey_counted:
    label: {ja: 低強度の階による健全度の低減, en: Whether one weak storey reduces soundness}
    type: boolean
    default:
      value: false
      reason:
        ja: 低減するのは、構造耐力で用いた強度（全コアの平均）が 13.5 N/mm² 以下の場合です。
        en: The reduction is for a building whose strength under A, the mean of all its cores, is 13.5 N/mm² or less.
      source: manual 3.2.3 ⑥
    note:
      ja: 全コアの平均は 13.5 N/mm² を超え、ある階の平均だけがそれ以下のときに記入します。調査票の注は、階の平均だけを条件とします。
      en: >-
        For a building in which one storey averages 13.5 N/mm² or less, but all the cores more. The remark on the
        form asks only for the storey's mean.
    source: manual 2, 3.2.3 ⑥
  fire:
    label: {ja: 火災の被災面積, en: Fire damage}
    aliases: [火災]
    keys: [storey]
    source: manual 表4
    columns:
      floor_area:
        label: {ja: 当該階の床面積, en: Floor area of the storey}
        symbol: s0
        aliases: [床面積]
        unit: m2
        min: 0
        plausible:
          max: 10000
          reason:
            ja: 学校の1棟の1つの階は、広くても数千 m² です。
            en: One storey of one school building covers a few thousand m² at most.
      s1:
        label: {ja: 構造体変質, en: Structure altered}
        symbol: s1
        unit: m2
        min: 0
        acknowledge: {no-plausible-range: A check holds it within the floor area.}
        default: &no_such_damage
          value: 0
          reason: {ja: この程度の被災はないものとします。, en: No area is taken to have this degree of damage.}
          source: manual 図5.4
          quiet: true
      s2:
        label: {ja: 非構造材全焼, en: Finishes burnt out}
        symbol: s2
        unit: m2
        min: 0
        acknowledge: {no-plausible-range: A check holds it within the floor area.}
        default: *no_such_damage
      s3:
        label: {ja: 非構造材半焼, en: Finishes half burnt}
        symbol: s3
        unit: m2
        min: 0
        acknowledge: {no-plausible-range: A check holds it within the floor area.}
        default: *no_such_damage
      s4:
        label: {ja: 煙害程度, en: Smoke or water damage}
        symbol: s4
        unit: m2
        min: 0
        acknowledge: {no-plausible-range: A check holds it within the floor area.}
        default: *no_such_damage

  # Location
  seismic_zone:
    label: {ja: 地震地域, en: Seismic zone}
    aliases: [地域区分]
    choices:
      1: {ja: 一種地域, en: zone 1, aliases: [一種, 1種]}
      2: {ja: 二種地域, en: zone 2, aliases: [二種, 2種]}
      3: {ja: 三種地域, en: zone 3, aliases: [三種, 3種]}
      4: {ja: 四種地域, en: zone 4, aliases: [四種, 4種]}
    source: manual 表5.3
  site:
    label: {ja: 敷地条件, en: Site}
    choices:
      flat: {ja: 平坦地, en: flat, aliases: [平地]}
      cliff: {ja: がけ地, en: cliff, aliases: [崖地]}
      inclined_bedrock: {ja: 支持地盤が著しく傾斜した敷地, en: inclined bedrock}
      hilltop: {ja: 局所的な高台, en: hilltop, aliases: [高台]}
    note:
      ja: がけ地は、傾斜 30 度超・高さ 5 m 以上のがけの上で、下端から高さの2倍以内に建物がかかる場合と、基礎が盛土にかかる場合です。
      en: >-
        A cliff site is above a slope of over 30° and at least 5 m high, within twice that height of its foot,
        or has footings on fill.
    source: manual 4.3.3
  snow_region:
    label: {ja: 積雪寒冷地域, en: Snow and cold region}
    choices:
      other: {ja: その他地域, en: other, aliases: [その他]}
      class_2: {ja: 二級積雪寒冷地域, en: class 2, aliases: [二級, 2級]}
      class_1: {ja: 一級積雪寒冷地域, en: class 1, aliases: [一級, 1級]}
    source: manual 5.2.4 (4)
  coast_distance:
    label: {ja: 海岸からの距離, en: Distance from the coast}
    symbol: d
    unit: km
    min: 0
    max: 200
    plausible:
      max: 120
      reason:
        ja: 国内で海岸から最も遠い地点でも 120 km 未満です。
        en: No place in Japan is as much as 120 km from the sea.
    source: manual 5.2.4 (5)

  relaxed_threshold:
    label: {ja: 基準点の緩和の対象, en: Eligible for the relaxed threshold}
    aliases: [緩和]
    type: boolean
    default:
      value: false
      reason: {ja: 対象の区分は変わるので、該当するときに記入します。, en: "The categories change, so say so where one applies."}
      source: fukushima
      quiet: true
    source: fukushima
