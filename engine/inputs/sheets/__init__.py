"""From a sheet to buildings, one way through four stages. Each is a plain value that a test can build.

file -> grids -> tables -> columns -> buildings
"""
