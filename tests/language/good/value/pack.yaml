id: value
version: '1'
results: [x]
rules:
  x: {value: 1/8}
