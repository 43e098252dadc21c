# A steel storey on top of the RC building: manual 1.1.2 (2) and 資料2. `storeys` lists the RC part alone.
inputs:
  steel_storey_weight:
    label: {ja: 鉄骨造の階の重量, en: Weight of the steel storey}
    symbol: Wn
    unit: kN
    over: 0
    max: 1000000
    plausible:
      min: 200
      max: 30000
      reason:
        ja: 鉄骨造の体育館の重量は、床面積 1 m² あたり数 kN です。
        en: A steel gymnasium weighs a few kN for each square metre of its floor.
    note:
      ja: 複合構造の最上階の地震時重量です。「各階の諸元」には RC造の階だけを記入し、この重量は含めません。
      en: The seismic weight of a composite building's top storey. List only the RC storeys, without this weight.
    source: manual 資料2 (資1)
  steel_storey_height:
    label: {ja: 鉄骨造の階の高さ, en: Height of the steel storey}
    symbol: hn
    unit: m
    over: 0
    max: 30
    plausible:
      min: 2.5
      max: 20
      reason:
        ja: 体育館の高さは 8 m 前後です。
        en: A gymnasium is about 8 m high.
    source: manual 資料2

rules:
  under_steel_storey:
    label: {ja: 鉄骨造の階を載せている, en: Carries a steel storey}
    formula: given(steel_storey_weight) or given(steel_storey_height)
    source: manual 1.1.2

  composite_period:
    label: {ja: 複合構造の設計用一次固有周期, en: Design period of the composite building}
    symbol: T1
    unit: s
    formula: 0.02 * sum(storeys.storey_height, where=rc.is_main_storey) + 0.03 * steel_storey_height
    display: 3
    source: manual 資料2

  composite_weight:
    label: {ja: 鉄骨造の階を含めて支える重量, en: "Weight supported, with the steel storey"}
    symbol: ΣWj
    unit: kN
    per: storey
    formula: rc.supported_weight + steel_storey_weight
    display: 1
    source: manual 資料2 (資1)

  composite_weight_ratio:
    label: {ja: 支える重量の比, en: Share of the weight supported}
    symbol: αi
    per: storey
    formula: min(composite_weight / at(composite_weight, storey=1), 1)
    display: 3
    source: notice-1793 第3

  steel_weight_ratio:
    label: {ja: 鉄骨造の階の重量の比, en: The steel storey's share of the weight}
    symbol: αn
    formula: steel_storey_weight / at(composite_weight, storey=1)
    display: 3
    source: notice-1793 第3

  steel_storey_Ai:
    label: {ja: 鉄骨造の階の Ai, en: Ai of the steel storey}
    symbol: An
    formula: 1 + (1 / sqrt(steel_weight_ratio) - steel_weight_ratio) * 2 * composite_period / (1 + 3 * composite_period)
    display: 2
    source: notice-1793 第3

  composite_Ai:
    label: {ja: 複合構造の修正した Ai, en: Ai raised for the composite building}
    symbol: Āi
    per: storey
    formula: >-
      1 + (1 / sqrt(composite_weight_ratio) - composite_weight_ratio) * 2 * composite_period / (1 + 3 * composite_period)
      + 0.5 * steel_storey_Ai * steel_storey_weight / composite_weight
    display: 3
    source: manual 資料2 (資1)

  composite_reduction:
    label: {ja: 複合構造による Is の補正, en: Correction of Is for the steel storey}
    per: storey
    formula: (rc.supported_weight / composite_weight) / (composite_Ai * rc.storey_factor)
    display: 3
    note:
      ja: 強度指標の分母に鉄骨造の階の重量を加え、外力分布による補正係数を、それに対応する 1/Āi に置き換えます（4章 (4.12) の②）。
      en: >-
        The steel storey joins the weight under the strength index, and 1/Āi takes the place of the storey factor to
        which it corresponds (chapter 4, item ② after (4.12)).
    source: manual 資料2 (資1)

checks:
  steel_storey_allowed_for:
    when: structure == 'composite' and any(rc.from_members)
    require: under_steel_storey or all(given(storeys.storey_factor))
    about: structure
    message:
      ja: >-
        複合構造では質量と剛性が急変するのに、せん断力の分布を割り増していないため、Is が過大なおそれがあります。
        「鉄骨造の階の重量」と「鉄骨造の階の高さ」を記入すると、資料2の分布で計算します。
      en: >-
        Mass and stiffness change abruptly in a composite building, yet the shear distribution is not raised for
        that, so Is may be too high. Give the weight and height of the steel storey to use the distribution of 資料2.
    source: manual 1.1.2 (2), 資料2

  steel_storey_of_composite:
    when: under_steel_storey
    require: structure == 'composite'
    about: structure
    message:
      ja: 鉄骨造の階の記入があるため資料2の分布で計算しましたが、構造形式が複合構造になっていません。どちらかを直してください。
      en: A steel storey is given, so 資料2 is applied, but the structural type is not composite. Correct one or the other.
    source: manual 1.1.2 (2)

  one_shear_distribution:
    when: under_steel_storey
    require: not any(given(storeys.storey_factor))
    about: storeys
    message:
      ja: 資料2の分布で計算したため、記入された「外力分布による補正係数」は使っていません。どちらかを消してください。
      en: The distribution of 資料2 is used, and the storey factors given are not. Remove one or the other.
    source: manual 資料2
