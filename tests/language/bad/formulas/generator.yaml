dimensions: {side: {choices: [left, right]}, bay: {type: integer}}
inputs: {n: {}, kind: {choices: [steel, timber]}, t: {keys: [bay, side]}, t.v: {}, u: {keys: bay}, u.v: {}, u.w: {}}
rules:
  x: {formula: "sum(i for i in w)"}

# expect forbidden at line 4: not allowed
