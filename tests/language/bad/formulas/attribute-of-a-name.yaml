inputs: {n: {}}
rules:
  x: {formula: "n.__class__"}

# expect unknown-name at line 3: __class__
