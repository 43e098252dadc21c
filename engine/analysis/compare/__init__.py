"""What differs between two results, or between two rule sets."""
