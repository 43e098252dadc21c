format: 1
sections:
  building: {inputs: [structure]}
  strength: {inputs: [members, multiplier_confirmed]}
  condition: {inputs: [T]}
