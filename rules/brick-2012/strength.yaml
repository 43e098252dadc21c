# Articles 3 and 5: tests, and the strength of the masonry.
dimensions:
  specimen: {label: {ja: 供試体, en: Specimen}, type: text, column: name}

inputs:
  joint_tests:
    label: {ja: 目地のせん断試験, en: Joint shear tests}
    keys: [storey, specimen]
    source: brick 3条
    columns:
      load:
        label: {ja: 試験荷重, en: Failure load}
        symbol: P
        unit: kN
        over: 0
        max: 1000
        plausible:
          min: 0.3
          max: 150
          reason:
            ja: コアの目地は、数 kN から数十 kN で破壊します。
            en: The joint in a core fails at between a few kN and some tens.
      length:
        label: {ja: 目地の長さ, en: Joint length}
        symbol: L1
        unit: mm
        min: 10
        max: 5000
        plausible: &specimen_size
          min: 50
          max: 600
          reason:
            ja: 供試体は、直径 150〜250 mm のコアから切り出すのが普通です。
            en: A specimen is usually cut from a core 150 to 250 mm across.
      second_length:
        label: {ja: もう一方の目地の長さ, en: Length of the second joint}
        symbol: L2
        unit: mm
        min: 10
        max: 5000
        plausible: *specimen_size
        note: {ja: 2面せん断試験の場合に記入します。, en: Give it for a double-shear test.}
      height:
        label: {ja: 目地の高さ, en: Joint height}
        symbol: h
        unit: mm
        min: 10
        max: 5000
        plausible: *specimen_size
      strength:
        label: {ja: せん断強度, en: Shear strength}
        symbol: τ
        unit: N/mm2
        over: 0
        max: 10
        plausible:
          min: 0.03
          max: 2.5
          reason:
            ja: 目地の試験値はばらつきが大きいものの、多くは 0.1〜1.5 N/mm² です。
            en: Joint tests scatter widely, but most give 0.1 to 1.5 N/mm².
  compression_tests:
    label: {ja: 壁体または単体の圧縮試験値, en: Compression tests of the masonry or its units}
    list: true
    unit: N/mm2
    over: 0
    max: 200
    plausible: &compression
      min: 1.2
      max: 70
      reason:
        ja: 圧縮強度は、壁体で数 N/mm²、煉瓦単体でも数十 N/mm² です。
        en: Brickwork bears a few N/mm², and a single brick some tens.
    source: brick 3条
  strength_by_storey:
    label: {ja: 目地強度の階別採用, en: Joint strength by storey}
    type: boolean
    default:
      value: false
      reason:
        ja: 規準に階ごとの定めはなく、計算例も建物全体で1つの値を用います。
        en: The standard does not ask for it, and its worked example has one figure for the whole building.
      source: brick 5条
      quiet: true
    source: brick 5条

