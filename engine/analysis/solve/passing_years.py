"""When a condition comes true by the passing of time alone."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from datetime import date
from functools import cache
from typing import NamedTuple

from ...core.numbers import Fraction
from ...core.problems import InputError, Problem
from ...core.text import Text
from ...evaluate.answers import answers
from ...evaluate.assessment import Assessment, rules_date
from ...language.query import query, typed
from .varying import knob, turned

_HORIZON = 100


class Outlook(NamedTuple):
    years: int | None
    """0 if it holds already, and None if it does not within `horizon`."""
    horizon: int
    counted_from: date
    outcome: Assessment
    """The building after `years`, or else after `horizon`."""

    @property
    def year(self) -> int | None:
        return self.counted_from.year + self.years if self.years else None


def outlook(result: Assessment, counts: Sequence[str], until: str) -> Outlook:
    """Each count of years that the building has grows by one a year. Raises InputError.

    The span is halved, so the condition must be one that stays true once it is.
    """
    asked = query(result.rules, result.program, typed(until, "until"), wanted="boolean", own_dims=True)
    knobs = [knob(result, name) for name in counts if name in result.program.declarations.inputs]
    running = [(it.declared, it.numbers[0]) for it in knobs if it.numbers and not it.declared.table]
    if not running:
        message = Text("年数が記入されていないため、求められません。", "No count of years is given to go on from.")
        raise InputError(Problem("cannot-solve", message))
    room = [int(declared.bounds.high - now) for declared, now in running if declared.bounds.high is not None]
    horizon = min([_HORIZON, *room])

    @cache
    def after(years: int) -> Assessment:
        aged = result
        for declared, now in running if years else ():
            aged = turned(aged, declared.name, {(): now + Fraction(years)})
        return aged

    def holds(years: int) -> bool:
        found = answers(after(years).trace, asked, {})
        return bool(found) and all(it.value is True for it in found)

    years = 0 if holds(0) else bisect_left(range(horizon), True, 1, key=holds) if holds(horizon) else None
    counted_from = rules_date(result.rules, result.facts, None)
    return Outlook(years, horizon, counted_from, after(horizon if years is None else years))
