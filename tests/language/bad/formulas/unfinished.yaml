inputs: {n: {}}
rules:
  x: {formula: "n +"}

# expect formula-syntax at line 3: brackets
