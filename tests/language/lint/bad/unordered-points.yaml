title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, interpolate: {of: n, points: [[1, 1], [1, 2]]}}

# expect unordered-points at line 7: The point at 1 is out of order.
