title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
rules:
  x: {value: 1, source: law 1, acknowledge: {missing-label: It is obvious.}}
