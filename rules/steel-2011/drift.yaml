# Storey drift in a moderate earthquake: 5-1 ④ and 5-2 5).
amend:
  frame.drift:
    note: {ja: 中地震時（C0 = 0.2）の値です。, en: "In a moderate earthquake, at C0 = 0.2."}

rules:
  drift_passes:
    label: {ja: 変形角 ≤ 1/120, en: Drift ≤ 1/120}
    per: [storey, direction]
    when: given(frame.drift) and storey_structure == 'steel'
    formula: frame.drift <= 1/120
    choices:
      true: {ja: OK, en: OK}
      false: {ja: NG, en: NG}
    note:
      ja: 補強設計の目標であり、Is と q による判定には含めません。
      en: This is an aim of retrofit design, and is no part of the verdict by Is and q.
    source: steel 5-2 5)

checks:
  stiff_enough:
    per: [storey, direction]
    when: applies(drift_passes)
    require: drift_passes
    about: frame.drift
    message:
      ja: >-
        層間変形角 {frame.drift} が 1/120 を超えています。剛性を高める補強を計画してください。ブロックの外壁や
        硬化パテ止めの窓がある場合は特に必要です。
      en: >-
        The drift of {frame.drift} is over 1/120. Plan a retrofit that stiffens the storey, above all where there are
        block walls or windows set in hard putty.
    source: steel 5-2 5)

  drift_checked:
    require: count(drift_passes) == count(Is)
    severity: info
    message:
      ja: 層間変形角の記入がない階・方向では、1/120 の確認をしていません。
      en: The 1/120 limit is not checked where a storey's drift is not given.
    source: steel 5-2 5)
