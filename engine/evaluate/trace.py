"""The trace: how each figure came about."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.values import Key, Value
from ..language.definitions import Formula
from ..language.expressions import Ref
from ..language.kinds.bodies import Body, Branch, Interpolation, Table


class Cell(NamedTuple):
    """A rule or an input, in one of its rows."""

    ref: Ref
    key: Key = ()


class Reduction(NamedTuple):
    """What went into an aggregate."""

    terms: list[tuple[Key, Value]]
    governing: Key | None
    """The row that gave a minimum or a maximum."""


@dataclass(eq=False, slots=True)
class Working:
    """One evaluation of a formula, with the value of every part that was reached."""

    tree: ast.expr
    values: dict[ast.expr, Value] = field(default_factory=dict)
    reductions: dict[ast.expr, Reduction] = field(default_factory=dict)

    @property
    def value(self) -> Value:
        return self.values[self.tree]


class Taken(NamedTuple):
    """A row of a table, or a case, that applied."""

    branch: Branch
    table: Table | None


class Segment(NamedTuple):
    """The stretch of an interpolation that was used, numbered as `functions.segment` does."""

    interpolation: Interpolation
    number: int


@dataclass(eq=False, slots=True)
class Step:
    """The evaluation of one rule in one row."""

    cell: Cell
    value: Value = False
    unrounded: Value = False
    given: Cell | None = None
    """The input that stood in for the rule."""
    path: list[Taken] = field(default_factory=list)
    outcome: Body | None = None
    """The constant, formula or interpolation at the end of the path."""
    segment: Segment | None = None
    workings: dict[Formula, Working] = field(default_factory=dict)
    reads: dict[Cell, None] = field(default_factory=dict)
    """The rules and inputs that it read, in order."""
    marks: set[object] = field(default_factory=set)
    """Each way that it went at a choice, for measuring coverage."""
