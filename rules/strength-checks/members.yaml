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
    formula: 1/6 <= member_step <= 4
    source: judgement

  marks_follow_members:
    label: {ja: 符号が上下の階で対応している, en: A mark means the same member from storey to storey}
    formula: count(member_step, where=0.4 <= member_step <= 1.5) >= max(1, 0.8 * count(member_step, where=member_in_step))
    note:
      ja: 同じ符号の部材の耐力が、ほとんどの階で下の階の 0.4〜1.5 倍であれば、そう判断します。
      en: That is taken to be so where most members have 0.4 to 1.5 times the strength of the same mark below.
    source: judgement

  member_stands_out:
    label: {ja: 耐力が同じ符号の部材とかけ離れている, en: The strength is far from that of the same mark}
    per: members
    rows: members
    formula: >-
      marks_follow_members and (applies(member_step) or at(member_step, storey=storey + 1, default=0) > 0)
      and not (at(member_in_step, storey=storey, default=false) or at(member_in_step, storey=storey + 1, default=false))
    source: judgement

  member_is_slight:
    label: {ja: 耐力が同じ階のほかの行よりはるかに小さい, en: The strength is far below every other row of the storey}
    per: members
    rows: members
    formula: >-
      not marks_follow_members and applies(member_rows) and 2 <= member_rows <= 5 and applies(listed_strength)
      and count(listed_strength, over=member, where=listed_strength <= 7 * least_listed) == 1
      and listed_strength == least_listed
    note:
      ja: 部材をまとめた 5 行までの部材表で、上下の階と照合できない場合にだけ調べます。
      en: It is asked only of up to five rows, each standing for many members, that cannot be compared by their marks.
    source: judgement

  least_listed:
    label: {ja: 最も小さい行の耐力, en: Strength of the weakest row}
    unit: kN
    per: [storey, direction]
    formula: min(listed_strength)
    display: 1
    source: judgement

  member_rows:
    label: {ja: 部材表の行数, en: Rows in the schedule}
    per: [storey, direction]
    rows: members
    when: is_main_storey and any(applies(listed_strength))
    formula: count(members)
    source: judgement

  usual_rows:
    label: {ja: 最も多い階の行数, en: Rows on the storey that has most}
    per: direction
    formula: max(member_rows)
    source: judgement

  lacks_a_row:
    label: {ja: この階だけ1行少ない, en: This storey alone is a row short}
    per: [storey, direction]
    rows: member_rows
    formula: >-
      member_rows == usual_rows - 1
      and (at(member_rows, storey=storey + 1, default=0) > member_rows if storey < storey_count
      else count(member_rows, over=[storey, direction], where=member_rows < usual_rows) == 1)
    note:
      ja: 部材は上の階ほど減ることが多いので、上の階より少ない階と、建物でただ1か所だけ少ない最上階に限ります。
      en: >-
        Members often thin out going up. So a storey must have fewer than the one above it, or be the top one and the
        only place in the building that is short.
    source: judgement

  schedule_is_regular:
    label: {ja: 部材表が各階で同じ形をしている, en: The schedule has the same shape on each storey}
    formula: >-
      (storey_count > 2 or marks_follow_members)
      and count(member_rows, where=member_rows < usual_rows and storey < storey_count) <= 1
    source: judgement

  decides_alone:
    label: {ja: この階・方向だけで危険性の区分が決まる, en: This storey and direction alone sets the class}
    per: [storey, direction]
    rows: member_rows
    formula: >-
      risk != 'low' and risk_class == risk and count(risk_class, over=[storey, direction], where=risk_class == risk) == 1
    source: judgement

  Is_if_limited:
    label: {ja: ほかの階と同じ F で抑えた場合の Is の概算, en: "Rough Is, were F held down as on the other storeys"}
    per: [storey, direction]
    rows: member_rows
    formula: Is * min(1, min(limiting_F, over=[storey, member]) / relied_F)
    display: 2
    source: judgement

  absence_may_decide:
    label: {ja: 行の欠けが判定を左右しうる, en: A missing row could decide the verdict}
    per: [storey, direction]
    rows: members
    formula: >-
      decides_alone or (storey < storey_count and Is_if_limited < min(least_Is, Iso if risk == 'low' else Iso / 2))
    source: judgement

checks:
  member_fits_other_storeys:
    per: members
    rows: members
    require: not member_stands_out
    about: members
    message:
      ja: 耐力 {listed_strength} kN は、隣り合う階の同じ符号の部材とかけ離れています。
      en: The strength, {listed_strength} kN, is far from that of the same mark on the next storey.
    source: judgement

  member_fits_its_storey:
    per: members
    rows: members
    require: not member_is_slight
    about: members
    message:
      ja: 耐力 {listed_strength} kN は、この階・方向のほかのどの行の 1/7 にも届きません。
      en: The strength, {listed_strength} kN, is under a seventh of any other row's in this storey and direction.
    source: judgement

  no_member_left_out:
    per: [storey, direction]
    rows: member_rows
    when: lacks_a_row and schedule_is_regular
    require: not absence_may_decide
    about: members
    message:
      ja: 部材表の行が、この階・方向だけほかの階より1行少なくなっています。判定に影響しうるので、行の記入漏れでないか確認してください。
      en: >-
        The schedule has one row fewer here than on the other storeys. It could decide the verdict, so check that none
        was left out.
    source: judgement
