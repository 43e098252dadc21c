inputs: {part: {type: text}, n: {}}
rules:
  x: {table: {of: [part, n], match: {}, rows: [{is: [pipe, 1], value: 1}]}}

# expect bad-row at line 3: one key
