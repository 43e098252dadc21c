"""What a figure could be, where it is not known exactly."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import product
from math import inf, prod
from typing import NamedTuple, TypeAlias

from .numbers import Fraction
from .values import Value

End: TypeAlias = Fraction | float
"""A float only where it is infinite."""


class Range(NamedTuple):
    low: End = -inf
    high: End = inf


Span: TypeAlias = frozenset[Value] | Range
"""The values that it could be, or where they cannot be listed, a closed range that holds them."""

NOTHING: Span = frozenset()
EITHER: Span = frozenset([True, False])
ANYTHING = Range()
"""Also any text or date."""

_MOST_LISTED = 200


def as_range(span: Span) -> Range:
    if isinstance(span, Range):
        return span
    numbers = [value for value in span if isinstance(value, Fraction)]
    return Range(min(numbers), max(numbers)) if numbers and len(numbers) == len(span) else ANYTHING


def union(spans: Iterable[Span]) -> Span:
    held = [span for span in spans if span]
    listed = [span for span in held if isinstance(span, frozenset)]
    if len(listed) == len(held):
        return frozenset[Value]().union(*listed)
    ranges = [as_range(span) for span in held]
    return Range(min(it.low for it in ranges), max(it.high for it in ranges))


def combinations(spans: Sequence[Span]) -> list[tuple[Value, ...]] | None:
    """None where there are too many."""
    listed = [span for span in spans if isinstance(span, frozenset)]
    if not all(spans):
        return []
    return list(product(*listed)) if len(listed) == len(spans) and prod(map(len, listed)) <= _MOST_LISTED else None
