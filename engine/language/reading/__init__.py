"""Rule files to definitions."""
