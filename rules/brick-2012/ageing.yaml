# Article 7.6 and 表4: the time index T.
dimensions:
  part:
    label: {ja: 部位, en: Part}
    choices:
      floor: {ja: 床, en: floors, aliases: [I]}
      beam: {ja: 基礎梁・臥梁, en: ground and ring beams, aliases: [II, 基礎梁, 臥梁]}
      wall: {ja: 壁, en: walls, aliases: [III, れんが壁, 煉瓦壁]}
  defect:
    label: {ja: 不具合の程度, en: Class of defect}
    choices:
      a: {ja: a 重いひび割れ・変形, en: a severe cracking}
      b: {ja: b 中程度のひび割れ・変形, en: b moderate cracking}
      c: {ja: c 軽微なひび割れ・変形, en: c slight cracking}
      d: {ja: d 重い変質・老朽化, en: d severe decay}
      e: {ja: e 中程度の変質・老朽化, en: e moderate decay}
      f: {ja: f 軽微な変質・老朽化, en: f slight decay}

inputs:
  defects:
    label: {ja: ひび割れ・劣化の調査, en: Defects found}
    keys: [storey, part, defect]
    note:
      ja: >-
        見つかった不具合ごとに、範囲か部位数を記入します。不具合のない階は、範囲を「なし」とした行を1つ書きます。
        木造の床は対象外です。梁は悪いほうの方向で数えます。
      en: >-
        For each defect found, give its extent or the counts. For a storey with no defects, write one row with the
        extent none. Leave out timber floors, and count beams in the worse direction.
    source: brick 7条6 表4
    columns:
      extent:
        label: {ja: 範囲, en: Extent}
        choices:
          wide: {ja: 1/3以上, en: a third or more, aliases: [①]}
          partial: {ja: 1/9以上1/3未満, en: a ninth to a third, aliases: [②]}
          local: {ja: 1/9未満, en: under a ninth, aliases: [③]}
          none: {ja: なし, en: none, aliases: [④]}
      affected: {label: {ja: 不具合のある部位数, en: Members affected}, type: integer, min: 0, max: 10000}
      inspected: {label: {ja: 調査した部位数, en: Members inspected}, type: integer, min: 1, max: 10000}

