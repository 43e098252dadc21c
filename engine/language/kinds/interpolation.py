"""`interpolate`: a straight line between points, flat beyond the ends."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, Self

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import Problem
from ...core.spans import Span, as_range
from ...core.text import Text, join, plain
from ...core.values import Value
from .. import literals
from ..conditions import Order, order_faults
from ..definitions import Formula, Origin
from .protocol import (
    Account,
    Body,
    Bounding,
    Coding,
    Ending,
    Line,
    Linking,
    Linting,
    Option,
    Reader,
    Tracing,
    Way,
    Words,
    WorkedWords,
)


class Point(NamedTuple):
    x: Fraction
    y: Fraction
    x_text: str
    y_text: str


class Segment(NamedTuple):
    """0 at or before the first point, `len(points)` at or after the last, else the index of the point after."""

    interpolation: Interpolation
    number: int


@dataclass(frozen=True, eq=False)
class Interpolation(Body):
    key = "interpolate"

    of: Formula
    points: tuple[Point, ...]
    origin: Origin
    monotonic: Order | None

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        points = tuple(
            Point(literals.number(pair[0]), literals.number(pair[1]), pair[0].text, pair[1].text)
            for pair in node.each("points")
        )
        return cls(reader.formula(node["of"]), points, literals.origin(node, reader.layer), node.get("monotonic"))

    def check(self, linking: Linking) -> Iterator[Ending]:
        yield Ending(linking.formula(self.of, "number")._replace(choices=None), self.of.text)

    def trace(self, tracing: Tracing) -> Value:
        [x] = tracing.values(self.of)
        assert isinstance(x, Fraction)
        tracing.went(Segment(self, self._segment(x)))
        return self._at(x)

    def compile(self, coding: Coding) -> Iterator[str]:
        x, held = coding.variable(), coding.held
        yield f"{x} = {coding.formula(self.of)}"
        yield f"if {x} <= {held(self.points[0].x)}: {coding.result(held(self.points[0].y))}"
        for start, end in pairwise(self.points):
            slope = (end.y - start.y) / (end.x - start.x)
            line = f"{held(slope)} * {x} + {held(start.y - slope * start.x)}"
            yield f"if {x} < {held(end.x)}: {coding.result(line)}"
        yield coding.result(held(self.points[-1].y))

    def bounds(self, bounding: Bounding) -> Span:
        span = bounding.span(self.of)
        if isinstance(span, frozenset):
            return frozenset(self._at(x) for x in span if isinstance(x, Fraction))
        ends = [end if isinstance(end, Fraction) else self.points[0 if end < 0 else -1].x for end in span]
        inside = [point.y for point in self.points if span.low <= point.x <= span.high]
        return as_range(frozenset([*inside, *map(self._at, ends)]))

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return self.key, form_of(self.of), tuple((point.x, point.y) for point in self.points)

    def ways(self) -> Iterator[Way]:
        first, last = self.points[0].x_text, self.points[-1].x_text
        between = [(start.x_text, end.x_text) for start, end in pairwise(self.points)]
        stretches = [
            Text(f"{first} 以下", f"at or below {first}"),
            *(Text(f"{start} と {end} の間", f"between {start} and {end}") for start, end in between),
            Text(f"{last} 以上", f"at or above {last}"),
        ]
        return (Way(Segment(self, number), self.origin, what) for number, what in enumerate(stretches))

    def describe(self, words: Words) -> Iterator[Line]:
        points = join(f"{point.x_text} → {point.y_text}" for point in self.points)
        said = Text("{x} で直線補間（両端の外は一定）: {points}", "Interpolate on {x} (flat beyond the ends): {points}")
        yield Line(said.fill(x=words.symbols(self.of), points=points))

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        assert isinstance(mark, Segment)
        symbol = words.symbols(self.of)
        equation: tuple[str, ...] = ()
        if mark.number == 0:
            stretch = Text("{x} ≤ {end} で一定", "flat for {x} ≤ {end}").fill(x=symbol, end=self.points[0].x_text)
        elif mark.number == len(self.points):
            stretch = Text("{x} ≥ {end} で一定", "flat for {x} ≥ {end}").fill(x=symbol, end=self.points[-1].x_text)
        else:
            start, end = self.points[mark.number - 1 : mark.number + 1]
            between = Text("{start} と {end} の間で直線補間", "a line between {start} and {end}")
            stretch = between.fill(start=start.x_text, end=end.x_text)
            x1, x2, y1, y2 = map(_atom, (start.x_text, end.x_text, start.y_text, end.y_text))
            equation = tuple(
                f"{y1} + ({y2} − {y1}) × ({_atom(x)} − {x1}) / ({x2} − {x1})" for x in (symbol, words.result(self.of))
            )
        said = Text("区間: {stretch}（{x}）", "Segment: {stretch} ({x})").fill(stretch=stretch, x=words.worked(self.of))
        return Account(equation, ("segment", said))

    def bands(self, mark: Hashable, words: Words) -> Iterator[Option]:
        subject = words.subject(self.of)
        x = (subject and subject.symbol) or words.symbols(self.of)
        used = mark.number if isinstance(mark, Segment) else None
        first, last = self.points[0], self.points[-1]
        yield Option(plain(f"{x} ≤ {first.x_text}"), plain(first.y_text), used == 0)
        for number, (start, end) in enumerate(pairwise(self.points), 1):
            yield Option(plain(f"{start.x_text} < {x} < {end.x_text}"), Text("直線補間", "linear"), used == number)
        yield Option(plain(f"{x} ≥ {last.x_text}"), plain(last.y_text), used == len(self.points))

    def fatal_faults(self) -> Iterator[Problem]:
        if point := next((after for before, after in pairwise(self.points) if after.x <= before.x), None):
            message = Text(
                f"点 {point.x_text} の順序が違います。x の小さい順に並べてください。",
                f"The point at {point.x_text} is out of order. List the points by increasing x.",
            )
            yield Problem("unordered-points", message, self.origin.place)

    def lint(self, linting: Linting) -> Iterator[Problem]:
        return order_faults(self.monotonic, [(point.y, self.origin.place) for point in self.points])

    def _segment(self, x: Fraction) -> int:
        if x <= self.points[0].x:
            return 0
        return next((index for index, point in enumerate(self.points) if x < point.x), len(self.points))

    def _at(self, x: Fraction) -> Fraction:
        index = self._segment(x)
        if index in (0, len(self.points)):
            return self.points[max(index - 1, 0)].y
        start, end = self.points[index - 1], self.points[index]
        return start.y + (end.y - start.y) * (x - start.x) / (end.x - start.x)


def _atom(text: str) -> str:
    """In brackets unless it is one number or one name."""
    bare = text.replace(".", "").isalnum() or (text.startswith("[") and text.find("]") == len(text) - 1)
    return text if bare else f"({text})"
