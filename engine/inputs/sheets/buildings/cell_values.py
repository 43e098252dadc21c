"""The value or the readings in one cell, with the unit that applies to them."""

from __future__ import annotations

import re
from typing import Any

from ....core.characters import narrowed
from ....core.numbers import DECIMAL
from ....core.text import Text, excerpt
from ...values.as_shown import cell_text
from ...values.bad_values import BadValue
from ...values.quantities import is_bare_number

_ONE_NUMBER = re.compile(r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?|[0-9]+,[0-9]+)\s*(?:[^0-9,;、\s][^,;、]*)?")
_SEPARATOR = re.compile(r"\s*[;、\n,]\s*")
_LAST_UNIT = re.compile(
    r"(.*[0-9.]\]?)\s*[(\[]?\s*(?:単位\s*:?\s*)?([^\W\d_][^\s()\[\],;、]*|[%°㎜-㎥])\s*[)\]]?", re.DOTALL
)


def with_unit(value: Any, unit: str | None) -> Any:
    """A cell that states a unit of its own keeps it."""
    if unit is None or not isinstance(value, str | float | int):
        return value
    text = cell_text(value).strip()
    return f"{text} {unit}" if is_bare_number(text) else value


def readings_in(value: Any) -> tuple[list[Any], str | None]:
    """`4.5; 2.0` or `4.5, 2.0`, and the unit, where it is written once after them all.

    `2,5` might be one number, and is left to be refused.
    """
    if not isinstance(value, str) or value.replace(".", "", 1).isdecimal():
        return [value], None
    text = narrowed(value).strip()
    text = text[1:-1] if text.startswith("[") and text.endswith("]") else text
    if _ONE_NUMBER.fullmatch(text):
        return [value], None
    parts = _split(text)
    last = None if text[-1:].isdecimal() and text[-2:-1] != "m" else _LAST_UNIT.fullmatch(text)
    figures = _split(last[1].strip("[] ")) if last else []
    if last is None or len(figures) < 2 or not is_bare_number(figures[-1]):
        return parts, None
    bare = [figure for figure in figures[:-1] if is_bare_number(figure)]
    if not bare:
        return parts, None
    if any(_LAST_UNIT.fullmatch(figure) for figure in figures if not is_bare_number(figure)):
        message = Text(
            "「{text}」は、単位のない値の単位が決められません。すべての値に付けるか、最後に1回だけ書いてください。",
            'In "{text}", the unit of the bare figures is not clear. Give it after each, or once after the last.',
        )
        return [BadValue("ambiguous", message.fill(text=excerpt(value)), value)], None
    return figures, last[2]


def _split(text: str) -> list[str]:
    parts = [part for part in _SEPARATOR.split(text) if part]
    spaced = text.split()
    return spaced if len(parts) == 1 and all(re.fullmatch(DECIMAL, it) for it in spaced) else parts
