cases:
  - {name: The first that holds wins, building: {n: 11}, expect: {x: large}}
  - {name: The second, building: {n: 10}, expect: {x: middling}}
  - {name: None holds, building: {n: 1}, expect: {x: small}}
