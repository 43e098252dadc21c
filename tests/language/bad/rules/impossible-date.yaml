rules:
  x: {value: 1, effective: 2024-02-30}

# expect not-a-date at line 2: real date
