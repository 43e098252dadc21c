rules:
  x: {formula: "[1][0]"}

# expect forbidden at line 2: not allowed
