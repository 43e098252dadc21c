rules:
  x: {formula: "1e400"}

# expect forbidden at line 2: 1e400
