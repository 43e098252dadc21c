inputs: {n: {}}
rules:
  x: {interpolate: {of: n, points: [[2, 1], [1, 0]]}}

# expect unordered-points at line 3: increasing
