inputs: {n: {}}
rules:
  x: {per: floor, formula: n}

# expect unknown-name at line 3: floor
