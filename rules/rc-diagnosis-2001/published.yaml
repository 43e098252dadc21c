# A building as a town's published list gives it: one Is and one CT·SD, each the least over its storeys and directions.
inputs:
  listed_facility:
    label: {ja: 施設の名称（公表一覧）, en: "Facility, as listed"}
    aliases: [学校名, 学校名称, 施設名称, 学校・園名, 園名]
    type: text
    optional: true
  listed_wing:
    label: {ja: 棟の名称（公表一覧）, en: "Wing, as listed"}
    aliases: [棟名称, 棟名, 棟の名称, 棟用途, 建物区分]
    type: text
    optional: true
  listed_year:
    label: {ja: 建築年度, en: Fiscal year built}
    aliases: [建設年度, 竣工年度]
    type: text
    optional: true
  listed_structure:
    label: {ja: 構造（公表一覧）, en: "Structure, as listed"}
    aliases: [構造, 構造区分, 構造種別, 主要構造]
    type: text
    optional: true
  listed_Is:
    label: {ja: Is値（建物の最小値）, en: "Is, the least of the building"}
    symbol: Is
    aliases: [Is値, Is, 最小Is, 最小Is値, Is最小値, Is値(最小), Is値(最小値), 最低Is値]
    over: 0
    max: 15
    plausible:
      min: 0.08
      max: 4
      reason:
        ja: 弱い建物で 0.15 ほど、壁の多い平屋で 3 ほどです。
        en: A weak building has about 0.15, and a single storey full of walls about 3.
    note:
      ja: 階・方向ごとの値がなく、建物につき1つの Is だけが分かるときに記入します。
      en: Give it where only one Is is known for the building, and none by storey and direction.
    source: classes
  listed_CT_SD:
    label: {ja: CT・SD値（建物の最小値）, en: "CT·SD, the least of the building"}
    symbol: CTU·SD
    aliases: [CT・SD値, CT・SD, CTU・SD値, CTU・SD, CT×SD値, CT×SD, CTU×SD, CT·SD, CTU·SD, CTSD値, CTSD]
    over: 0
    max: 15
    plausible:
      min: 0.08
      max: 4
      reason:
        ja: 弱い建物で 0.15 ほど、壁の多い平屋で 3 ほどです。
        en: A weak building has about 0.15, and a single storey full of walls about 3.
    source: classes
  listed_q:
    label: {ja: q値（鉄骨造の建物の最小値）, en: "q, the least of a steel building"}
    symbol: q
    aliases: [q値]
    over: 0
    max: 50
    plausible:
      min: 0.1
      max: 10
      reason:
        ja: 弱い建物で 0.3 ほど、軽い平屋で 5 ほどです。
        en: A weak building has about 0.3, and a light single storey about 5.
    source: notice-184 別表第6
  listed_CT_SD_or_q:
    label: {ja: CT・SD値またはq値, en: CT·SD or q}
    aliases: [CT・SD値又はq値, CT・SD又はq, CT・SD(q), CT・SD値(q値), CT・SD/q, CT・SD値/q値, CTU・SD値又はq値]
    over: 0
    max: 50
    plausible:
      min: 0.08
      max: 10
      reason:
        ja: 弱い建物で 0.15 ほど、軽い平屋で 5 ほどです。
        en: A weak building has about 0.15, and a light single storey about 5.
    note:
      ja: 1つの欄で兼ねる一覧のためのものです。鉄骨造では q、ほかでは CT·SD とします。
      en: For a list that has one column for both. It is q for steel, and otherwise CT·SD.
    source: classes

amend:
  storeys_above:
    aliases: [階数, "{}階", "{}階建", "{}階建て", "地上{}階", "地上{}階建", "地上{}階建て", "{}F", "{}層"]

