dimensions: {side: {choices: [left, right]}, bay: {type: integer}}
inputs: {n: {}, kind: {choices: [steel, timber]}, t: {keys: [bay, side]}, t.v: {}, u: {keys: bay}, u.v: {}, u.w: {}}
rules:
  x: {formula: "sum(v)"}

# expect ambiguous-name at line 4: t.v, u.v
