"""Reasoning about bands and sets of values without evaluating anything: overlaps, samples and order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import pairwise
from typing import Literal, TypeAlias

from ..core.numbers import Fraction, exact_text
from ..core.problems import Place, Problem
from ..core.spans import Span, as_range
from ..core.text import Text
from ..core.values import Value
from .definitions import Band, DateBand

Condition: TypeAlias = Band | DateBand | frozenset[Value] | None
"""What one key of a table row accepts. None accepts anything."""

Order = Literal["increasing", "decreasing"]


def accepts(condition: Condition, value: Value) -> bool:
    if isinstance(condition, Band):
        return isinstance(value, Fraction) and condition.holds(value)
    if isinstance(condition, DateBand):
        return isinstance(value, date) and condition.holds(value)
    return condition is None or value in condition


def may_accept(condition: Condition, span: Span) -> bool:
    if isinstance(condition, DateBand):
        return True
    low, high = as_range(span)
    if isinstance(condition, Band):
        return (condition.low is None or condition.low <= high) and (condition.high is None or low <= condition.high)
    return condition is None or any(not isinstance(value, Fraction) or low <= value <= high for value in condition)


def overlap(first: Condition, second: Condition) -> bool:
    if first is None or second is None:
        return True
    if isinstance(first, frozenset) and isinstance(second, frozenset):
        return not first.isdisjoint(second)
    if isinstance(first, frozenset):
        return any(accepts(second, value) for value in first)
    return any(accepts(first, value) and accepts(second, value) for value in samples([first, second]))


def samples(conditions: Sequence[Condition]) -> list[Value]:
    """One value from every stretch on which all the conditions are constant. Numbers come in order."""
    if days := [day.toordinal() for it in conditions if isinstance(it, DateBand) for day in it if day]:
        near = {min(max(day + offset, 1), date.max.toordinal()) for day in days for offset in (-1, 0, 1)}
        return list[Value](map(date.fromordinal, sorted(near)))
    listed = {value for it in conditions if isinstance(it, frozenset) for value in it}
    edges = {end for it in conditions if isinstance(it, Band) for end in (it.low, it.high) if end is not None}
    edges |= {value for value in listed if isinstance(value, Fraction)}
    if not edges:
        return sorted(listed, key=str)
    ordered = sorted(edges)
    between = [(low + high) / 2 for low, high in pairwise(ordered)]
    return list[Value](sorted([ordered[0] - 1, *ordered, *between, ordered[-1] + 1]))


def order_faults(order: Order | None, values: Sequence[tuple[Fraction, Place]]) -> Iterator[Problem]:
    for (before, _), (after, place) in pairwise(values):
        if (order == "increasing" and after < before) or (order == "decreasing" and after > before):
            first, second = exact_text(before), exact_text(after)
            message = Text(
                f"{order} と宣言されていますが、{first} の次が {second} です。値を確認してください。",
                f"This is declared {order}, but {first} is followed by {second}. Check the values.",
            )
            yield Problem("not-monotonic", message, place)
