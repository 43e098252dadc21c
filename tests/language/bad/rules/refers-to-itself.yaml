rules:
  x: {formula: x + 1}

# expect cycle at line 2: x (
