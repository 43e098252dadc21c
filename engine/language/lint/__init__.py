"""Faults that a well-formed pack can still have."""
