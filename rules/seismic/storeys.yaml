# Which storeys there are, which of them count in n, and which are judged.
amend:
  storeys:
    every: {of: storey}

rules:
  is_main_storey:
    label: {ja: 地下階でも塔屋でもない階, en: Neither a basement nor a penthouse}
    per: storey
    rows: storeys
    formula: storey not in ['basement', 'penthouse']
    source: notice-184 第1二ロ

  storey_count:
    label: {ja: 階数, en: Number of storeys}
    symbol: n
    formula: max(storeys.storey, where=is_main_storey)
    note: {ja: 地下階と塔屋は数えません。, en: Basements and penthouses are not counted.}
    source: manual 4 (4.2)

  counted_storeys:
    label: {ja: 式に用いる階数, en: Number of storeys in the formulas}
    symbol: n
    cases:
      - when: given(storeys_above) and storeys_above < storey_count
        formula: storeys_above
        note:
          ja: 地上階数より上の階は塔屋とみて、n に数えません。n は小さいほうが安全側です。
          en: A storey above the number declared is taken for a penthouse, and left out of n. The smaller n is the safer.
      - {label: {ja: 記入された階による, en: as listed}, formula: storey_count}
    source: manual 4 (4.2)

  storey_level:
    label: {ja: 下から数えた階の位置, en: Place of the storey from the ground}
    symbol: i
    per: storey
    rows: storeys
    cases:
      - when: storey in ['basement']
        value: 1
        note:
          ja: 地震力の分布は地上部分のものです。地下階は、低減せずに1階と同じとします。
          en: The distribution of force is for what stands above ground. A basement takes that of storey 1, unreduced.
      - when: storey in ['penthouse']
        label: {ja: 塔屋は最上階に続く, en: a penthouse follows the top storey}
        formula: storey_count + count(storeys, up_to=storey, where=storey in ['penthouse'])
      - {label: {ja: 地上の階, en: above ground}, formula: storey}
    source: manual 4 (4.2)

  # A pack that knows which storeys have strengths replaces this.
  is_judged:
    label: {ja: 判定の対象とする階, en: The storey is judged}
    per: storey
    rows: [storeys, frame]
    formula: storey not in ['basement']
    source: notice-184 第1二イ

checks:
  every_storey_listed:
    when: given(storeys)
    require: any(is_main_storey) and count(storeys, where=is_main_storey) == storey_count
    severity: error
    about: storeys
    message:
      ja: 1階から最上階までのうち、抜けている階があります。地上の全階を記入してください。塔屋の階は PH と書きます。
      en: Some storeys between the first and the top are not listed. Give every one, and write a penthouse as PH.
    source: notice-1793 第3

  storeys_agree:
    when: given(storeys) and given(storeys_above)
    require: count(storeys, where=storey not in ['basement', 'penthouse']) >= storeys_above
    severity: error
    about: storeys
    message:
      ja: 地上 {storeys_above} 階建てですが、{storey_count} 階までしかありません。上の階も記入してください。地下階と塔屋は地上階数に含めません。
      en: >-
        The building has {storeys_above} storeys, but they are listed only up to {storey_count}. Add the rest.
        Basements and penthouses are not counted among the storeys above ground.
    source: notice-1793 第3

  extra_storeys_not_counted:
    when: given(storeys) and given(storeys_above)
    require: counted_storeys == storey_count
    severity: info
    about: storeys_above
    message:
      ja: 階数 n は地上階数の {counted_storeys} とし、それより上の階は塔屋とみて数えていません。
      en: n is the {counted_storeys} storeys declared above ground. Any above them are taken for a penthouse.
    source: manual 4 (4.2)

  storey_left_unjudged:
    per: storey
    rows: is_judged
    require: is_judged
    severity: info
    message:
      ja: この階は判定していません。塔屋の重量は下の階が支える重量に含め、地下階の重量は地上の階に含めていません。
      en: >-
        This storey is not judged. A penthouse's weight is carried by the storeys below it, and a basement's by none
        above ground.
    source: notice-184 第1二イ
