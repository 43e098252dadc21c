title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
rules:
  x: {label: {ja: あ, en: a}, source: law 1, value: 1}
  idle: {label: {ja: あ, en: a}, source: law 1, value: 2}

# expect unused-rule at line 6: No result or check uses this rule.
