"""Figures inside a short notation, such as the 3 and the 40 of `3×M40`."""

from __future__ import annotations

import re

from ..core.characters import narrowed
from ..core.numbers import Fraction, from_decimal

_FIGURE = re.compile(r"([0-9]+(?:\.[0-9]+)?)")
_LONGEST = 100
"""Longer text is no notation, and its digits are never made into a number."""
_ALIKE = str.maketrans(dict.fromkeys("ø∅⌀ф", "φ") | {"ー": "-"})


def figures(text: str, forms: str) -> tuple[Fraction, ...] | None:
    """The figures of a text that is written wholly in one of the forms, which have `{}` for each and `|` between."""
    if len(text) > _LONGEST:
        return None
    # The figures are taken out before the spaces are, so that `2 2` is never 22.
    parts = _FIGURE.split(narrowed(text))
    words = [_plain(word) for word in parts[::2]]
    if all(words != _plain(form).split("{}") for form in forms.split("|")):
        return None
    return tuple(map(from_decimal, parts[1::2]))


def _plain(text: str) -> str:
    return "".join(narrowed(text).casefold().translate(_ALIKE).split())
