title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  kind: {label: {ja: あ, en: a}, choices: [p, q], optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: kind, rows: [{is: p, value: 1}, {otherwise: true, value: 2}]}}
