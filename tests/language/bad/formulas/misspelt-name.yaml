inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {formula: "knid == 'steel'"}

# expect unknown-name at line 3: Did you mean "kind"
