"""Where the data that ships with the program lies."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path


def files(package: str) -> Path:
    """A package's folder. `importlib.resources` would bring in tempfile and zipfile, and slow every command."""
    return Path(next(iter(import_module(package).__path__)))
