"""The keys of a dimension that have names of their own, such as `B1`."""

from __future__ import annotations

from functools import lru_cache

from ...core.characters import narrowed, without_kanji_numerals
from ...core.numbers import Fraction
from ...core.values import Value
from ...language.definitions import Dimension, Field, Series


def key_spelling(written: str) -> str:
    """Without case, width or spaces. Unlike a label, a key keeps its hyphen, which may be a minus sign."""
    return "".join(without_kanji_numerals(narrowed(written)).replace("−", "-").casefold().split())


@lru_cache(maxsize=64)
def _spellings(every_series: tuple[Series, ...]) -> dict[str, Value]:
    """Every way to write each key. A pattern with no `{}` is the first key of its series."""
    spellings: dict[str, Value] = {}
    for series in every_series:
        for count, number in enumerate(series.numbers, 1):
            for pattern in (series.key, *series.pattern, *series.aliases):
                spellings.setdefault(key_spelling(pattern.replace("{}", str(count))), Fraction(number))
    spellings.pop("", None)
    return spellings


def series_key(written: str, field: Field) -> Value | None:
    """The key that is written, if it is one that has a name."""
    return (
        _spellings(field.series).get(key_spelling(written)) if isinstance(field, Dimension) and field.series else None
    )
