# The concrete of each storey, and the bars by grade and size.
dimensions:
  steel_grade:
    label: {ja: 鉄筋の種別, en: Grade of bar}
    choices: &grades
      SR24: {aliases: [SR235]}
      SS39: {}
      SD30: {aliases: [SD295, SD295A, SD295B]}
      SD35: {aliases: [SD345]}
  deformed_size:
    label: {ja: 異形鉄筋の呼び名, en: Size of deformed bar}
    pattern: {ja: "D{}", en: "D{}"}
    choices: [10, 13, 16, 19, 22, 25, 29, 32, 35]

inputs:
  main_bar_grade:
    label: {ja: 主筋の種別, en: Grade of the main bars}
    choices: *grades
    source: iwate 1-13 (2003-02-27)
  shear_bar_grade:
    label: {ja: 帯筋・壁筋の種別, en: Grade of the hoops and wall bars}
    choices: *grades
    source: iwate 1-13 (2003-02-27)
  column_list.main_grade:
    label: {ja: この断面の主筋の種別, en: Grade of this section's main bars}
    aliases: [主筋の種別, 主筋種別]
    choices: *grades
    source: iwate 1-13 (2003-02-27)

rules:
  grade_yield:
    label: {ja: 鉄筋の降伏点強度, en: Yield strength of the grade}
    symbol: σy
    unit: N/mm2
    per: steel_grade
    table:
      of: steel_grade
      rows:
        - {is: [SR24, SS39], value: 294}
        - {is: SD30, formula: 295 + 49}
        - {is: SD35, formula: 345 + 49}
    note:
      ja: SD30 と SD35 の規格降伏強度は、現在の SD295 と SD345 の値とします。別紙2 の例も 344 N/mm² を使っています。
      en: SD30 and SD35 are taken to be specified as today's SD295 and SD345 are. The example of 別紙2 uses 344 N/mm² too.
    source: iwate 1-13 (2003-02-27)

  deformed_area:
    label: {ja: 異形鉄筋の公称断面積, en: Nominal area of a deformed bar}
    unit: mm2
    per: deformed_size
    table:
      of: deformed_size
      rows:
        - {is: 10, value: 71.33}
        - {is: 13, value: 126.7}
        - {is: 16, value: 198.6}
        - {is: 19, value: 286.5}
        - {is: 22, value: 387.1}
        - {is: 25, value: 506.7}
        - {is: 29, value: 642.4}
        - {is: 32, value: 794.2}
        - {is: 35, value: 956.6}
    source: jis

  specified_concrete:
    label: {ja: 部材の計算に使う設計基準強度, en: Design strength for the members}
    symbol: Fc0
    unit: N/mm2
    cases:
      - {when: given(design_strength), formula: design_strength}
      - when: given(built)
        label: {ja: 建築年からの推定, en: presumed from the year built}
        table:
          of: year(built)
          monotonic: increasing
          rows:
            - {under: 1954, value: 13.5}
            - {from: 1954, under: 1959, value: 15.0}
            - {from: 1959, under: 1970, value: 18.0}
            - {from: 1970, value: 21.0}
      - refuse:
          ja: コンクリート強度が決まりません。設計基準強度（不明なら建築年月）か、部材ごとのコンクリート強度を記入してください。
          en: >-
            The concrete has no strength. Give the design strength, or the month built if that is not known, or each
            member's concrete strength.
    display: 1
    source: iwate 1-14 (2000-03-23)

  tested_concrete:
    label: {ja: コアによる推定強度, en: Strength estimated from the cores}
    symbol: σB
    unit: N/mm2
    per: storey
    formula: mean(cores.strength) - stdev(cores.strength) / 2 if count(cores) > 1 else mean(cores.strength)
    display: 1
    note:
      ja: 例のとおり、平均から標本標準偏差の半分を引きます。コアが1本なら、その強度を使います。
      en: As in the item's example, it is the mean less half the sample standard deviation. A single core stands as it is.
    source: iwate 1-11 (2003-02-27)

  member_concrete:
    label: {ja: 階の部材のコンクリート強度, en: Concrete strength of the storey's members}
    symbol: Fc
    unit: N/mm2
    per: storey
    rows: [column_sections, wall_sections]
    when: any(not given(column_sections.Fc)) or any(not given(wall_sections.Fc))
    cases:
      - when: count(cores) > 0
        formula: round(min(specified_concrete, tested_concrete), 1)
        note: {ja: 1-11 の例と同じく小数第1位に丸めます。, en: "It is rounded to one place, as in the example of 1-11."}
      - {label: {ja: コアのない階, en: a storey with no cores}, formula: specified_concrete}
    display: 1
    source: iwate 1-3 (2003-02-27)

checks:
  presumed_concrete_is_old:
    when: given(built) and not given(design_strength) and count(member_concrete) > 0
    require: year(built) <= 2000
    about: built
    message:
      ja: "{year(built)} 年の建物のコンクリート強度を、建築年から推定しています。建築年月の元号を確かめるか、設計基準強度を記入してください。"
      en: The concrete of a building from {year(built)} is presumed from its year. Check the era of that date, or give the design strength.
    source: judgement

  member_concrete_tested:
    per: storey
    rows: member_concrete
    require: count(cores) > 0
    severity: info
    about: cores
    message:
      ja: この階にはコアがないので、コンクリート強度を設計基準強度（記入がなければ建築年からの推定値）の {member_concrete} N/mm² としました。
      en: >-
        This storey has no cores, so its concrete is taken at {member_concrete} N/mm²: the design strength, or failing
        that the one presumed from the year built.
    source: iwate 1-3 (2003-02-27)

  member_concrete_ordinary:
    per: storey
    rows: member_concrete
    require: member_concrete >= 13.5
    about: cores.strength
    message:
      ja: コンクリート強度 {member_concrete} N/mm² は 13.5 N/mm² 未満です。強度の式をそのまま使っており、低強度による低減はしていません。
      en: The concrete has {member_concrete} N/mm², under 13.5. The formulas are used as they are, with no reduction for weak concrete.
    source: iwate 1-12 (2009-08-30)
