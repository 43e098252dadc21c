inputs: {kind: {choices: [steel, timber]}}
rules:
  x: {formula: "kind == 'stel'"}

# expect unknown-choice at line 3: Did you mean "steel"
