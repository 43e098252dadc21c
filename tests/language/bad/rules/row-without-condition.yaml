inputs: {n: {}}
rules:
  x: {table: {of: n, rows: [{value: 1}]}}

# expect bad-row at line 3: otherwise
