inputs: {n: {}}
rules:
  x: {interpolate_table: {of: [n, n], columns: [1, 2], rows: [{at: 1, values: [1, 2]}, {at: 2, values: [1]}]}}

# expect bad-row at line 3: each of the 2
