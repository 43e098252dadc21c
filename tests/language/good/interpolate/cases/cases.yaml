cases:
  - {name: Flat below the first point, building: {n: 0}, expect: {x: 1.00}}
  - {name: A quarter of the way, building: {n: 12.5}, expect: {x: 1.50}}
  - {name: Flat above the last point, building: {n: 99}, expect: {x: 3.00}}
