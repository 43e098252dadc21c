rules:
  x: {formula: "(lambda: 1)()"}

# expect forbidden at line 2: not allowed
