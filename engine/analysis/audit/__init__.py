"""Holding figures that someone reported or saved against a fresh calculation."""
