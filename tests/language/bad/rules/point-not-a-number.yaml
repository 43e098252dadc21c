inputs: {n: {}}
rules:
  x: {interpolate: {of: n, points: [[1, a], [2, 0]]}}

# expect not-a-number at line 3: "a"
