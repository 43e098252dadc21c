format: 1
opens_first: true
