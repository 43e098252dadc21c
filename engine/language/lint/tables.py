"""Reasoning about tables and points without evaluating them: overlaps, gaps and order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, pairwise, product

from ...core.numbers import Fraction
from ...core.values import Value
from ..definitions import Band
from ..kinds.bodies import Branch, Condition, Interpolation, Point, Table, accepts

_MOST_SAMPLES = 20_000


def samples(conditions: Sequence[Condition]) -> list[Value]:
    """One value from every stretch on which all the conditions are constant. Numbers come in order."""
    listed = {value for it in conditions if isinstance(it, frozenset) for value in it}
    edges = {end for it in conditions if isinstance(it, Band) for end in (it.low, it.high) if end is not None}
    edges |= {value for value in listed if isinstance(value, Fraction)}
    if not edges:
        return sorted(listed, key=str)
    ordered = sorted(edges)
    between = [(low + high) / 2 for low, high in pairwise(ordered)]
    return list[Value](sorted([ordered[0] - 1, *ordered, *between, ordered[-1] + 1]))


def _meet(first: Condition, second: Condition) -> bool:
    if first is None or second is None:
        return True
    if isinstance(first, frozenset):
        return any(accepts(second, value) for value in first)
    return any(accepts(first, value) and accepts(second, value) for value in samples([first, second]))


def overlaps(table: Table) -> Iterator[tuple[Branch, Branch]]:
    """Pairs of rows that can both apply. A fallback row overlaps only another fallback."""
    for first, second in combinations(table.rows, 2):
        if first.is_fallback == second.is_fallback and all(map(_meet, first.conditions, second.conditions)):
            yield first, second


def gaps(table: Table, domains: Sequence[Sequence[Value]]) -> Iterator[tuple[Value, ...]]:
    """Keys, drawn from the domains, to which no row applies."""
    for key in islice(product(*domains), _MOST_SAMPLES):
        if not any(row.accepts(key) for row in table.rows):
            yield key


def unordered(interpolation: Interpolation) -> Point | None:
    """The first point that does not lie to the right of the one before it."""
    return next((after for before, after in pairwise(interpolation.points) if after.x <= before.x), None)
