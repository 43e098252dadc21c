title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
  kind: {label: {ja: あ, en: a}, choices: [p, q], optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: [kind, n], rows: [{is: [p, {}], value: 1}, {is: [q, {up_to: 1}], value: 2}]}}

# expect band-gap at line 8: No row applies when kind / n is q / 2.
