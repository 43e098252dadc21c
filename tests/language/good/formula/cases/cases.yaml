cases:
  - {name: A tie rounds up, building: {n: 1}, expect: {x: 0.130}}
  - {name: A missing input is not zero, building: {}, errors: [n]}
