id: interpolate
version: '1'
results: [x]
inputs: {n: {}}
rules:
  x:
    interpolate: {of: n, points: [[10, 1], [20, 3]]}
