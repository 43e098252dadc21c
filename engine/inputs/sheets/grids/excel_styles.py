"""What the style of a cell does to it, in either of Excel's formats."""

from __future__ import annotations

from datetime import datetime, time, timedelta
from typing import Any, NamedTuple

from ...values.as_shown import cell_text
from .grid import Mark
from .number_formats import Section, section_for
from .rich_text import Run, kept_and_struck

BUILT_IN = {
    **dict.fromkeys(("9", "10"), "0%"),
    # 27 to 36 and 50 to 58 are the dates of Japanese Excel, with those by era.
    **dict.fromkeys(map(str, (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))), "yyyy"),
}
"""The formats that a file names only by number, as far as they change what is read."""


class Style(NamedTuple):
    sections: tuple[Section, ...] = ()
    struck: bool = False


def as_shown(value: Any, style: Style, from_1904: bool) -> tuple[Any, Mark | None]:
    """The value that a person sees, from a number, a text, or a tuple of runs."""
    unit, struck, hidden = None, "", False
    if type(value) is float and style.sections:
        section = section_for(value, style.sections)
        value, unit = (_moment(value, from_1904), None) if section.is_date else section.shown(value)
        hidden = section.shows_nothing and value != 0
    elif isinstance(value, str | tuple):
        unit = next((it.suffix for it in style.sections if it.for_text), None) or None
    if type(value) is tuple or style.struck:
        value, struck = kept_and_struck(value if type(value) is tuple else [Run(cell_text(value))], style.struck)
    return value, Mark(unit, struck, hidden) if unit or struck or hidden else None


def _moment(days: float, from_1904: bool) -> Any:
    if not 0 <= days < 2_900_000:
        return days
    # Excel counts a 29 February 1900, which there never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30 if days >= 60 else 31)
    moment = start + timedelta(seconds=round(days * 86_400))
    return moment.time() if days < 1 else moment.date() if moment.time() == time() else moment