rules:
  is_listed:
    label: {ja: 建物につき1つの Is で判定する, en: Judged by one Is for the building}
    formula: >-
      not (given(frame) or given(members) or given(storeys))
      and (given(listed_Is) or given(listed_wing) or given(listed_structure) or given(listed_CT_SD))
    source: classes

  listed_kind:
    label: {ja: 構造の区分, en: Kind of structure}
    when: is_listed
    cases:
      - {when: not given(listed_structure), value: rc}
      - label: {ja: 記入された構造による, en: by the structure given}
        table:
          of: listed_structure
          rows:
            - is: [R, RC, RC造, SRC, SRC造, WRC, 壁式RC, 鉄筋, 鉄筋コンクリート, 鉄筋コンクリート造, 鉄骨鉄筋コンクリート造]
              value: rc
            - {is: [S, S造, 鉄骨, 鉄骨造, 鉄骨その他造], value: steel}
            - {is: [W, W造, 木, 木造, CB, CB造, コンクリートブロック造, 補強コンクリートブロック造], value: other}
            - {otherwise: true, value: unclear}
    choices:
      rc: {ja: RC造・SRC造, en: RC or SRC}
      steel: {ja: 鉄骨造, en: steel}
      other: {ja: 木造・ブロック造, en: timber or block}
      unclear: {ja: 混構造など, en: mixed or unclear}
    source: classes

  listed_strength_index:
    label: {ja: 一覧の CT·SD（鉄骨造は q）, en: "CT·SD as listed, or q for steel"}
    when: >-
      is_listed and (given(listed_CT_SD_or_q) or (given(listed_q) if listed_kind == 'steel' else given(listed_CT_SD)))
    cases:
      - {when: listed_kind == 'steel' and given(listed_q), formula: listed_q}
      - {when: listed_kind != 'steel' and given(listed_CT_SD), formula: listed_CT_SD}
      - {label: {ja: 兼用の欄, en: the column for both}, formula: listed_CT_SD_or_q}
    display: 2
    source: classes

  listed_class:
    label: {ja: 一覧の値による危険性の区分, en: Risk class by the listed figures}
    when: is_listed
    cases:
      - when: listed_kind == 'other'
        refuse:
          ja: 木造とブロック造は、この区分では判定できません。一覧から除いてください。
          en: These classes do not cover timber or block. Leave the building out of the list.
      - when: listed_kind == 'steel'
        cases:
          - {when: listed_Is < 0.3 or (applies(listed_strength_index) and listed_strength_index < 0.5), value: high}
          - when: listed_Is >= 0.6 and (not applies(listed_strength_index) or listed_strength_index >= 1.0)
            value: low
          - {label: {ja: どちらでもない, en: neither}, value: some}
        source: notice-184 別表第6
      - when: >-
          listed_Is / class_target < 0.5
          or (applies(listed_strength_index) and listed_strength_index < 0.15 * Z * G * U)
        value: high
      - when: >-
          listed_Is / class_target >= 1
          and (not applies(listed_strength_index) or listed_strength_index >= CTU_SD_target)
        value: low
      - {label: {ja: どちらでもない, en: neither}, value: some}
    choices:
      high: {ja: 高い, en: high}
      some: {ja: ある, en: some}
      low: {ja: 低い, en: low}
    source: classes

replace:
  Z:
    cases:
      - when: is_listed and not given(prefecture)
        value: 1.0
        note: {ja: 告示の最大値です。, en: This is the highest value in the notice.}
      - {label: {ja: 所在地による, en: by the site}, formula: Z_of_site}
    source: notice-1793 第1

  least_Is:
    cases:
      - {when: is_listed, formula: listed_Is}
      - {label: {ja: 階・方向ごとの値から, en: over storeys and directions}, formula: "min(Is, where=is_judged)"}
    source: notice-184 別表第6

  risk:
    cases:
      - {when: is_listed, formula: listed_class}
      - {when: any(risk_class == 'high'), value: high}
      - {when: any(risk_class == 'some'), value: some}
      - {label: {ja: すべての階・方向で低い, en: low in every storey and direction}, formula: only(risk_class)}
    note: {ja: 最も悪い階・方向で決まります。, en: The worst storey and direction governs.}
    source: notice-184 別表第6

checks:
  listed_zone_known:
    when: is_listed and listed_kind != 'steel'
    require: given(prefecture) or given(Z)
    severity: info
    about: prefecture
    message:
      ja: 所在地がないため、地域係数 Z を告示の最大の 1.0 として区分しました。Z の低い地域では、区分が軽くなることがあります。
      en: No site is given, so the class takes Z as 1.0, the highest in the notice. Where Z is lower, it may be milder.
    source: notice-1793 第1

  listed_strength_known:
    when: is_listed and listed_class != 'high' and diagnosis_level != 1
    require: applies(listed_strength_index)
    about: listed_CT_SD
    message:
      ja: CT·SD（鉄骨造は q）がないため、Is だけで区分しました。その値が低ければ、危険性はこれより高くなります。
      en: With no CT·SD (q for steel), the class goes by Is alone. If that figure is low, the risk is higher.
    source: classes

  listed_indices_agree:
    when: is_listed and listed_kind != 'steel' and applies(listed_strength_index)
    require: 0.4 * listed_strength_index <= listed_Is <= 5 * listed_strength_index
    about: listed_Is
    message:
      ja: Is = {listed_Is} と CT·SD = {listed_strength_index} が見合いません。両者の比は 0.6〜3.2 ほどです。両方の値の桁を確認してください。
      en: >-
        Is, {listed_Is}, does not suit CT·SD, {listed_strength_index}. Their ratio is usually 0.6 to 3.2. Check the decimal
        point of each.
    source: judgement

  listed_kind_clear:
    when: is_listed
    require: listed_kind != 'unclear'
    about: listed_structure
    message:
      ja: 構造「{listed_structure}」は RC造として区分しました。値が鉄骨造の部分のものなら、構造を S としてください。
      en: The structure "{listed_structure}" is classed as RC. If the figures are of a steel part, give it as S.
    source: classes

  listed_figures_used:
    when: given(listed_Is) or given(listed_CT_SD) or given(listed_q) or given(listed_CT_SD_or_q)
    require: is_listed
    about: listed_Is
    message:
      ja: 階・方向ごとの値があるため、建物につき1つの Is や CT·SD は使っていません。
      en: There are figures by storey and direction, so those for the whole building are not used.
    source: classes
