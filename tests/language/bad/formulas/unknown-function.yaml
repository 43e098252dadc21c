rules:
  x: {formula: "rand()"}

# expect forbidden at line 2: rand
