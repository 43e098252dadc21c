# Each member against the one of the same mark on the next storey.
rules:
  listed_strength:
    label: {ja: 照合する部材の耐力, en: Strength of the member that is compared}
    unit: kN
    per: members
    rows: members
    expects: number
    display: 1
    source: judgement

  limiting_F:
    label: {ja: その部材が階の F を抑える値, en: F to which the member holds its storey}
    per: members
    rows: members
    expects: number
    display: 2
    source: judgement

  relied_F:
    label: {ja: E0 が見込む F, en: F on which E0 relies}
    per: [storey, direction]
    rows: members
    expects: number
    display: 2
    source: judgement

  member_step:
    label: {ja: 下の階の同じ符号の部材に対する耐力の比, en: Strength over that of the same mark below}
    per: members
    rows: members
    when: is_main_storey and applies(listed_strength) and at(listed_strength, storey=storey - 1, default=0) > 0
    formula: listed_strength / at(listed_strength, storey=storey - 1)
    display: 2
    source: judgement

  member_in_step:
    label: {ja: 耐力が下の階の同じ符号の部材と釣り合う, en: In step with the same mark below}
    per: members
    rows: member_step
    formula: 1/6 <= member_step <= 3.5
    source: judgement

  marks_follow_members:
    label: {ja: 符号が上下の階で対応している, en: A mark means the same member from storey to storey}
    formula: count(member_step, where=0.4 <= member_step <= 1.5) >= max(1, 0.7 * count(member_step, where=member_in_step))
    note:
      ja: 同じ符号の部材の耐力が、ほとんどの階で下の階の 0.4〜1.5 倍であれば、そう判断します。
      en: That is taken to be so where most members have 0.4 to 1.5 times the strength of the same mark below.
    source: judgement

  mark_absences:
    label: {ja: その符号がない階の数, en: Number of storeys without the mark}
    per: [direction, member]
    rows: members
    when: any(is_main_storey and applies(listed_strength))
    formula: storey_count - count(members, where=is_main_storey)
    source: judgement

  absence_may_decide:
    label: {ja: 符号の欠けが判定を左右しうる, en: A missing mark could decide the verdict}
    per: [storey, direction]
    rows: members
    formula: >-
      risk != 'low' and risk_class == risk and count(risk_class, over=[storey, direction], where=risk_class == risk) == 1
      or risk != 'high' and min(limiting_F, over=[storey, member], where=applies(mark_absences) and mark_absences > 0) < relied_F
    source: judgement

checks:
  member_fits_other_storeys:
    per: members
    rows: members
    when: (applies(member_step) or at(member_step, storey=storey + 1, default=0) > 0) and marks_follow_members
    require: at(member_in_step, storey=storey, default=false) or at(member_in_step, storey=storey + 1, default=false)
    about: members
    message:
      ja: 耐力 {listed_strength} kN は、隣り合う階の同じ符号の部材とかけ離れています。
      en: The strength, {listed_strength} kN, is far from that of the same mark on the next storey.
    source: judgement

  no_member_left_out:
    per: [storey, direction]
    rows: members
    when: is_main_storey and marks_follow_members and sum(mark_absences, over=[direction, member]) == 1
    require: count(members) >= count(mark_absences) or not absence_may_decide
    about: members
    message:
      ja: ほかの階にはすべてある符号の部材が、この階・方向にだけ1つありません。判定に影響しうるので、行の記入漏れでないか確認してください。
      en: >-
        One mark that every other storey has is missing here alone. It could decide the verdict, so check that no row
        was left out.
    source: judgement
