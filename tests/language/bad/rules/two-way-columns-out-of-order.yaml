inputs: {n: {}}
rules:
  x: {interpolate_table: {of: [n, n], columns: [2, 1], rows: [{at: 1, values: [1, 2]}, {at: 2, values: [1, 2]}]}}

# expect unordered-points at line 3: increasing