rules:
  joint_area:
    label: {ja: せん断面の面積, en: Area in shear}
    symbol: As
    unit: mm2
    per: joint_tests
    cases:
      - when: given(joint_tests.second_length)
        label: {ja: 2面せん断, en: double shear}
        formula: (joint_tests.length + joint_tests.second_length) * joint_tests.height
      - {label: {ja: 1面せん断, en: single shear}, formula: joint_tests.length * joint_tests.height}
    display: 0
    source: brick 3条 図3・2

  joint_strength:
    label: {ja: 供試体の目地のせん断強度, en: Joint strength of the specimen}
    symbol: τ
    unit: N/mm2
    per: joint_tests
    given: joint_tests.strength
    formula: 1000 * joint_tests.load / joint_area
    display: 3
    source: brick 3条

  deviation_factor:
    label: {ja: 平均から引く標準偏差の倍率, en: Standard deviations taken off the mean}
    symbol: k
    given:
      min: 0
      max: 3
      plausible:
        max: 2
        reason:
          ja: 平均から引くのは、標準偏差の 1/2〜2 倍が普通です。
          en: Half a deviation to two is what is usually taken off.
    value: 0.5
    note:
      ja: 5条は標準偏差を考慮するとだけ定めています。コンクリートコアの推定強度と同じく 1/2 とします。
      en: Article 5 asks only that the deviation be allowed for. One half is taken, as for concrete cores.
    source: iwate 1-11

  shear_strength:
    label: {ja: 目地のせん断強度（試験値）, en: "Joint shear strength, as tested"}
    symbol: τt
    unit: N/mm2
    given:
      over: 0
      max: 10
      plausible: &joint
        min: 0.05
        max: 1.5
        reason:
          ja: 目地の強度は、弱い石灰目地で 0.1 N/mm² 前後、良いモルタルでも 1 N/mm² 程度です。
          en: A weak lime joint gives about 0.1 N/mm², and a good mortar about 1.
    cases:
      - when: count(joint_tests) > 1
        formula: max(mean(joint_strength) - deviation_factor * stdev(joint_strength), 0)
      - {label: {ja: 供試体が1個, en: a single specimen}, formula: only(joint_strength)}
    display: 3
    source: brick 5条

  tensile_strength:
    label: {ja: 壁体の引張強度（試験値）, en: "Tensile strength, as tested"}
    symbol: σt
    unit: N/mm2
    given: {over: 0, max: 10, plausible: *joint}
    formula: shear_strength
    display: 3
    source: brick 5条

  compressive_strength:
    label: {ja: 壁体の圧縮強度（試験値）, en: "Compressive strength, as tested"}
    symbol: σB
    unit: N/mm2
    given: {over: 0, max: 200, plausible: *compression}
    cases:
      - when: count(compression_tests) > 1
        formula: max(mean(compression_tests) - deviation_factor * stdev(compression_tests), 0)
      - when: not given(compression_tests) and shear_strength > shear_cap
        label: {ja: 目地が表2 を上回るので圧縮試験を省略, en: "no test is needed, as the joints exceed 表2"}
        formula: compression_cap
        source: brick 3条
      - {label: {ja: 供試体が1個, en: a single specimen}, formula: only(compression_tests)}
    display: 3
    source: brick 5条

  shear_cap:
    label: {ja: せん断・引張強度の上限値, en: Cap on shear and tensile strength}
    symbol: τmax
    unit: N/mm2
    value: 0.45
    source: brick 5条 表2

  compression_cap:
    label: {ja: 圧縮強度の上限値, en: Cap on compressive strength}
    symbol: σmax
    unit: N/mm2
    value: 4.5
    source: brick 5条 表2

  tau_w:
    label: {ja: 壁のせん断耐力, en: Shear strength of the walls}
    symbol: τw
    unit: N/mm2
    formula: min(shear_strength, shear_cap)
    display: 3
    item: true
    source: brick 5条 表2

  ft:
    label: {ja: 壁の引張耐力, en: Tensile strength of the walls}
    symbol: ft
    unit: N/mm2
    formula: min(tensile_strength, shear_cap)
    display: 3
    source: brick 5条 表2

  fc:
    label: {ja: 壁の圧縮耐力, en: Compressive strength of the walls}
    symbol: fc
    unit: N/mm2
    formula: min(compressive_strength, compression_cap)
    display: 3
    source: brick 5条 表2

  adopted_by_storey:
    label: {ja: 階ごとの試験値による, en: Each storey takes its own tests}
    formula: not given(shear_strength) and given(joint_tests) and strength_by_storey
    source: brick 5条

  storey_shear_strength:
    label: {ja: その階の目地のせん断強度（試験値）, en: "Joint shear strength of the storey, as tested"}
    symbol: τti
    unit: N/mm2
    per: storey
    rows: [joint_tests]
    cases:
      - when: count(joint_tests) > 1
        formula: max(mean(joint_strength) - deviation_factor * stdev(joint_strength), 0)
      - {label: {ja: 供試体が1個, en: a single specimen}, formula: only(joint_strength)}
    display: 3
    source: brick 5条

  storey_joint_limit:
    label: {ja: 階ごとに採用する目地の強度, en: Joint strength adopted for the storey}
    symbol: τi
    unit: N/mm2
    per: storey
    rows: [storeys]
    formula: min(at(storey_shear_strength, storey=storey, default=min(storey_shear_strength, over=storey)), shear_cap)
    display: 3
    note: {ja: 試験のない階は、最も弱い階の値とします。, en: A storey with no tests takes the figure of the weakest.}
    source: brick 5条 表2

  storey_tau_w:
    label: {ja: その階の壁のせん断耐力, en: Shear strength of the storey's walls}
    symbol: τw
    unit: N/mm2
    per: storey
    rows: [storeys]
    cases:
      - {when: adopted_by_storey, formula: storey_joint_limit}
      - {label: {ja: 建物全体の値, en: that of the whole building}, formula: tau_w}
    display: 3
    source: brick 5条

  storey_ft:
    label: {ja: その階の壁の引張耐力, en: Tensile strength of the storey's walls}
    symbol: ft
    unit: N/mm2
    per: storey
    rows: [storeys]
    cases:
      - {when: adopted_by_storey and not given(tensile_strength), formula: storey_joint_limit}
      - {label: {ja: 建物全体の値, en: that of the whole building}, formula: ft}
    display: 3
    source: brick 5条

  small_building:
    label: {ja: 小規模建築, en: Small building}
    formula: given(total_floor_area) and total_floor_area <= 200
    source: brick 3条
