id: table
version: '1'
results: [x]
inputs: {n: {}}
rules:
  x:
    table:
      of: n
      rows:
        - {up_to: 5, value: 1}
        - {over: 5, value: 2}
