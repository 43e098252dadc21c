inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {formula: "kind < 'timber'"}

# expect type-mismatch at line 3: text
