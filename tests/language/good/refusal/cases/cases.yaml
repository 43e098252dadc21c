cases:
  - {name: A figure, building: {n: 4}, expect: {x: 0.25}}
  - {name: No figure, building: {n: 0}, errors: [refused]}
