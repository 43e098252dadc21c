inputs: {n: {}}
rules:
  x: {formula: n, value: 1}

# expect two-kinds at line 3: only one
