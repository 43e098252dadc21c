dimensions: {side: {choices: [left, right]}, bay: {type: integer}}
inputs: {n: {}, kind: {choices: [steel, timber]}, t: {keys: [bay, side]}, t.v: {}, u: {keys: bay}, u.v: {}, u.w: {}}
rules:
  x: {formula: "w"}

# expect dimension-mismatch at line 4: bay
