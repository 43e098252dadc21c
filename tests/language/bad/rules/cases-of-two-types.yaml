inputs: {n: {}}
rules:
  x: {cases: [{when: n > 1, value: 1}, {value: n}]}

# expect type-mismatch at line 3: text
