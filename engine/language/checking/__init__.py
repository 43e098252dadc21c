"""Definitions to a program: names resolved, and types, dimensions and rows worked out."""
