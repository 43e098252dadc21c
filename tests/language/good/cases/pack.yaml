id: cases
version: '1'
results: [x]
inputs: {n: {}}
rules:
  x:
    cases:
      - {when: n > 10, value: large}
      - {when: n > 1, value: middling}
      - {value: small}
