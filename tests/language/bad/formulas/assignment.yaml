rules:
  x: {formula: "(y := 1)"}

# expect forbidden at line 2: not allowed
