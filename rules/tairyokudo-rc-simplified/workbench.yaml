format: 1
sections:
  school:
    inputs: [clearly_low]
