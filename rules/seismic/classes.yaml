# The verdict, from the Is and q that each standard supplies.
rules:
  Is:
    label: {ja: 構造耐震指標, en: Seismic index}
    symbol: Is
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    expects: number
    display: 3
    source: notice-184 第1二イ

  q:
    label: {ja: 保有水平耐力に係る指標, en: Lateral strength index}
    symbol: q
    per: [storey, direction]
    rows: [storeys, frame]
    when: is_judged
    expects: number
    display: 3
    source: notice-184 第1二ニ

  Iso:
    label: {ja: 構造耐震判定指標, en: Target seismic index}
    symbol: Iso
    given:
      over: 0
      max: 2
      plausible:
        max: 1.5
        reason:
          ja: 重要な施設でも、標準の 1.5 倍ほどまでです。
          en: Even a vital facility is held to about 1.5 times the standard target.
    value: 0.6
    display: 2
    source: notice-184 別表第6

  passes:
    label: {ja: 判定, en: Passes}
    per: [storey, direction]
    when: is_judged
    formula: Is >= Iso and q >= 1.0
    choices:
      true: {ja: OK, en: OK}
      false: {ja: NG, en: NG}
    source: notice-184 別表第6

  risk_class:
    label: {ja: 危険性の区分, en: Risk class}
    per: [storey, direction]
    when: is_judged
    cases:
      - {when: Is < 0.3 or q < 0.5, value: high}
      - {when: Is >= 0.6 and q >= 1.0, value: low}
      - {value: some}
    choices:
      high: {ja: 高い, en: high}
      some: {ja: ある, en: some}
      low: {ja: 低い, en: low}
    source: notice-184 別表第6

  least_Is:
    label: {ja: Is の最小値, en: Least Is}
    symbol: Is,min
    formula: min(Is, where=is_judged)
    display: 3
    source: notice-184 別表第6

  risk:
    label: {ja: 倒壊・崩壊の危険性, en: Risk of collapse}
    cases:
      - {when: any(risk_class == 'high'), value: high}
      - {when: any(risk_class == 'some'), value: some}
      - {label: {ja: すべての階・方向で低い, en: low in every storey and direction}, formula: only(risk_class)}
    choices:
      high: {ja: 危険性が高い, en: high risk}
      some: {ja: 危険性がある, en: some risk}
      low: {ja: 危険性が低い, en: low risk}
    note: {ja: 最も悪い階・方向で決まります。, en: The worst storey and direction governs.}
    source: notice-184 別表第6
