cases:
  - name: Inside, where the corner is not needed
    building: {a: 1.25, b: 4}
    working: 14 along the first row and 42 along the second, so 14 + 0.25 × 28.
    expect: {x: 21}
  - {name: Beside a value that is a formula, building: {a: 1.5, b: 20, corner: 100}, working: (40 + 80) / 2, expect: {x: 60}}
  - {name: Which is then needed, building: {a: 1.5, b: 20}, errors: [corner]}
  - {name: Flat below both, building: {a: 0, b: -5}, expect: {x: 10}}
  - name: Extended above both
    building: {a: 3, b: 40, corner: 100}
    working: 80 along the first row and 120 along the second, so 120 + 40.
    expect: {x: 160}
  - {name: Both variables are asked for at once, building: {}, errors: [a, b]}
