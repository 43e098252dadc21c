cases:
  - {name: To a step, building: {n: 0.6499}, expect: {down: 0.6, nearest: 0, thirds: 2/3, banded: 0}}
  - {name: On a step and on a tie, building: {n: 37.5}, expect: {down: 37.5, nearest: 50, thirds: 113/3}}
  - {name: A power of ten, building: {n: 0.001}, expect: {decades: -3}}
  - name: A root squared is at its limit
    building: {n: 2}
    expect: {decades: ~0.30103, meets: true, whole: 3, rounded_down: 2, alike: true, banded: 1}
  - {name: A root that is truly short of it, building: {n: 1.99999999999999999999}, expect: {rounded_down: 1, banded: 0}}
  - {name: No logarithm of zero, building: {n: 0}, errors: [undefined]}
