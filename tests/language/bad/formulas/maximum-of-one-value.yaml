inputs: {n: {}}
rules:
  x: {formula: "max(n)"}

# expect dimension-mismatch at line 3: nothing to reduce
