cases:
  - {name: The edge belongs to the lower band, building: {n: 5}, expect: {x: 1}}
  - {name: Just over the edge, building: {n: 5.01}, expect: {x: 2}}
