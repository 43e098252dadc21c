title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
rules:
  x: {value: 1, label: only English, source: lwa 1}

# expect missing-translation at line 5: "only English" has no "ja" text.
# expect unknown-source at line 5: "lwa" is not listed under "sources".
