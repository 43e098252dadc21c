rules:
  x: {value: 1, value: 2}

# expect duplicate-key at line 2: duplicate
