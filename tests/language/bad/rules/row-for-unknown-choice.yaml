inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {table: {of: kind, rows: [{is: stone, value: 1}]}}

# expect unknown-choice at line 3: stone
