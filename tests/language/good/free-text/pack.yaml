id: free-text
version: '1'
results: [row, equal, listed, starts]
inputs: {x: {type: text}}
rules:
  row: {table: {of: x, rows: [{is: RC, value: 1}, {otherwise: true, value: 2}]}}
  equal: {formula: x == 'RC'}
  listed: {formula: "x in ['S', 'RC']"}
  starts: {formula: "starts_with(x, 'R')"}
