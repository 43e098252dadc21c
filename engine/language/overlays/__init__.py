"""Stacking packs, and applying what each one changes."""
