dimensions: {side: {choices: [left, right]}, bay: {type: integer}}
inputs: {n: {}, kind: {choices: [steel, timber]}, t: {keys: [bay, side]}, t.v: {}, u: {keys: bay}, u.v: {}, u.w: {}}
rules:
  x: {formula: "at(w, side='left')"}

# expect bad-call at line 4: at(
