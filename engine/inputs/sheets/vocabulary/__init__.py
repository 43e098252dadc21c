"""The headings that a rule set knows."""
