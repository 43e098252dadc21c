checks:
  storey_exists:
    per: storey
    rows: [frame, members, elements, masses]
    when: given(storeys) and is_judged
    require: applies(storey_weight)
    severity: error
    about: storeys
    message:
      ja: ほかの表にはこの階の行がありますが、各階の諸元にはありません。階の番号を直すか、その階を加えてください。
      en: Another table has rows for this storey, which the storeys do not list. Correct the number, or add the storey.
    source: notice-184 第1二ロ

  # The member schedule
  type_suits_structure:
    per: members
    require: not given(member_type) if storey_structure == 'steel' else not given(frame_type)
    severity: error
    about: members
    message:
      ja: この階は{storey_structure}です。鉄骨造の階には「架構の種類（別表第7）」を、ほかの階には「柱・壁の種類（別表第8）」を記入してください。
      en: >-
        This storey is {storey_structure}. Give frame_type (別表第7) on a steel storey, and member_type (別表第8) on
        any other.
    source: notice-184 第1二ロ

  F_agrees_with_type:
    per: members
    when: given(members.F) and (given(frame_type) or given(member_type))
    require: members.F == tabulated_F
    about: members.F
    message:
      ja: 記入された F = {members.F} を使いました。表では {tabulated_F} です。表によるなら F を消してください。
      en: The F given, {members.F}, is used. The tables give {tabulated_F}. Remove F to follow them.
    source: notice-184 第1二ロ

  members_add_up:
    per: frame
    when: given(frame.Qu) and has_members
    require: frame.Qu == grouped_strength
    about: frame.Qu
    message:
      ja: >-
        Qu は {frame.Qu} kN ですが、部材の耐力の合計は {grouped_strength} kN です。(1)式と q には Qu を、F の決定と(2)式には
        部材の耐力を使いました。部材表に漏れや重複がないか確認してください。
      en: >-
        Qu is {frame.Qu} kN, but the members add up to {grouped_strength} kN. Formula (1) and q use Qu, while F and
        formula (2) use the members. Check the schedule for rows left out or repeated.
    source: notice-184 第1二ロ

  critical_columns_considered:
    when: given(members)
    require: any(given(critical))
    severity: info
    about: members
    message:
      ja: "耐力低下だけで倒壊につながる柱はないものとしました。ある場合は、その行の「耐力低下が倒壊につながる柱」を「はい」にしてください。"
      en: 'No column is taken to bring collapse by its failure alone. Mark any that would with "critical: true".'
    source: notice-184 第1二ロ

  # F and E0
  F_within_critical_column:
    per: frame
    when: given(frame.F) and has_members and any(critical)
    require: frame.F <= min(group_F, where=critical)
    severity: error
    about: frame.F
    message:
      ja: F = {frame.F} は、耐力低下が倒壊につながる柱の F を超えています。その柱の F 以下にするか、階の F を消してください。
      en: F = {frame.F} is over that of a column whose failure would bring collapse. Lower it to that, or remove it.
    source: notice-184 第1二ロ

  F_given_or_marked:
    per: frame
    when: given(frame.F)
    require: not any(main)
    severity: error
    about: frame.F
    message:
      ja: 階の F と、部材の「地震力の多くを負担する」の指定の両方があります。どちらか一方にしてください。
      en: The storey's F is given, and members are marked as main too. Keep one or the other.
    source: notice-184 第1二ロ

  F_borne_by_most:
    per: [storey, direction]
    when: has_members and not given(frame.E0)
    require: F <= majority_F
    about: members
    message:
      ja: >-
        (1)式に F = {F} を使いましたが、この F に達する部材の耐力は半分以下です。それらが地震力の多くを負担するか
        確かめてください。耐力の過半が達するのは F = {majority_F} です。
      en: >-
        Formula (1) uses F = {F}, but the members that reach it hold no more than half the strength. Confirm that they
        carry most of the force. Over half the strength reaches only F = {majority_F}.
    source: notice-184 第1二ロ

  main_members_marked:
    per: [storey, direction]
    when: has_members and not (given(frame.E0) or given(frame.F) or any(main or critical))
    require: majority_F == F or (may_group and Qu * majority_F <= grouped_capacity)
    severity: info
    about: members
    message:
      ja: >-
        (1)式には最小の F = {F} を使いました。耐力の過半を持つ F = {majority_F} 以上の部材が地震力の多くを負担すると
        判断できれば、それらの「地震力の多くを負担する」を「はい」にすると E0 が上がります。
      en: >-
        Formula (1) uses the least F, {F}. Members with F of {majority_F} or more hold over half the strength. If they
        carry most of the force, marking them "main: true" raises E0.
    source: notice-184 第1二ロ

  E0_given_alone:
    per: frame
    when: given(frame.E0)
    require: not (given(frame.F) or has_members or multiplier_confirmed)
    about: frame.E0
    message:
      ja: 記入された E0 をそのまま使いました。F、グループ分け、割増係数は反映していません。計算させるなら E0 を消してください。
      en: E0 is used as given, without F, the groups or any multiplier. Remove it to have it calculated.
    source: notice-184 第1二ロ

  # The multiplier
  multiplier_without_brittle_columns:
    per: members
    when: multiplier_confirmed
    require: not (is_brittle or critical)
    severity: error
    about: multiplier_confirmed
    message:
      ja: 塑性変形の度が著しく低い柱や、耐力低下が倒壊につながる柱がある建物は割増しできません。「割増係数の条件を確認済み」の記入を消してください。
      en: >-
        A building with an extremely brittle column, or one whose failure would bring collapse, cannot take the
        multiplier. Remove multiplier_confirmed.
    source: notice-184 第1二ロ

  multiplier_without_shear_failure:
    per: members
    when: multiplier_confirmed and given(member_type)
    require: member_type not in [4, 6, 10]
    about: members.member_type
    message:
      ja: せん断破壊し易い部材がありますが、割増しをしています。構造耐力上支障のある耐力低下が生じないことを確かめてください。
      en: The multiplier is applied although this member is shear-prone. Confirm that its failure would do no harm.
    source: notice-184 第1二ロ

  multiplier_for_concrete:
    when: multiplier_confirmed
    require: all(storey_structure in ['rc', 'src'], where=is_main_storey)
    about: multiplier_confirmed
    message:
      ja: 解説は、割増しを原則として RC 造と SRC 造に限っています。この建物に適用できる根拠を確かめてください。
      en: The commentary keeps the multiplier, as a rule, for RC and SRC. Confirm the grounds for using it here.
    source: commentary 第1二ロ

  # Fes, deterioration and the target
  Fes_or_SD:
    per: frame
    require: not (given(frame.Fes) and given(SD))
    severity: error
    about: frame.SD
    message:
      ja: Fes と SD の両方があります。使うほうだけを記入してください。
      en: Both Fes and SD are given. Keep only the one to use.
    source: commentary 第1二イ

  shape_given_once:
    per: frame
    when: given(frame.Fes) or given(SD)
    require: not (given(frame.Re) or given(frame.Rs) or count(elements) > 0)
    about: frame
    message:
      ja: 形状特性係数は記入された値により {Fes} とし、偏心率と剛性率は使っていません。それらから求めるなら、記入した値を消してください。
      en: >-
        Fes is {Fes} from the figure given, and the eccentricity and stiffness ratios are not used. Remove that figure
        to work from them.
    source: notice-184 第1二イ

  deterioration_considered:
    require: given(T)
    severity: info
    message:
      ja: 経年指標 T が未記入のため、耐力は劣化を考慮済みのものとしました。考慮していなければ、T を記入するか耐力を低減してください。
      en: T is not given, so the strengths are taken to allow for deterioration. If they do not, give T or reduce them.
    source: commentary 第1二

  target_not_lowered:
    when: given(Iso)
    require: Iso >= 0.6
    about: Iso
    message:
      ja: 判定指標 {Iso} は告示の 0.6 を下回ります。判定が OK でも、危険性が低いとは限りません。
      en: The target of {Iso} is under the notice's 0.6, so a storey may pass without being at low risk.
    source: notice-184 別表第6

  raised_target_met:
    when: given(Iso) and Iso > 0.6 and count(Is) > 0 and risk == 'low'
    require: all(passes)
    about: Iso
    message:
      ja: 告示の区分（Is ≥ 0.6）では危険性が低いものの、判定指標 {Iso} に達しない階があります。
      en: The risk is low by the notice's classes (Is ≥ 0.6), but not every storey reaches the target of {Iso}.
    source: notice-184 別表第6
