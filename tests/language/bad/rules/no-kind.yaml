rules:
  x: {label: nothing}

# expect no-kind at line 2: formula
