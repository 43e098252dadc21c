inputs: {n: {}}
rules:
  x: {formula: n, round: two}

# expect wrong-type at line 3: whole number
