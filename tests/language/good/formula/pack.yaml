id: formula
version: '1'
results: [x]
inputs: {n: {}}
rules:
  x: {formula: n / 8, round: 2}
