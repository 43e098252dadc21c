rules:
  x: {formula: "(1).real"}

# expect forbidden at line 2: not allowed
