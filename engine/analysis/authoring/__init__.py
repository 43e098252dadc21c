"""A pack's own cases, and how much of it they reach."""
