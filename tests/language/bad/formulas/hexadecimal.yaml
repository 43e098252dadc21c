rules:
  x: {formula: "0x10"}

# expect forbidden at line 2: 0x10
