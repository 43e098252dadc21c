"""One value, from however it was written to the type that its field declares."""
