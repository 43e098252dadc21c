title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: n, rows: [{under: 5, value: 1}, {over: 5, value: 2}]}}

# expect band-gap at line 7: No row applies when n is 5.
