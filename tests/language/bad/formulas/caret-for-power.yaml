inputs: {n: {}}
rules:
  x: {formula: "n ^ 2"}

# expect forbidden at line 3: **
