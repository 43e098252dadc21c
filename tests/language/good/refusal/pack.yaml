id: refusal
version: '1'
results: [x]
inputs: {n: {}}
rules:
  x:
    cases:
      - {when: n > 0, formula: 1 / n}
      - {refuse: There is no figure for this.}
