# Which buildings may have a general diagnosis: 1-1, 1-2 and 3-2.
inputs:
  drawings:
    label: {ja: 構造図, en: Structural drawings}
    choices:
      available: {ja: あり, en: available}
      redrawn: {ja: 実測等により再生できる, en: can be redrawn from measurements}
      unavailable: {ja: なく、再生もできない, en: "none, and cannot be redrawn"}
    note:
      ja: 記入すると予備調査の判定を行います。階や耐力の記入がなければ、予備調査だけになります。
      en: Giving it brings in the preliminary survey. With no storeys or strengths, only that survey is made.
    source: steel 1-1 1)
  structural_form:
    label: {ja: 構造形式, en: Structural form}
    choices:
      ordinary: {ja: 通常の骨組, en: ordinary frame}
      long_span: {ja: 大スパン構造（空気膜、シェル、吊り屋根等）, en: "long span (air membrane, shell, suspended roof)"}
      space_truss: {ja: 立体トラス, en: space truss}
      special: {ja: その他の一般診断に適さない形式, en: another form unsuited to general diagnosis}
    required: given(drawings)
    source: steel 1-1 1)
  severe_decay:
    label: {ja: 強度に大きく影響する老朽化, en: Decay that greatly affects strength}
    type: boolean
    required: given(drawings)
    source: steel 1-2 1)
  severe_settlement:
    label: {ja: 強度に大きく影響する不同沈下・傾斜, en: Settlement or tilt that greatly affects strength}
    type: boolean
    required: given(drawings)
    source: steel 1-2 1)
  severe_disaster_damage:
    label: {ja: 強度に大きく影響する罹災・火災, en: Fire or disaster damage that greatly affects strength}
    type: boolean
    required: given(drawings)
    source: steel 1-2 1)
  unstable_cliff:
    label: {ja: 建物に影響するがけ地の崩壊・変形, en: A failing cliff that affects the building}
    type: boolean
    required: given(drawings)
    source: steel 1-2 1)
  damaged_members:
    label: {ja: 重要な部材の座屈・欠損・著しい損傷, en: "Key members buckled, missing or badly damaged"}
    type: boolean
    required: given(drawings)
    source: steel 1-2 1)
  deflection:
    label: {ja: 部材のたわみ（スパンに対する比）, en: Member deflection over span}
    symbol: δ/L
    list: true
    min: 0
    max: 0.2
    plausible:
      max: 0.05
      reason: {ja: 1/20 を超える変形は、倒壊に近い状態です。, en: Beyond 1/20 a frame is close to collapse.}
    display: reciprocal
    source: steel 1-2 1)
  tilt:
    label: {ja: 部材の傾斜・ひずみ, en: Member tilt or distortion}
    list: true
    min: 0
    max: 0.2
    plausible:
      max: 0.05
      reason: {ja: 1/20 を超える変形は、倒壊に近い状態です。, en: Beyond 1/20 a frame is close to collapse.}
    display: reciprocal
    source: steel 1-2 1)
  repair_assumed:
    label: {ja: 補修・補強を前提とする, en: Diagnosed on the premise of repair}
    type: boolean
    note:
      ja: 除外の原因と、それによって生じた現象の両方を直せると判断した場合です。
      en: Both the cause of the exclusion and its effects must be judged repairable.
    default:
      value: false
      reason: {ja: 該当する建物は除外するのが原則です。, en: Exclusion is the rule.}
      source: steel 1-2 1)
      quiet: true
    source: steel 1-2 1)
  repair_works:
    label: {ja: 前提とする補修・補強の内容, en: The repair assumed}
    type: text
    required: repair_assumed
    source: steel 1-2 1)
  surveyor_judgement:
    label: {ja: 予備調査での調査者の判断, en: Surveyor's judgement at the preliminary survey}
    choices:
      safe: {ja: 安全, en: safe}
      dangerous: {ja: 大地震時に倒壊の危険がある, en: in danger of collapse}
    source: steel 3-2

rules:
  judged_unsound:
    label: {ja: 除外事項に該当すると判断, en: Judged to meet a ground for exclusion}
    formula: >-
      (given(severe_decay) and severe_decay)
      or (given(severe_settlement) and severe_settlement)
      or (given(severe_disaster_damage) and severe_disaster_damage)
      or (given(unstable_cliff) and unstable_cliff)
      or (given(damaged_members) and damaged_members)
    source: steel 1-2 1)

  deformed:
    label: {ja: たわみ・傾斜が限度を超える, en: Deflection or tilt is over its limit}
    formula: any(deflection > 1/150) or any(tilt > 1/100)
    source: steel 1-2 1)

  meets_exclusion:
    label: {ja: 除外事項に該当, en: Meets a ground for exclusion}
    formula: judged_unsound or deformed or any(measured_grade == 'beyond')
    note:
      ja: 断面欠損が 20% を超える場合のほか、劣化係数の表の最後の区分を超える測定値も、除外事項として扱います。
      en: Like a section loss over 20%, any measurement beyond the last band of the table for UN excludes the building.
    source: steel 1-2 1)

  preliminary_outcome:
    label: {ja: 予備調査の判定, en: Preliminary survey}
    when: given(drawings) or given(surveyor_judgement)
    cases:
      - {when: given(surveyor_judgement) and surveyor_judgement == 'dangerous', value: dangerous}
      - {when: meets_exclusion and not repair_assumed, value: excluded, source: steel 1-2 1)}
      - {when: drawings == 'unavailable', value: insufficient, source: steel 1-1 1)}
      - {when: structural_form != 'ordinary', value: detailed, source: steel 1-1 1)}
      - {when: given(surveyor_judgement), value: safe}
      - {value: general}
    choices:
      safe: {ja: 1 安全, en: "1: safe"}
      general: {ja: 2 一般診断を推奨, en: "2: general diagnosis advised"}
      detailed: {ja: 3 精密診断を推奨, en: "3: detailed diagnosis advised"}
      insufficient: {ja: 4 資料不足で診断不能, en: "4: too few records to diagnose"}
      dangerous: {ja: 5 大地震時に倒壊の危険あり, en: "5: danger of collapse in a major earthquake"}
      excluded: {ja: 診断の対象外, en: excluded from diagnosis}
    note:
      ja: >-
        本文から決まるのは判定2〜4で、判定1と5は調査者の判断によります。除外される建物がどの判定に当たるかは
        本文にないため、「対象外」とします。
      en: >-
        The text decides outcomes 2 to 4, while 1 and 5 are the surveyor's judgement. It does not say which outcome an
        excluded building has, so that is reported as such.
    source: steel 3-2

  is_diagnosed:
    label: {ja: 一般診断を行う, en: A general diagnosis is made}
    formula: given(storeys) or given(frame) or given(members) or not applies(preliminary_outcome)
    source: steel 3-1

