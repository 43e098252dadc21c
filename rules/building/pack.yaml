id: building
version: "1.1"
changes:
  ja: 地下階（B1）と塔屋（PH）を階として記入でき、ありそうにない値には警告が出ます。数値は変わりません。警告が出たら入力を確認してください。
  en: >-
    Basements (B1) and penthouses (PH) can be given as storeys, and unlikely values raise a warning. No figure moves:
    check the inputs of any building that is now warned of.
shared: true
title: {ja: 建物の共通項目, en: What every standard knows of a building}
description:
  ja: 複数の基準が読む次元と入力です。1か所で宣言するので、1つの建物ファイルを基準の間で使い回せます。
  en: >-
    The dimensions and inputs that several standards read. They are declared once, so that one building file
    can pass between standards.
sources:
  notice-1793: {title: 昭和55年建設省告示第1793号, short: 告示第1793号}
  manual: {title: 鉄筋コンクリート造の耐力度調査（平成28年改定版）, short: 手引き}
as_of: surveyed

dimensions:
  storey:
    label: {ja: 階, en: Storey}
    type: integer
    min: 1
    max: 100
    pattern: {ja: "{}階", en: "storey {}"}
    aliases: ["{}F", "{}層", "地上{}階", 層, floor]
    counted_by: storeys_above
    series:
      basement:
        label: {ja: 地下階, en: a basement}
        key: B{}
        pattern: {ja: "地下{}階", en: "basement {}"}
        aliases: ["B{}F", "B{}階", "BF{}", "-{}", "-{}階", "-{}F", "地下{}", "地下{}F", "地{}階", B, BF, 地階, 地下, 地下階, basement]
        first: -1
        last: -10
        counted_by: storeys_below
      penthouse:
        label: {ja: 塔屋, en: a penthouse}
        key: PH{}
        pattern: {ja: "塔屋{}階", en: "penthouse {}"}
        aliases: ["PH{}F", "PH{}階", "P{}", "P{}F", "塔屋{}", "塔屋{}F", PH, PHF, PH階, P.H, P.H., 塔屋, 塔屋階, ペントハウス, penthouse]
        first: 101
        last: 109
  direction:
    label: {ja: 方向, en: Direction}
    choices:
      X: {aliases: [X方向, 桁行, 桁行方向, けた行, 桁行X, 桁行方向X]}
      Y: {aliases: [Y方向, 張間, 張間方向, 梁間, 梁間方向, 張り間, 張間Y, 張間方向Y]}

