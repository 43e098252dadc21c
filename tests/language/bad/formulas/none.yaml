rules:
  x: {formula: "None"}

# expect forbidden at line 2: None
