"""Results and rules in words, for every format to share."""
