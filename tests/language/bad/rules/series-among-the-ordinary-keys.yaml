dimensions:
  level: {type: integer, min: 1, series: {roof: {label: Roof, key: "R{}", pattern: "roof {}", first: 50, last: 52}}}

# expect bad-band at line 2: outside its
