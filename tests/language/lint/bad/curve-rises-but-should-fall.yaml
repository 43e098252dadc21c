title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, interpolate: {of: n, points: [[1, 1], [2, 2]], monotonic: decreasing}}

# expect not-monotonic at line 7: This is declared decreasing, but 1 is followed by 2.
