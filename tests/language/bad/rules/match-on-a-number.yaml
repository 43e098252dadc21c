inputs: {n: {}}
rules:
  x: {table: {of: n, match: {}, rows: [{names: pipe, value: 1}]}}

# expect type-mismatch at line 3: text is needed
