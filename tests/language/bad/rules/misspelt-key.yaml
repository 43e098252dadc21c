inputs: {n: {}}
rules:
  x: {formula: n, rond: 2}

# expect unknown-key at line 3: Did you mean "round"
