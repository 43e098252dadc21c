id: interpolate-table
version: '1'
results: [x]
inputs: {a: {}, b: {}, corner: {}}
rules:
  x:
    interpolate_table:
      of: [a, b]
      columns: [0, 10, 30]
      rows:
        - {at: 1, values: [10, 20, 60]}
        - {at: 2, values: [30, 60, corner]}
      beyond: {above: extend}
