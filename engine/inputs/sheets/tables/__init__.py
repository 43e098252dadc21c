"""The second stage: the tables in a grid, each with its header, its body, and what stands aside from them."""
