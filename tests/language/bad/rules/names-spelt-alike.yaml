inputs: {part: {type: text}}
rules:
  x:
    table:
      of: part
      match: {alike: 0o}
      rows:
        - {names: H-200, value: 1}
        - {names: h2oo, value: 2}

# expect band-overlap at line 9: overlaps
