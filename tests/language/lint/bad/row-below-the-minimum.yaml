title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: n, rows: [{under: 0, value: 1}, {from: 0, value: 2}]}}

# expect unreachable at line 7: The key never takes this row's values.
