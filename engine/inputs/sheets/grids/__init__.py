"""The first stage: a file as grids of cells, each as it is shown. Nothing here knows what a heading means."""
