inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {table: {of: kind, rows: [{over: 1, value: 1}]}}

# expect type-mismatch at line 3: a number
