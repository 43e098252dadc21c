"""What a ledger adds up to: its totals, its ranking, and the spread of a comparison."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import floor, log10
from statistics import fmean, quantiles
from typing import Any, NamedTuple

from ..core.problems import Place, Problem
from ..language.statements import Severity
from .compare.causes import Cause, Causes


class Entry(NamedTuple):
    """One building of a ledger, assessed under one rule set or two, or else refused."""

    number: int
    """Its position among the buildings, from 1."""
    place: Place
    id: str | None
    name: str | None
    results: tuple[dict[str, Any], ...]
    """In their JSON form, one for each rule set."""
    problems: tuple[Problem, ...]
    carried: dict[str, Any]
    causes: Causes = ()
    """Where the verdict flips: the changes that flipped it."""
    places: tuple[tuple[tuple[int, str, float], int], ...] = ()
    """For a figure close to a limit, by its side, name and value: the places that it must be shown to."""

    def figure(self, side: int, name: str | None) -> Any:
        return self.results[side]["results"].get(name) if self.results else None

    def to_check(self, side: int) -> int:
        """How many values its warnings ask a person to look at."""
        count: int = self.results[side]["to_check"]
        return count

    @property
    def title(self) -> str:
        return " ".join(filter(None, (self.id, self.name))) or str(self.place)


class Spread(NamedTuple):
    least: float
    lower_quartile: float
    median: float
    upper_quartile: float
    greatest: float
    mean: float


def spread(values: Sequence[float]) -> Spread | None:
    """Quartiles are interpolated as a spreadsheet's QUARTILE does."""
    if not values:
        return None
    lower, median, upper = quantiles(values, n=4, method="inclusive") if len(values) > 1 else [values[0]] * 3
    return Spread(min(values), lower, median, upper, max(values), fmean(values))


class Bin(NamedTuple):
    start: float
    end: float
    size: int


def round_step(least: float) -> float:
    """The first of 1, 2 or 5 times a power of ten that is no smaller."""
    unit = 10.0 ** floor(log10(least))
    return next(step * unit for step in (1, 2, 5, 10, 20) if step * unit >= least)


def histogram(values: Sequence[float], most: int = 16) -> list[Bin]:
    """Bins of a round width, each from its start up to but not including its end."""
    if not values:
        return []
    rough = (max(values) - min(values)) / (most - 1) or abs(values[0]) / 10 or 1
    width = round_step(rough)
    counts = Counter(floor(round(value / width, 9)) for value in values)
    return [
        Bin(round(at * width, 12), round((at + 1) * width, 12), counts[at])
        for at in range(min(counts), max(counts) + 1)
    ]


class Flip(NamedTuple):
    number: int
    title: str
    headlines: tuple[Any, Any]
    verdicts: tuple[Any, Any]
    causes: Causes


class RuleTotal(NamedTuple):
    """The verdicts that one change flipped."""

    cause: Cause
    alone: int
    """Those that it is enough to flip."""
    together: int
    """Those that it flips only with another change."""


class Notice(NamedTuple):
    """A finding about the rules of one side."""

    side: int
    severity: Severity
    rule: str
    message: str


@dataclass
class Tally:
    """Kept as the entries stream past, in far less memory than they would take."""

    headline: str | None
    verdict: str | None
    assessed: int = 0
    refused: int = 0
    warned: int = 0
    verdicts: Counter[Any] = field(default_factory=Counter)
    """Under the last rule set."""
    doubted: Counter[Any] = field(default_factory=Counter)
    """How many of each verdict have values to check."""
    places: dict[tuple[int, str, float], int] = field(default_factory=dict)
    headlines: list[float] = field(default_factory=list)
    differences: list[float] = field(default_factory=list)
    flips: list[Flip] = field(default_factory=list)
    notices: Counter[Notice] = field(default_factory=Counter)
    """With the number of buildings that each is about."""

    def counting(self, entries: Iterator[Entry]) -> Iterator[Entry]:
        for entry in entries:
            self._add(entry)
            yield entry

    def difference(self, entry: Entry) -> float | None:
        if len(entry.results) < 2:
            return None
        before, after = entry.figure(0, self.headline), entry.figure(1, self.headline)
        return round(after - before, 12) if isinstance(before, int | float) and isinstance(after, int | float) else None

    def flipped(self, entry: Entry) -> bool:
        return len(entry.results) > 1 and entry.figure(0, self.verdict) != entry.figure(1, self.verdict)

    def by_rule(self) -> list[RuleTotal]:
        """The greatest first. A verdict counts for each change that had a part in flipping it."""
        totals: dict[tuple[str, str], RuleTotal] = {}
        for flip in self.flips:
            for cause in dict.fromkeys(cause for group in flip.causes for cause in group):
                is_enough = (cause,) in flip.causes
                first, alone, together = totals.get((cause.kind, cause.name), (cause, 0, 0))
                totals[cause.kind, cause.name] = RuleTotal(first, alone + is_enough, together + (not is_enough))
        return sorted(totals.values(), key=lambda it: -it.alone - it.together)

    def _add(self, entry: Entry) -> None:
        if not entry.results:
            self.refused += 1
            return
        self.assessed += 1
        self.warned += any(map(entry.to_check, range(len(entry.results))))
        self.doubted[entry.figure(-1, self.verdict)] += bool(entry.to_check(-1))
        self.places.update(entry.places)
        for side, result in enumerate(entry.results):
            for finding in (it for it in result["findings"] if "of_rules" in it):
                self.notices[Notice(side, finding["severity"], finding["rule"], finding["message"])] += 1
        self.verdicts[entry.figure(-1, self.verdict)] += 1
        if isinstance(headline := entry.figure(-1, self.headline), int | float):
            self.headlines.append(headline)
        if (difference := self.difference(entry)) is not None:
            self.differences.append(difference)
        if self.flipped(entry):
            headlines, verdicts = ((entry.figure(0, it), entry.figure(1, it)) for it in (self.headline, self.verdict))
            self.flips.append(Flip(entry.number, entry.title, headlines, verdicts, entry.causes))
