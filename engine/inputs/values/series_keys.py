"""The keys of a dimension that have names of their own, such as `B1`."""

from __future__ import annotations

from ...core.characters import narrowed, without_kanji_numerals
from ...core.numbers import Fraction
from ...core.values import Value
from ...language.definitions import Dimension, Field


def key_spelling(written: str) -> str:
    """Without case, width or spaces. Unlike a label, a key keeps its hyphen, which may be a minus sign."""
    return "".join(without_kanji_numerals(narrowed(written)).replace("−", "-").casefold().split())


def series_spellings(field: Field) -> dict[str, Value]:
    """Every way to write each key. A pattern with no `{}` is the first key of its series."""
    spellings: dict[str, Value] = {}
    for series in field.series if isinstance(field, Dimension) else ():
        for count, number in enumerate(series.numbers, 1):
            for pattern in (series.key, *series.pattern, *series.aliases):
                spellings.setdefault(key_spelling(pattern.replace("{}", str(count))), Fraction(number))
    spellings.pop("", None)
    return spellings
