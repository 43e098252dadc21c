"""Figures written in a file, by rule and row, held against computed ones."""

from __future__ import annotations

from collections.abc import Collection
from decimal import InvalidOperation

from ..core.numbers import Fraction, parse_number, printed_places, round_to
from ..core.spellings import loosely
from ..core.values import Key, Value, key_text, literal_text


def find_key(written: str, keys: Collection[Key]) -> Key | None:
    """The row that `2 X`, `2, X` or `2X` names."""
    spaced = " ".join(written.replace(",", " ").split())
    found = [key for key in keys if key_text(key) == spaced]
    found = found or [key for key in keys if loosely(key_text(key)) == loosely(spaced)]
    return found[0] if len(found) == 1 else None


def agrees(written: str, value: Value) -> bool:
    """Exactly, or for `~0.364` to the digits shown."""
    if not isinstance(value, Fraction):
        return written == literal_text(value)
    digits = written.removeprefix("~").strip()
    try:
        shown = round_to(value, printed_places(digits)) if written.startswith("~") else value
        return parse_number(digits) == shown
    except (ValueError, InvalidOperation):
        return False
