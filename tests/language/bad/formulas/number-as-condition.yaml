inputs: {n: {}}
rules:
  x: {formula: "1 if n else 2"}

# expect type-mismatch at line 3: true or false
