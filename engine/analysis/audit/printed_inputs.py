"""What the digits of a written input leave open, where a report has rounded it for print."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from ...core.document import scalar_text
from ...core.numbers import DECIMAL, Fraction, parse_number, printed_places
from ...evaluate.trace import Cell
from ...inputs.names import column_names
from ...language.facts import Facts

_LEADING_FIGURE = re.compile(rf"(1/)?({DECIMAL})(?![0-9./])")
_ROUNDED_DIGITS = 3
_ROUNDED_PLACES = 2


class PrintedInput(NamedTuple):
    ends: tuple[Fraction, ...]
    """The least and greatest values that would be printed as it is, where they are possible."""
    nominal: bool
    """A whole number that ends in 0, such as 400, is far more often exact than rounded."""


def printed_input(facts: Facts, cell: Cell) -> PrintedInput | None:
    """None for an input that is taken as exact: a count, a choice, a default, or a short figure such as 0.9."""
    declared, value = facts.declarations.inputs[cell.ref.name], facts.get(cell.ref.name, cell.key)
    if declared.kind != "number" or declared.choices or not isinstance(value, Fraction) or not value:
        return None
    text = unicodedata.normalize("NFKC", _as_written(facts, cell)).replace("−", "-").replace(",", "").replace(" ", "")
    figure = _LEADING_FIGURE.match(text)
    if figure is None:
        return None
    reciprocal, digits = figure.groups()
    written, places = abs(parse_number(digits)), printed_places(digits)
    units = written * Fraction(10) ** places
    if not units or (units < 10 ** (_ROUNDED_DIGITS - 1) and places < _ROUNDED_PLACES):
        return None
    # As shares of the value, so that they hold whatever unit it was written in.
    shares = (1 - 1 / (2 * units), 1 + 1 / (2 * units))
    ends = (value / share if reciprocal else value * share for share in shares)
    return PrintedInput(tuple(end for end in ends if declared.bounds.holds(end)), places == 0 and units % 10 == 0)


def _as_written(facts: Facts, cell: Cell) -> str:
    top, _, column = cell.ref.name.partition(".")
    written = facts.document.root.get(facts.spellings.get(top, top))
    if cell.key and isinstance(written, list):
        written = written[facts.rows[top][cell.key]]
    if column and isinstance(written, dict):
        names = column_names(facts.declarations.tables[top], facts.declarations)
        written = next((value for heading, value in written.items() if names.find(str(heading)) == column), None)
    # A float has lost its trailing zeros, and the ".0" of a whole one is not a digit that anyone wrote.
    return f"{written:.15g}" if isinstance(written, float) else scalar_text(written)
