rules:
  x: {formula: "m + 1"}

# expect unknown-name at line 2: "m"
