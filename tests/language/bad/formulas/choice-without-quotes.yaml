inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {formula: "kind == steel"}

# expect unknown-name at line 3: steel
