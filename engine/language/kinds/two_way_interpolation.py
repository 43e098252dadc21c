"""`interpolate_table`: straight lines in two variables, between values laid out as a table is printed."""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Self

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import Problem, RuleError
from ...core.spans import Span
from ...core.text import Text, join
from ...core.values import Value
from ..definitions import Formula
from ..expressions import Expression
from ..phrases import figure
from .axis import Axis, Position, Term, bracketed, hull, values_of, weighted
from .protocol import Account, Body, Bounding, Coding, Ending, Line, Linking, Reader, Tracing, Way, Words, WorkedWords


@dataclass(frozen=True, eq=False)
class TwoWayInterpolation(Body):
    key = "interpolate_table"

    down: Axis
    across: Axis
    values: tuple[Term, ...]
    """Row by row."""

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        rows, columns = node.each("rows"), node.each("columns")
        if uneven := [row for row in rows if len(row.each("values")) != len(columns)]:
            message = Text(
                f"values には、columns と同じ {len(columns)} 個の値が必要です。",
                f'Give "values" one value for each of the {len(columns)} "columns".',
            )
            raise RuleError(row.problem("bad-row", message) for row in uneven)
        return cls(
            Axis.read(node["of"][0], [row["at"] for row in rows], node, reader),
            Axis.read(node["of"][1], columns, node, reader),
            tuple(Term.read(value, reader) for row in rows for value in row.each("values")),
        )

    def weights(self, down: Position, across: Position) -> dict[int, Fraction]:
        """The share of each of the values around a point."""
        return {
            row * len(self.across.knots) + column: of_row * of_column
            for row, of_row in down.weights.items()
            for column, of_column in across.weights.items()
        }

    def check(self, linking: Linking) -> Iterator[Ending]:
        self.down.check(linking)
        self.across.check(linking)
        for value in self.values:
            value.check(linking)
        yield Ending(Expression(ast.expr(), "number"), self.down.of.text)

    def trace(self, tracing: Tracing) -> Value:
        tracing.values(self.down.of, self.across.of)
        down, across = self.down.trace(tracing), self.across.trace(tracing)
        tracing.went((self.down, down.segment))
        tracing.went((self.across, across.segment))
        weights = self.weights(down, across)
        values = values_of([self.values[index] for index in weights], tracing)
        return sum((share * value for share, value in zip(weights.values(), values, strict=True)), Fraction(0))

    def compile(self, coding: Coding) -> Iterator[str]:
        weights = f"{coding.held(self)}.weights({self.down.code(coding)}, {self.across.code(coding)})"
        values = "".join(f"lambda: {value.code(coding)}, " for value in self.values)
        yield coding.result(f"{coding.held(weighted)}({weights}, ({values}))")

    def bounds(self, bounding: Bounding) -> Span:
        return hull(self.values, [self.down, self.across], bounding)

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        values = tuple(value.canonical(form_of) for value in self.values)
        return self.key, self.down.canonical(form_of), self.across.canonical(form_of), values

    def ways(self) -> Iterator[Way]:
        for axis in (self.down, self.across):
            yield from (way._replace(what=join([axis.of.text, way.what], " ", " ")) for way in axis.ways())

    def describe(self, words: Words) -> Iterator[Line]:
        down, across = words.symbols(self.down.of), words.symbols(self.across.of)
        said = Text("{down} と {across} で直線補間（{ends}）", "Interpolate on {down} and {across} ({ends})")
        yield Line(said.fill(down=down, across=across, ends=self.down.say_ends()))
        width = len(self.across.knots)
        for row, knot in enumerate(self.down.knots):
            pairs = zip(self.across.knots, self.values[row * width : (row + 1) * width], strict=True)
            points = join(f"{column.symbols(words)} → {value.symbols(words)}" for column, value in pairs)
            yield Line(join([f"  {down} = {knot.symbols(words)}: {across}", points], " ", " "))

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        down, across = self.down.worked_position(words), self.across.worked_position(words)
        weights = self.weights(down, across)
        terms = (
            f"{bracketed(figure(share))} × {bracketed(self.values[index].numbers(words))}"
            for index, share in weights.items()
            if share
        )
        stretches = [self.down.say_stretch(down.segment, words), self.across.say_stretch(across.segment, words)]
        said = Text("区間: {stretches}", "Segments: {stretches}").fill(stretches=join(stretches, "、", "; "))
        return Account((" + ".join(terms),), ("segment", said))

    def fatal_faults(self) -> Iterator[Problem]:
        for axis in (self.down, self.across):
            yield from axis.fatal_faults()
