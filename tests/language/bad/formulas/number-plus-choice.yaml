inputs: {n: {}, kind: {choices: [steel, timber]}}
rules:
  x: {formula: "n + kind"}

# expect type-mismatch at line 3: a number is needed
