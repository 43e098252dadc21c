"""`interpolate`: a straight line between points."""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Self

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import Problem
from ...core.spans import Span, as_range
from ...core.text import Text, join, plain
from ...core.values import Value
from ..conditions import Order, order_faults
from ..definitions import Formula
from ..expressions import Expression
from .axis import Axis, Term, bracketed, hull, values_of, weighted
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


@dataclass(frozen=True, eq=False)
class Interpolation(Body):
    key = "interpolate"

    axis: Axis
    values: tuple[Term, ...]
    monotonic: Order | None

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        points = node.each("points")
        axis = Axis.read(node["of"], [point[0] for point in points], node, reader)
        return cls(axis, tuple(Term.read(point[1], reader) for point in points), node.get("monotonic"))

    @cached_property
    def _plain_points(self) -> list[tuple[Fraction, Fraction]] | None:
        """Where every point is a pair of numbers and both ends are flat, as they nearly always are."""
        pairs = [(knot.source, value.source) for knot, value in zip(self.axis.knots, self.values, strict=True)]
        points = [(x, y) for x, y in pairs if isinstance(x, Fraction) and isinstance(y, Fraction)]
        return points if len(points) == len(pairs) and self.axis.beyond == ("flat", "flat") else None

    def check(self, linking: Linking) -> Iterator[Ending]:
        self.axis.check(linking)
        for value in self.values:
            value.check(linking)
        yield Ending(Expression(ast.expr(), "number"), self.axis.of.text)

    def trace(self, tracing: Tracing) -> Value:
        segment, weights = self.axis.trace(tracing)
        tracing.went((self.axis, segment))
        values = values_of([self.values[index] for index in weights], tracing)
        return sum((share * value for share, value in zip(weights.values(), values, strict=True)), Fraction(0))

    def compile(self, coding: Coding) -> Iterator[str]:
        points, held = self._plain_points, coding.held
        if points is None:
            values = "".join(f"lambda: {value.code(coding)}, " for value in self.values)
            yield coding.result(f"{held(weighted)}({self.axis.code(coding)}.weights, ({values}))")
            return
        x = coding.variable()
        yield f"{x} = {coding.formula(self.axis.of)}"
        yield f"if {x} <= {held(points[0][0])}: {coding.result(held(points[0][1]))}"
        for (x1, y1), (x2, y2) in pairwise(points):
            slope = (y2 - y1) / (x2 - x1)
            yield f"if {x} < {held(x2)}: {coding.result(f'{held(slope)} * {x} + {held(y1 - slope * x1)}')}"
        yield coding.result(held(points[-1][1]))

    def bounds(self, bounding: Bounding) -> Span:
        points = self._plain_points
        if points is None:
            return hull(self.values, [self.axis], bounding)

        def at(x: Fraction) -> Fraction:
            weights = self.axis.position(x, *(knot for knot, _ in points)).weights
            return sum((share * points[index][1] for index, share in weights.items()), Fraction(0))

        span = bounding.span(self.axis.of)
        if isinstance(span, frozenset):
            return frozenset(at(x) for x in span if isinstance(x, Fraction))
        ends = [end if isinstance(end, Fraction) else points[0 if end < 0 else -1][0] for end in span]
        return as_range(frozenset([*(y for x, y in points if span.low <= x <= span.high), *map(at, ends)]))

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return self.key, self.axis.canonical(form_of), tuple(value.canonical(form_of) for value in self.values)

    def ways(self) -> Iterator[Way]:
        return self.axis.ways()

    def describe(self, words: Words) -> Iterator[Line]:
        pairs = zip(self.axis.knots, self.values, strict=True)
        points = join(f"{knot.symbols(words)} → {value.symbols(words)}" for knot, value in pairs)
        said = Text("{x} で直線補間（{ends}）: {points}", "Interpolate on {x} ({ends}): {points}")
        yield Line(said.fill(x=words.symbols(self.axis.of), ends=self.axis.say_ends(), points=points))

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        assert isinstance(mark, tuple)
        segment, axis = mark[1], self.axis
        remark = "segment", Text("区間: {stretch}", "Segment: {stretch}").fill(stretch=axis.say_stretch(segment, words))
        used = list(axis.worked_position(words).weights)
        if len(used) == 1:
            value = self.values[used[0]]
            return Account((value.symbols(words),) if isinstance(value.source, Formula) else (), remark)
        terms = [Term("", axis.of), *(axis.knots[index] for index in used), *(self.values[index] for index in used)]
        equation = []
        for texts in ([term.symbols(words) for term in terms], [term.numbers(words) for term in terms]):
            x, x1, x2, y1, y2 = map(bracketed, texts)
            equation.append(f"{y1} + ({y2} − {y1}) × ({x} − {x1}) / ({x2} − {x1})")
        return Account(tuple(equation), remark)

    def bands(self, mark: Hashable, words: Words) -> Iterator[Option]:
        subject = words.subject(self.axis.of)
        x = (subject and subject.symbol) or words.symbols(self.axis.of)
        used = mark[1] if isinstance(mark, tuple) else None
        knots = [knot.symbols(words) for knot in self.axis.knots]
        below, above = (self.axis.say_beyond(side, self.values[side].symbols(words)) for side in (0, -1))
        yield Option(plain(f"{x} ≤ {knots[0]}"), below, used == 0)
        for segment, (start, end) in enumerate(pairwise(knots), 1):
            yield Option(plain(f"{start} < {x} < {end}"), Text("直線補間", "linear"), used == segment)
        yield Option(plain(f"{x} ≥ {knots[-1]}"), above, used == len(knots))

    def fatal_faults(self) -> Iterator[Problem]:
        return self.axis.fatal_faults()

    def lint(self, linting: Linting) -> Iterator[Problem]:
        place = self.axis.origin.place
        return order_faults(
            self.monotonic, [(it.source, place) for it in self.values if isinstance(it.source, Fraction)]
        )
