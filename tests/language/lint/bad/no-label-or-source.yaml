title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
rules:
  x: {value: 1}

# expect missing-label at line 5: Give it a "label" in Japanese and English.
# expect missing-source at line 5: Give its clause as "source".
