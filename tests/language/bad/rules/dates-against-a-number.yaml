inputs: {n: {}}
rules:
  x: {table: {of: n, rows: [{under: 1981-06-01, value: 1}]}}

# expect type-mismatch at line 3: a date
