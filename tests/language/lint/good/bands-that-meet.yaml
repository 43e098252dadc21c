title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: n, rows: [{from: 0, up_to: 5, value: 1}, {over: 5, value: 2}]}}
