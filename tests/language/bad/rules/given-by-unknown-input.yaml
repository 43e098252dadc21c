inputs: {n: {}}
rules:
  x: {value: 1, given: nn}

# expect unknown-name at line 3: "n"