rules:
  extent_by_count:
    label: {ja: 部位数による範囲, en: Extent by the counts}
    per: defects
    table:
      of: defects.affected / defects.inspected
      rows:
        - {up_to: 0, value: none}
        - {over: 0, under: 1/9, value: local}
        - {from: 1/9, under: 1/3, value: partial}
        - {from: 1/3, value: wide}
    choices:
      wide: {ja: 1/3以上, en: a third or more}
      partial: {ja: 1/9以上1/3未満, en: a ninth to a third}
      local: {ja: 1/9未満, en: under a ninth}
      none: {ja: なし, en: none}
    source: brick 7条6 表4

  defect_extent:
    label: {ja: 不具合の範囲, en: Extent of the defect}
    per: defects
    given: defects.extent
    formula: extent_by_count
    choices:
      wide: {ja: 1/3以上, en: a third or more}
      partial: {ja: 1/9以上1/3未満, en: a ninth to a third}
      local: {ja: 1/9未満, en: under a ninth}
      none: {ja: なし, en: none}
    source: brick 7条6 表4

  deduction:
    label: {ja: 減点数, en: Deduction}
    per: defects
    table:
      of: [part, defect_extent, defect]
      columns: [a, b, c, d, e, f]
      rows:
        - {is: [floor, wide],    values: [0.017, 0.005, 0.001, 0.017, 0.005, 0.001]}
        - is: [floor, partial]
          values:                        [0.006, 0.002, 0,     0.006, 0.008, 0]
          note:
            ja: e の 0.008 は範囲の広い欄の 0.005 より大きく、0.002 の誤植と思われます。どの写しも 0.008 なので、そのまま使います。
            en: >-
              The 0.008 for e exceeds the 0.005 of the wider band, and is probably a misprint of 0.002. Every copy
              prints it, so it is kept.
        - {is: [floor, local],   values: [0.002, 0.001, 0,     0.002, 0.001, 0]}
        - {is: [beam, wide],     values: [0.050, 0.015, 0.004, 0.050, 0.015, 0.004]}
        - {is: [beam, partial],  values: [0.017, 0.005, 0.001, 0.017, 0.005, 0.001]}
        - {is: [beam, local],    values: [0.006, 0.002, 0,     0.006, 0.002, 0]}
        - {is: [wall, wide],     values: [0.150, 0.045, 0.011, 0.150, 0.045, 0.011]}
        - {is: [wall, partial],  values: [0.050, 0.015, 0.004, 0.050, 0.015, 0.004]}
        - {is: [wall, local],    values: [0.017, 0.005, 0.001, 0.017, 0.005, 0.001]}
        - {is: [{}, none],       values: [0,     0,     0,     0,     0,     0]}
    display: 3
    source: brick 7条6 表4

  p1:
    label: {ja: 構造ひび割れ・変形の減点数, en: Deductions for cracking and deformation}
    symbol: p1
    per: storey
    formula: sum(deduction, where=defect in ['a', 'b', 'c'])
    display: 3
    source: brick 7条6 表4

  p2:
    label: {ja: 変質・老朽化の減点数, en: Deductions for decay}
    symbol: p2
    per: storey
    formula: sum(deduction, where=defect in ['d', 'e', 'f'])
    display: 3
    source: brick 7条6 表4

  T_storey:
    label: {ja: 階の経年指標, en: Time index of the storey}
    symbol: Ti
    per: storey
    formula: (1 - p1) * (1 - p2)
    display: 3
    source: brick 7条6

  T:
    label: {ja: 経年指標, en: Time index}
    symbol: T
    given:
      over: 0
      max: 1
      plausible:
        min: 0.49
        reason:
          ja: 表4 のすべての欄で最大の減点をしても 0.49 です。
          en: The greatest deduction in every column of 表4 leaves 0.49.
    cases:
      - when: any(defects.storey in ['basement', 'penthouse']) and any(defects.storey not in ['basement', 'penthouse'])
        label: {ja: 地下階か塔屋も調査した, en: a basement or penthouse was surveyed too}
        formula: min(mean(T_storey), mean(T_storey, where=storey not in ['basement', 'penthouse']))
        note:
          ja: 地下階と塔屋を含めるかどうかは規準にありません。安全側に、T が下がるときだけ含めます。
          en: The standard does not say whether they count. To be safe, they do only where that lowers T.
      - {label: {ja: 調査した階の平均, en: the mean of the storeys surveyed}, formula: mean(T_storey)}
    display: 3
    item: {neutral: 1}
    note:
      ja: (8)式の N は層数ですが、Ti があるのは調査した階だけです。調査した階の平均とします。
      en: Formula (8) divides by the number of storeys, yet only a surveyed storey has a Ti. The mean of those is taken.
    source: brick 7条6 (8)

checks:
  counts_possible:
    per: defects
    when: given(defects.affected) and given(defects.inspected)
    require: defects.affected <= defects.inspected
    severity: error
    about: defects.affected
    message:
      ja: 不具合のある部位数 {defects.affected} が調査した部位数 {defects.inspected} を超えています。数を確認してください。
      en: "{defects.affected} members are affected, but only {defects.inspected} were inspected. Check the counts."
    source: brick 7条6

  extent_matches_counts:
    per: defects
    when: given(defects.extent) and given(defects.affected)
    require: defects.extent == extent_by_count
    severity: error
    about: defects.extent
    message:
      ja: 範囲が部位数（{defects.affected}/{defects.inspected}）と合いません。どちらかを直すか消してください。
      en: The extent does not match the counts, {defects.affected} of {defects.inspected}. Correct or remove one of them.
    source: brick 7条6 表4

  doubtful_deduction:
    per: defects
    when: not given(T) and part == 'floor' and defect == 'e'
    require: defect_extent != 'partial'
    severity: info
    about: defects
    message:
      ja: 減点数は表4 のとおり 0.008 としました。0.002 の誤植と思われ、その場合 T はわずかに大きくなります。
      en: The deduction is 0.008, as 表4 prints it. That is probably a misprint of 0.002, which would raise T slightly.
    source: brick 7条6 表4

  every_storey_surveyed:
    per: storey
    rows: [storeys]
    when: given(defects) and not given(T) and is_main_storey
    require: count(defects) > 0
    about: defects
    message:
      ja: この階の調査結果がないため、T はほかの階の平均です。不具合がなかったのなら、範囲を「なし」とした行を加えてください。
      en: >-
        This storey has no survey, so T is the mean of the others. If it was found sound, add a row with the extent
        none.
    source: brick 7条6 (8)

  defects_set_aside:
    require: not (given(T) and given(defects))
    about: T
    message:
      ja: 記入された T を使い、「ひび割れ・劣化の調査」は使いません。調査結果から求めるには T を消してください。
      en: The given T is used, and defects is not. Remove T to derive it from the survey.
    source: brick 7条6
