id: names
version: '1'
results: [x]
inputs: {part: {type: text}}
rules:
  x:
    table:
      of: part
      match: {skip: used steel, alike: 0o}
      rows:
        - {names: steel H200, value: 1}
        - {names: [H2000 box-300, pipe], value: 2}
        - {otherwise: true, value: 3}
