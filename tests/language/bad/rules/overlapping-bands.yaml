inputs: {n: {}}
rules:
  x: {table: {of: n, rows: [{up_to: 2, value: 1}, {from: 2, value: 2}]}}

# expect band-overlap at line 3: overlaps
