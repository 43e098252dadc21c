inputs: {n: {}}
rules:
  x: {formula: "n # + 1"}

# expect formula-syntax at line 3: not a formula
