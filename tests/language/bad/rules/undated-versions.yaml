rules:
  x: [{value: 1}, {value: 2}]

# expect bad-period at line 2: oldest first
