"""What the commands and routes give as JSON."""
