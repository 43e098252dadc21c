"""A value as the text that its file or its sheet shows."""

from __future__ import annotations

from datetime import datetime, time

from ...core.document import scalar_text
from .bad_values import BadValue


def float_text(number: float) -> str:
    """A float as a spreadsheet shows it. Its last two digits are noise: 0.1 + 0.2 is 0.3."""
    return f"{number:.15g}"


def cell_text(value: object) -> str:
    """A value as its file or its sheet shows it."""
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, BadValue):
        return value.shown
    return "" if value is None else float_text(value) if isinstance(value, float) else scalar_text(value)
