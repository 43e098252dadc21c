dimensions: {bay: {type: integer}, span: {type: integer}}
inputs:
  t: {keys: bay, every: span}

# expect unknown-name at line 3: key of this table
