cases:
  - {name: A fraction is exact, building: {}, expect: {x: 0.125}}
