rules:
  x: {formula: "sqrt(1, 2)"}

# expect bad-call at line 2: sqrt(number)
