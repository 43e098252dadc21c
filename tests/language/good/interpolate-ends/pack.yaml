id: interpolate-ends
version: '1'
results: [x]
inputs: {n: {}, limit: {}}
rules:
  x:
    interpolate: {of: n, points: [[0, 1], [limit, 3], [2 * limit, limit / 2]], beyond: {below: refuse, above: extend}}
