building: {limit: 10}
cases:
  - {name: On the first point, with: {n: 0}, expect: {x: 1}}
  - {name: Below it, with: {n: -0.01}, errors: [beyond-points]}
  - {name: Halfway to a point that is a formula, with: {n: 5}, expect: {x: 2}}
  - {name: Halfway to a value that is a formula, with: {n: 15}, working: (3 + 5) / 2, expect: {x: 4}}
  - {name: Extended, with: {n: 30}, working: 5 + 0.2 × 10, expect: {x: 7}}
  - {name: Points that do not increase, with: {n: 1, limit: 0}, errors: [unordered-points]}
  - {name: A point's input is needed, with: {n: 1, limit: null}, errors: [limit]}
