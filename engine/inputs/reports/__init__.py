"""Reading a report back: what it carries, and what its pages show."""
