title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
rules:
  x: {label: {ja: あ, en: a}, source: law 1, cases: [{when: n > 1, value: 2}]}

# expect no-fallback at line 7: If no case applies there is no value.
