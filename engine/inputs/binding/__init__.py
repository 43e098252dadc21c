"""Plain data to typed facts, and back."""
