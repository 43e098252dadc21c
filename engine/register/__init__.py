"""The store of buildings and their revisions."""
