inputs: {n: {}}
rules:
  x: {formula: "f'{n}'"}

# expect forbidden at line 3: not allowed