checks:
  not_excluded:
    when: is_diagnosed and not repair_assumed
    require: not judged_unsound
    severity: error
    message:
      ja: >-
        老朽化、沈下・傾斜、罹災、がけ地、部材の損傷のいずれかに該当するため、診断の対象外です。補修を前提に診断する場合は、
        「補修・補強を前提とする」と、その内容を記入してください。
      en: >-
        Decay, settlement, disaster damage, a failing cliff or damaged members exclude this building from diagnosis.
        To diagnose it on the premise of repair, give repair_assumed and repair_works.
    source: steel 1-2 1)

  deformation_in_scope:
    when: is_diagnosed and not repair_assumed
    require: not deformed
    severity: error
    message:
      ja: >-
        たわみが L/150 を、または傾斜が 1/100 を超えるため、診断の対象外です。補修を前提に診断する
        場合は、「補修・補強を前提とする」と、その内容を記入してください。
      en: >-
        A deflection over L/150 or a tilt over 1/100 excludes this building from diagnosis. To diagnose it on the
        premise of repair, give repair_assumed and repair_works.
    source: steel 1-2 1)

  measurement_in_scope:
    per: survey_item
    when: is_diagnosed and not repair_assumed
    require: measured_grade != 'beyond'
    severity: error
    message:
      ja: >-
        測定値が評価 c の上限を超えるため、診断の対象外です。補修を前提に診断する場合は、「補修・補強を前提とする」とその内容を、
        また補修後の評価を「現地調査の評価」に記入してください。
      en: >-
        A measurement beyond grade c excludes this building from diagnosis. To diagnose it on the premise of repair,
        give repair_assumed and repair_works, and the grade after repair under grades.
    source: steel 1-2 1)

  stands_without_repair:
    when: repair_assumed
    require: not meets_exclusion
    about: repair_assumed
    message:
      ja: この建物は除外事項に該当します。結果は「{repair_works}」を行うことが前提で、現状の性能ではありません。
      en: "The building meets a ground for exclusion. The result holds only after this repair: {repair_works}"
    source: steel 1-2 1)

  drawings_to_work_from:
    when: is_diagnosed and given(drawings)
    require: drawings != 'unavailable'
    severity: error
    about: drawings
    message:
      ja: 構造図がなく再生もできない建物は診断できません（判定4）。実測等で構造図を再生してください。
      en: A building cannot be diagnosed without structural drawings (outcome 4). Redraw them from measurements.
    source: steel 1-1 1)

  ordinary_form:
    when: is_diagnosed and given(structural_form)
    require: structural_form == 'ordinary'
    severity: error
    about: structural_form
    message:
      ja: この構造形式に一般診断は使えません（判定3）。専門委員会の判断による精密診断を受けてください。
      en: General diagnosis does not suit this form (outcome 3). Seek a detailed diagnosis from an expert committee.
    source: steel 1-1 1)

  safe_judgement_stands:
    when: given(surveyor_judgement) and surveyor_judgement == 'safe'
    require: preliminary_outcome == 'safe'
    about: surveyor_judgement
    message:
      ja: 調査者の判断は「安全」ですが、ほかの記入内容により「{preliminary_outcome}」としました。
      en: The surveyor judges it safe, but the other answers make the outcome "{preliminary_outcome}".
    source: steel 3-2

  preliminary_survey_made:
    require: applies(preliminary_outcome)
    severity: info
    message:
      ja: 予備調査（構造図ほか）が未記入のため、一般診断を適用できる建物かどうかは、記入された範囲でしか確かめていません。
      en: >-
        The preliminary survey (drawings, and what goes with it) is not given, so it is not fully confirmed that a
        general diagnosis applies.
    source: steel 3-1

  diagnosis_made:
    require: is_diagnosed
    severity: info
    message:
      ja: 予備調査だけの結果です。Is と q を求めるには、「各階の諸元」と、「階・方向別の諸元」または「部材表」を記入してください。
      en: This is the preliminary survey alone. For Is and q, give storeys, and frame or members.
    source: steel 3-1

  no_further_diagnosis:
    when: is_diagnosed
    require: risk == 'low'
    severity: info
    message:
      ja: 危険性が低いとはいえないため、補強を計画するか、精密診断でさらに詳しく調べることができます。
      en: As the risk is not low, the next step is a retrofit, or a detailed diagnosis for a closer look.
    source: steel 1-1 1)
