inputs: {d: {type: date}}
rules:
  x: {table: {of: d, rows: [{up_to: 1981-06-01, value: 1}, {from: 1981-06-01, value: 2}]}}

# expect band-overlap at line 3: overlaps
