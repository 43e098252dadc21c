title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, table: {of: n, rows: [{over: 5, value: 1}, {up_to: 5, value: 2}], monotonic: increasing}}

# expect not-monotonic at line 7: This is declared increasing, but 2 is followed by 1.