inputs:
  prefecture:
    label: {ja: 都道府県名, en: Prefecture}
    aliases: [都道府県]
    optional: true
    choices:
      北海道: {ja: 北海道, en: Hokkaido}
      青森県: {ja: 青森県, en: Aomori, aliases: [青森]}
      岩手県: {ja: 岩手県, en: Iwate, aliases: [岩手]}
      宮城県: {ja: 宮城県, en: Miyagi, aliases: [宮城]}
      秋田県: {ja: 秋田県, en: Akita, aliases: [秋田]}
      山形県: {ja: 山形県, en: Yamagata, aliases: [山形]}
      福島県: {ja: 福島県, en: Fukushima, aliases: [福島]}
      茨城県: {ja: 茨城県, en: Ibaraki, aliases: [茨城]}
      栃木県: {ja: 栃木県, en: Tochigi, aliases: [栃木]}
      群馬県: {ja: 群馬県, en: Gunma, aliases: [群馬]}
      埼玉県: {ja: 埼玉県, en: Saitama, aliases: [埼玉]}
      千葉県: {ja: 千葉県, en: Chiba, aliases: [千葉]}
      東京都: {ja: 東京都, en: Tokyo, aliases: [東京]}
      神奈川県: {ja: 神奈川県, en: Kanagawa, aliases: [神奈川]}
      新潟県: {ja: 新潟県, en: Niigata, aliases: [新潟]}
      富山県: {ja: 富山県, en: Toyama, aliases: [富山]}
      石川県: {ja: 石川県, en: Ishikawa, aliases: [石川]}
      福井県: {ja: 福井県, en: Fukui, aliases: [福井]}
      山梨県: {ja: 山梨県, en: Yamanashi, aliases: [山梨]}
      長野県: {ja: 長野県, en: Nagano, aliases: [長野]}
      岐阜県: {ja: 岐阜県, en: Gifu, aliases: [岐阜]}
      静岡県: {ja: 静岡県, en: Shizuoka, aliases: [静岡]}
      愛知県: {ja: 愛知県, en: Aichi, aliases: [愛知]}
      三重県: {ja: 三重県, en: Mie, aliases: [三重]}
      滋賀県: {ja: 滋賀県, en: Shiga, aliases: [滋賀]}
      京都府: {ja: 京都府, en: Kyoto, aliases: [京都]}
      大阪府: {ja: 大阪府, en: Osaka, aliases: [大阪]}
      兵庫県: {ja: 兵庫県, en: Hyogo, aliases: [兵庫]}
      奈良県: {ja: 奈良県, en: Nara, aliases: [奈良]}
      和歌山県: {ja: 和歌山県, en: Wakayama, aliases: [和歌山]}
      鳥取県: {ja: 鳥取県, en: Tottori, aliases: [鳥取]}
      島根県: {ja: 島根県, en: Shimane, aliases: [島根]}
      岡山県: {ja: 岡山県, en: Okayama, aliases: [岡山]}
      広島県: {ja: 広島県, en: Hiroshima, aliases: [広島]}
      山口県: {ja: 山口県, en: Yamaguchi, aliases: [山口]}
      徳島県: {ja: 徳島県, en: Tokushima, aliases: [徳島]}
      香川県: {ja: 香川県, en: Kagawa, aliases: [香川]}
      愛媛県: {ja: 愛媛県, en: Ehime, aliases: [愛媛]}
      高知県: {ja: 高知県, en: Kochi, aliases: [高知]}
      福岡県: {ja: 福岡県, en: Fukuoka, aliases: [福岡]}
      佐賀県: {ja: 佐賀県, en: Saga, aliases: [佐賀]}
      長崎県: {ja: 長崎県, en: Nagasaki, aliases: [長崎]}
      熊本県: {ja: 熊本県, en: Kumamoto, aliases: [熊本]}
      大分県: {ja: 大分県, en: Oita, aliases: [大分]}
      宮崎県: {ja: 宮崎県, en: Miyazaki, aliases: [宮崎]}
      鹿児島県: {ja: 鹿児島県, en: Kagoshima, aliases: [鹿児島]}
      沖縄県: {ja: 沖縄県, en: Okinawa, aliases: [沖縄]}
  built:
    label: {ja: 建築年月, en: Month built}
    aliases: [建築年, 竣工年月]
    type: month
    optional: true
  surveyed:
    label: {ja: 調査開始日, en: Survey start date}
    aliases: [調査日, 調査年月, 調査年月日]
    type: date
    optional: true
  surveyor:
    label: {ja: 調査者, en: Surveyor}
    aliases: [調査者氏名, 診断者, 診断者氏名]
    type: text
    optional: true
  opinion:
    label: {ja: 調査者の意見, en: Surveyor's opinion}
    aliases: [総合所見]
    type: text
    optional: true
  storeys_above:
    label: {ja: 地上階数, en: Storeys above ground}
    aliases: ["{}階", "{}階建", "{}階建て", "地上{}階", "地上{}階建", "地上{}階建て", "{}F", "{}層"]
    type: integer
    min: 1
    max: 100
    optional: true
    plausible:
      max: 20
      reason:
        ja: これらの基準が扱う建物は、ほとんどが低層か中層です。
        en: Nearly all the buildings that these standards cover are low or mid-rise.
  storeys_below: {label: {ja: 地下階数, en: Storeys below ground}, aliases: ["{}階", "地下{}階"], type: integer, min: 0, max: 10, optional: true}
  total_floor_area:
    label: {ja: 延べ面積, en: Total floor area}
    aliases: [延床面積, 延べ床面積]
    unit: m2
    over: 0
    max: 1000000
    optional: true
    plausible:
      min: 10
      max: 50000
      reason:
        ja: 1棟の延べ面積は、小さな倉庫から大きな庁舎までこの範囲に収まります。
        en: One building, from a small store to a large town hall, falls within this.
  soil_class:
    label: {ja: 地盤種別, en: Soil class}
    choices:
      1: {ja: 一種地盤, en: class 1, aliases: [一種, 1種, 第1種, 第一種, 第1種地盤, 第一種地盤]}
      2: {ja: 二種地盤, en: class 2, aliases: [二種, 2種, 第2種, 第二種, 第2種地盤, 第二種地盤]}
      3: {ja: 三種地盤, en: class 3, aliases: [三種, 3種, 第3種, 第三種, 第3種地盤, 第三種地盤]}
    note:
      ja: 基礎の下の地盤で決めます。剛強な杭基礎では杭先端の地盤です。
      en: Judged on the ground under the footings, or at the pile tips where the piles are stiff.
    source: notice-1793 第2
  diagnosis_level:
    label: {ja: 診断次数, en: Diagnosis level}
    choices:
      1: {ja: 第1次診断, en: first level, aliases: [1次, 第1次, 一次]}
      2: {ja: 第2次診断, en: second level, aliases: [2次, 第2次, 二次]}
      3: {ja: 第3次診断, en: third level, aliases: [3次, 第3次, 三次]}
    default:
      value: 2
      reason: {ja: 第2次診断が原則です。, en: The second level is the norm.}
      source: manual 4.1.1 (1)(a)
      quiet: true
    source: manual 4.1.1 (1)(a)
  design_strength:
    label: {ja: 設計基準強度, en: Design strength}
    symbol: Fc
    unit: N/mm2
    over: 0
    max: 100
    plausible:
      min: 8
      max: 45
      reason:
        ja: 既存の建物の設計基準強度は、多くが 13.5〜30 N/mm² です。
        en: Most existing buildings were designed for 13.5 to 30 N/mm².
    source: manual 9.2 ①(b)

  storeys:
    label: {ja: 各階の諸元, en: Storeys}
    keys: [storey]
    columns:
      storey_height:
        label: {ja: 階高, en: Storey height}
        symbol: h
        unit: m
        over: 0
        max: 30
        plausible:
          min: 1.8
          max: 20
          reason:
            ja: 階高は教室や事務室で 3〜4 m、体育館や工場でも十数 m です。
            en: A storey is 3 to 4 m in classrooms and offices, and under 20 m even in a hall.

  frame:
    label: {ja: 階・方向別の諸元, en: Frame by storey and direction}
    keys: [storey, direction]
    complete: [direction]
    columns:
      Rs:
        label: {ja: 剛性率, en: Stiffness ratio}
        symbol: Rs
        over: 0
        max: 100
        plausible:
          min: 0.15
          max: 3.5
          reason:
            ja: 剛性率は全階の平均が 1 になる比です。
            en: The ratio averages 1 over the storeys.
      Re:
        label: {ja: 偏心率, en: Eccentricity ratio}
        symbol: Re
        min: 0
        max: 10
        plausible:
          max: 0.9
          reason:
            ja: 壁が大きく偏った建物でも、偏心率は 0.6 程度までです。
            en: Even walls that are far to one side seldom give more than 0.6.
      drift:
        label: {ja: 層間変形角, en: Storey drift angle}
        symbol: θ
        over: 0
        max: 0.2
        display: reciprocal
        plausible:
          min: 1/50000
          max: 1/20
          reason:
            ja: 層間変形角は、壁の多い建物で数千分の1、柔らかい骨組でも数十分の1です。
            en: Drift is one in several thousand with many walls, and one in some tens in a soft frame.

  cores:
    label: {ja: コア試験, en: Concrete cores}
    aliases: [コア]
    keys: [storey]
    repeats: true
    columns:
      strength:
        label: {ja: 圧縮強度, en: Core strength}
        aliases: [強度]
        unit: N/mm2
        over: 0
        max: 100
        plausible:
          min: 4
          max: 60
          reason:
            ja: 既存の建物のコア強度は、多くが 10〜45 N/mm² です。
            en: Most cores from existing buildings give 10 to 45 N/mm².
