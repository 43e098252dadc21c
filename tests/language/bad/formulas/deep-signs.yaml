rules:
  x: {formula: "------------------------------------------------------------1"}

# expect too-large at line 2: Split it
