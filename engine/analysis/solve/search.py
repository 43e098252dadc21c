"""The nearest multiple of a step at which a test passes. The test may jump, plateau or turn back."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from ...core.numbers import Fraction
from ...language.definitions import Band

_REACH = 1_000
"""Where a range has no end, the search stops at this many times the starting value."""


class Search(NamedTuple):
    found: Fraction | None
    low: Fraction
    high: Fraction
    exhaustive: bool
    """Every step in the range was tried. Otherwise a narrow window between two samples could be missed."""


def nearest(passes: Callable[[Fraction], bool], start: Fraction, band: Band, step: Fraction, tries: int) -> Search:
    reach = _REACH * max(abs(start), step)
    first = math.ceil((start - reach if band.low is None else band.low) / step)
    last = math.floor((start + reach if band.high is None else band.high) / step)
    first += not band.holds(first * step)
    last -= not band.holds(last * step)
    above = min(max(math.ceil(start / step), first), last + 1)
    exhaustive = last - first < tries
    found = []
    for origin, way, count in ((above, 1, last - above + 1), (above - 1, -1, above - first)):

        def passes_at(offset: int, origin: int = origin, way: int = way) -> bool:
            return passes((origin + way * offset) * step)

        offset = _first(passes_at, list(range(count)) if exhaustive else _samples(count, tries // 4))
        found += [] if offset is None else [(origin + way * offset) * step]
    best = min(found, key=lambda value: abs(value - start), default=None)
    return Search(best, first * step, last * step, exhaustive and band.low is not None and band.high is not None)


def _samples(count: int, each: int) -> list[int]:
    """Offsets below `count`: some evenly spread, and as many crowded towards the start."""
    if count <= 0:
        return []
    even = {(count - 1) * at // each for at in range(each + 1)}
    crowded = {1 << (count.bit_length() * at // each) for at in range(each)}
    return sorted(offset for offset in even | crowded if offset < count)


def _first(passes: Callable[[int], bool], offsets: list[int]) -> int | None:
    """Every sample is tried, so that the caller sees the whole response. Then the first pass is narrowed down."""
    passing = [at for at, offset in enumerate(offsets) if passes(offset)]
    if not passing:
        return None
    failing, found = offsets[passing[0] - 1] if passing[0] else -1, offsets[passing[0]]
    while found - failing > 1:
        middle = (failing + found) // 2
        failing, found = (failing, middle) if passes(middle) else (middle, found)
    return found
