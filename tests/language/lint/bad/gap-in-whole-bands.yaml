title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  whole: {label: {ja: あ, en: a}, type: integer, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: whole, rows: [{up_to: 5, value: 1}, {from: 7, value: 2}]}}

# expect band-gap at line 7: No row applies when whole is 6.
