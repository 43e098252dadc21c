inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {formula: kind, round: 1}

# expect type-mismatch at line 3: a number
