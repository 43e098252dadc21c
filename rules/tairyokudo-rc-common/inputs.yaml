# What the survey measures. The ranges only catch slips of the pen: they are not limits of the manual.
dimensions:
  anchorage_name:
    label: {ja: 定着部, en: Anchorage}
    column: name
    type: text

inputs:
  # Scope
  structure:
    label: {ja: 構造形式, en: Structural type}
    choices:
      frame: {ja: RC造ラーメン構造, en: RC frame, aliases: [ラーメン, ラーメン構造, RC, R, RC造, R造, 鉄筋コンクリート, 鉄筋コンクリート造]}
      wall: {ja: RC造壁式構造, en: RC wall structure, aliases: [壁式, 壁式構造]}
      composite: {ja: 複合構造, en: RC under a steel storey}
      src: {ja: SRC造, en: steel-reinforced concrete, aliases: [鉄骨鉄筋コンクリート造]}
      rs: {ja: 混合構造（RSタイプ）, en: RS-type gymnasium}
      shell: {ja: シェル構造, en: shell}
      precast: {ja: プレキャストコンクリート造, en: precast concrete}
      prestressed: {ja: プレストレストコンクリート造, en: prestressed concrete}
    default:
      value: frame
      reason: {ja: この調査票は主にラーメン構造を対象とします。, en: The form is meant mainly for frames.}
      source: manual 1.1.2
      quiet: true
    source: manual 1.1.2
  special_circumstances:
    label: {ja: 特殊な事情, en: Special circumstances}
    type: boolean
    note:
      ja: アルカリ骨材反応によるひび割れや、進行中の沈下など、一般の判定基準に収まらない事情です。
      en: Anything that the general criteria do not cover, such as alkali-silica cracking or settlement that continues.
    source: manual 1.1.2

  # Structure
  seismic_basis:
    label: {ja: 耐震基準の区分, en: Seismic basis}
    choices:
      diagnosed: {ja: 旧耐震・診断済み, en: "old code, diagnosed", aliases: [診断済み, 診断済, 耐震診断実施済み]}
      undiagnosed: {ja: 旧耐震・診断未実施, en: "old code, not diagnosed", aliases: [未診断, 診断未実施, 耐震診断未実施]}
      new_code: {ja: 新耐震, en: new code}
    source: manual 1.1.2
  diagnosed:
    label: {ja: 耐震診断の年月, en: Month of the diagnosis}
    type: month
    source: manual 5.2.2 (1)①(a)
  diagnosis_z:
    label: {ja: 診断で Is を割り増した地域係数, en: Z by which the diagnosis raised Is}
    symbol: Z
    min: 0.7
    max: 1.0
    display: 1
    default:
      value: 1.0
      reason: {ja: 通常、Is は地域係数を含みません。, en: Is does not normally include the zone factor.}
      source: manual 5.2.2 (1)①(a)(ii)
      quiet: true
    source: manual 5.2.2 (1)①(a)(ii)
  strength_in_diagnosis:
    label: {ja: 診断でのコンクリート強度の考慮, en: Whether the diagnosis allowed for concrete strength}
    type: boolean
    source: manual 3.2.2 ①(b)
  diagnosis:
    label: {ja: 耐震診断の結果, en: Seismic diagnosis}
    aliases: [診断, 耐震診断]
    keys: [storey, direction]
    complete: [direction]
    note:
      ja: 地上の全階について記入します。耐震補強をした建物は補強後の値です。
      en: Give every storey above ground. For a retrofitted building, give the figures after the retrofit.
    source: manual 3.2.2 ①(a)
    columns:
      Is: {label: {ja: 構造耐震指標, en: Seismic index}, symbol: Is, aliases: [Is値], over: 0, max: 15, display: 2}
      T:
        label: {ja: 経年指標, en: Time index}
        symbol: T
        aliases: [T値]
        over: 0
        max: 1
        display: 2
        default:
          value: 1.0
          reason: {ja: 経年指標が不明なら 1.0 としてよいとされています。, en: The manual allows 1.0 where it is not known.}
          source: manual 4.1.1 (1)(a)
      Fu: {label: {ja: 終局時の靱性指標, en: Ultimate ductility index}, symbol: Fu, aliases: [靱性指標], over: 0, max: 5, display: 2}
      CTU_SD: {label: {ja: CTU・SD, en: CTU·SD}, symbol: CTU·SD, over: 0, max: 15}
      Qu: {label: {ja: 保有水平耐力, en: Ultimate lateral strength}, symbol: Qu, unit: kN, over: 0}
      Qun: {label: {ja: 必要保有水平耐力（Z = 1.0）, en: Required lateral strength at Z = 1.0}, symbol: Qun, unit: kN, over: 0}
      Ds: {label: {ja: 構造特性係数, en: Structural characteristic factor}, symbol: Ds, min: 0.2, max: 1}

  cores.height_to_diameter:
    label: {ja: 高さと直径の比, en: Height over diameter}
    symbol: h/d
    aliases: [h/d]
    min: 1
    max: 3
    default:
      value: 2
      reason: {ja: 標準のコアは直径 10 cm、高さ 20 cm です。, en: The standard core is 10 cm across and 20 cm high.}
      source: manual 3.2.2 ①(b)
      quiet: true
    source: manual 表5.2

  steel_roof:
    label: {ja: 鉄骨屋根（Rタイプ）, en: Steel roof on an RC frame (R type)}
    type: boolean
    source: manual 1.1.2
  anchorage_basis:
    label: {ja: 定着部の評価方法, en: How the anchorages are judged}
    choices:
      minimum: {ja: 最小値, en: minimum}
      mean: {ja: 平均値, en: mean}
    default:
      value: minimum
      reason: {ja: 平均値は、定着部の大部分で耐力が足りない場合に使います。, en: The mean is for roofs where most anchorages are weak.}
      source: manual 4.1.1 (1)(f)
      quiet: true
    source: manual 4.1.1 (1)(f)
  anchorage_ratio:
    label: {ja: 定着部の耐力比（1.2 で割った値）, en: "Anchorage strength ratio, over 1.2"}
    over: 0
    max: 100
    source: manual 3.2.2 式(2)
  anchorages:
    label: {ja: 鉄骨屋根の定着部, en: Roof anchorages}
    keys: [anchorage_name, direction]
    note:
      ja: ルーズホールなどで力を受けない方向は、行を省くか、作用する力を 0 と記入します。
      en: Where an anchorage takes no force, as along a slotted hole, leave out the row or give the action as 0.
    source: manual 4.1.1 (1)(f)
    columns:
      moment: {label: {ja: 作用モーメント, en: Acting moment}, symbol: M, unit: kN·m, min: 0}
      moment_capacity: {label: {ja: 曲げ耐力, en: Moment capacity}, symbol: Mu, unit: kN·m, min: 0}
      shear: {label: {ja: 作用せん断力, en: Acting shear}, symbol: Q, unit: kN, min: 0}
      shear_capacity: {label: {ja: せん断耐力, en: Shear capacity}, symbol: Qa, unit: kN, min: 0}
      bolts: {label: {ja: アンカーボルトの本数, en: Anchor bolts}, symbol: n, type: integer, min: 1, max: 100}
      edge_distance: {label: {ja: へりあき, en: Edge distance}, symbol: c, unit: mm, min: 10, max: 2000}
      cone_area: {label: {ja: 1本あたりの有効投影面積, en: Projected cone area of one bolt}, symbol: Aqc, unit: mm2, over: 0}
      concrete_strength: {label: {ja: コンクリート強度, en: Concrete strength}, symbol: Fc, unit: N/mm2, over: 0, max: 100}

  foundation:
    label: {ja: 基礎の種類, en: Foundation}
    aliases: [基礎, 基礎構造]
    choices:
      spread: {ja: 直接基礎, en: spread footings}
      timber_pile: {ja: 木杭, en: timber piles, aliases: [木杭基礎]}
      rc_pile: {ja: RC杭・ペデスタル杭, en: RC or pedestal piles, aliases: [RC杭, ペデスタル杭]}
      other_pile: {ja: その他の杭, en: other piles, aliases: [その他杭, PC杭, PHC杭, 場所打ち杭]}
      unknown: {ja: 不明, en: unknown}
    note:
      ja: RC杭は古い既製コンクリート杭です。PC杭・PHC杭・場所打ち杭は「その他の杭」に入ります。
      en: RC piles are the early precast kind. PC, PHC and cast-in-place piles count as other piles.
    source: manual 3.2.2 ③
  liquefaction:
    label: {ja: 液状化の予想, en: Liquefaction expected}
    aliases: [液状化]
    type: boolean
    default:
      value: false
      reason: {ja: 調べていない項目は減点しません。, en: What was not surveyed costs no points.}
      source: manual 5.1.4
    source: manual 4.1.3
  liquefaction_index:
    label: {ja: PL値, en: Liquefaction index PL}
    symbol: PL
    aliases: [PL]
    min: 0
    max: 100
    source: manual 4.1.3
  aspect_ratio:
    label: {ja: アスペクト比, en: Aspect ratio}
    symbol: H/B
    over: 0
    max: 20
    source: manual 4.1.3
  one_way_tie_beams:
    label: {ja: 地中梁が一方向のみ（屋内運動場）, en: Gymnasium with tie beams one way only}
    type: boolean
    source: manual 3.2.2 ③
  calculated_beta:
    label: {ja: 杭の計算による β, en: β from a pile calculation}
    symbol: β
    over: 0
    max: 100
    source: manual 3.2.2 ③
  earthquake_damage:
    label: {ja: 過去の最大の被災度, en: Worst earthquake damage}
    aliases: [被災度]
    choices:
      none: {ja: 無被害, en: none, aliases: [被災無し, なし, 無]}
      slight: {ja: 軽微, en: slight}
      minor: {ja: 小破, en: minor}
      moderate: {ja: 中破, en: moderate}
      severe: {ja: 大破, en: severe}
    default:
      value: none
      reason: {ja: 被災の記録がなければ満点です。, en: With no record of damage the item takes full marks.}
      source: manual 5.2.2 (3)
    source: manual 3.2.2 ④

  # Soundness
  age:
    label: {ja: 経過年数, en: Age}
    symbol: t
    aliases: [築年数, "築{}年"]
    type: integer
    unit: years
    min: 0
    max: 200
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
    source: manual 3.2.1
  corrosion:
    label: {ja: 鉄筋腐食のグレード, en: Corrosion grade}
    aliases: [鉄筋腐食度]
    list: true
    display: 1
    choices:
      1.0: {ja: さびがほとんどない, en: hardly any rust}
      0.8: {ja: 点食・赤さび・さび汁, en: "pitting, red rust or rust stains"}
      0.5: {ja: 層状のさび, en: layered rust}
    source: manual 表2
  carbonation:
    label: {ja: 中性化深さ, en: Carbonation depth}
    list: true
    unit: cm
    min: 0
    max: 20
    display: 1
    source: manual 3.2.3 ③(a)
  chloride:
    label: {ja: 骨材の塩分濃度, en: Chloride in the aggregate}
    aliases: [塩化物量, 塩分濃度]
    unit: "%"
    min: 0
    max: 10
    source: manual 3.2.3 ③(a)
  chloride_samples:
    label: {ja: コンクリート中の塩化物量, en: Chloride in the concrete}
    list: true
    unit: "%"
    min: 0
    max: 10
    display: 3
    note:
      ja: 粉砕したコアの塩素イオン濃度から換算した塩化物量を、コンクリート重量に対する百分率で、試料ごとに記入します。
      en: >-
        One figure a sample: the chloride worked out from the ions in a crushed core, as a percentage of the weight
        of the concrete.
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
    unit: cm
    min: 0
    max: 20
    display: 1
    note:
      ja: 仕上げと増打ちを除きます。極端に大きい箇所は反対側も測り、小さいほうを記入します。
      en: Leave out finishes and extra concrete. Where cover is very deep, measure the far face too and give the smaller.
    source: manual 3.2.3 ③(b)
  condition:
    label: {ja: 躯体の状態のグレード, en: Condition grade}
    aliases: [躯体の状態]
    list: true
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
      difference: {label: {ja: 相対沈下量, en: Relative settlement}, symbol: ε, unit: cm, min: 0, max: 100}
      span: {label: {ja: スパン, en: Span}, symbol: L, unit: cm, over: 0, max: 10000}
  settlement_cracks:
    label: {ja: 不同沈下によるひび割れ, en: Cracks caused by settlement}
    type: boolean
    default:
      value: true
      reason: {ja: 沈下量は、沈下によるひび割れがあるときに測るものです。, en: Settlement is measured where it has caused cracks.}
      source: manual 5.2.3 (5)
      quiet: true
    source: manual 4.2.7
  fire:
    label: {ja: 火災の被災面積, en: Fire damage}
    aliases: [火災]
    keys: [storey]
    source: manual 表4
    columns:
      floor_area: {label: {ja: 当該階の床面積, en: Floor area of the storey}, symbol: s0, aliases: [床面積], unit: m2, min: 0}
      s1:
        label: {ja: 構造体変質, en: Structure altered}
        symbol: s1
        unit: m2
        min: 0
        default: &no_such_damage
          value: 0
          reason: {ja: この程度の被災はないものとします。, en: No area is taken to have this degree of damage.}
          source: manual 図5.4
          quiet: true
      s2: {label: {ja: 非構造材全焼, en: Finishes burnt out}, symbol: s2, unit: m2, min: 0, default: *no_such_damage}
      s3: {label: {ja: 非構造材半焼, en: Finishes half burnt}, symbol: s3, unit: m2, min: 0, default: *no_such_damage}
      s4: {label: {ja: 煙害程度, en: Smoke or water damage}, symbol: s4, unit: m2, min: 0, default: *no_such_damage}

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
