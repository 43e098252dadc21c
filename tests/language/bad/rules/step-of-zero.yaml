rules:
  x: {value: 1, round: {to: 0}}

# expect bad-value at line 2: over 0
