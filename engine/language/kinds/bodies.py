""""""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from ...core.numbers import Fraction
from ...core.text import Text
from ...core.values import Type, Value
from ..definitions import (
    Band,
    Formula,
    Origin,
)


class Constant(NamedTuple):
    value: Value
    text: str


class Refusal(NamedTuple):
    """An outcome for which there is no figure."""

    message: Text
    expected: Type | None = None
    """Set where a shared pack leaves the rule for the packs that use it to supply."""


Condition: TypeAlias = Band | frozenset[Value] | None
"""What one key of a table row accepts. None accepts anything."""


@dataclass(frozen=True, eq=False)
class Branch:
    """A row of a table, or one of a list of cases."""

    outcome: Body
    origin: Origin
    conditions: tuple[Condition, ...] = ()
    when: Formula | None = None
    label: Text | None = None
    note: Text | None = None
    displaced: Branch | None = None

    @property
    def is_fallback(self) -> bool:
        return self.when is None and all(condition is None for condition in self.conditions)

    def accepts(self, values: tuple[Value, ...]) -> bool:
        return all(accepts(condition, value) for condition, value in zip(self.conditions, values, strict=True))


def accepts(condition: Condition, value: Value) -> bool:
    if isinstance(condition, Band):
        return isinstance(value, Fraction) and condition.holds(value)
    return condition is None or value in condition


class Table(NamedTuple):
    of: tuple[Formula, ...]
    rows: tuple[Branch, ...]
    """A fallback row, if there is one, comes last."""
    monotonic: Literal["increasing", "decreasing"] | None = None


class Point(NamedTuple):
    x: Fraction
    y: Fraction
    x_text: str
    y_text: str


@dataclass(frozen=True, eq=False)
class Interpolation:
    of: Formula
    points: tuple[Point, ...]
    origin: Origin
    monotonic: Literal["increasing", "decreasing"] | None = None


class Cases(NamedTuple):
    branches: tuple[Branch, ...]


Body: TypeAlias = Constant | Formula | Table | Interpolation | Cases | Refusal


def branches_of(body: Body | None) -> tuple[Branch, ...]:
    if isinstance(body, Table):
        return body.rows
    return body.branches if isinstance(body, Cases) else ()


def bodies_in(body: Body | None) -> Iterator[Body]:
    """A body, and every body nested in it."""
    if body is not None:
        yield body
    for branch in branches_of(body):
        yield from bodies_in(branch.outcome)
