inputs: {n: {}}
rules:
  x: {table: {of: n, rows: [{over: 2, under: 1, value: 1}]}}

# expect bad-band at line 3: lower
