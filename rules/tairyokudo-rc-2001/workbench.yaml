format: 1
# This edition scores the aggregates with the concrete's strength, under A.
sections:
  structural:
    inputs: [coarse_aggregate, fine_aggregate]
