"""Figures in different units that are added, compared, or given as one another.

A formula converts nothing, so 3 cm + 20 mm is 23. A factor that could be a conversion, such as 10 or 9.8, makes the
unit unknown, and what is unknown is never reported.
"""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...core.numbers import Fraction
from ...core.problems import Problem
from ...core.text import Text, excerpt
from ...core.units import Measure, measure
from ..expressions import Aggregate, At, Read, as_written, operands
from ..program import Linked, Program
from ..statements import Check, Rule

_KEEPING_THE_UNIT = ("min", "max", "sum", "mean", "only", "stdev", "abs", "clamp")
_ROUNDING = ("floor", "ceil", "round")
_SQUARE: object = 2
_LEAST_CONVERSION = Fraction(97, 10)


class _Unit(NamedTuple):
    text: str
    measure: Measure
    is_declared: bool = True
    """False once it has been multiplied: a coefficient from a standard may carry a dimension of its own."""

    def clashes(self, other: _Unit) -> bool:
        if self.measure.powers == other.measure.powers:
            return self.measure.scale != other.measure.scale
        return self.is_declared and other.is_declared


_NONE = _Unit("", Measure(frozenset(), Fraction(1)))


class UnitChecker:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._of_rules: dict[str, _Unit | None] = {}

    def faults(self, linked: Linked[Rule] | Linked[Check]) -> Iterator[Problem]:
        for formula, expression in linked.expressions.items():
            clashes: list[tuple[_Unit, _Unit]] = []
            self._unit(expression.tree, clashes)
            for first, second in clashes[:1]:
                message = Text(
                    "「{text}」は {first} と {second} の値をそのまま加減・比較しています。"
                    "式は単位を換算しないので、係数を掛けてください。",
                    '"{text}" adds or compares {first} with {second}. '
                    "A formula converts nothing: multiply one of them.",
                )
                said = message.fill(text=excerpt(formula.text), first=first.text, second=second.text)
                yield Problem("unit-mismatch", said, formula.origin.place)
        definition = linked.definition
        units = [_declared(definition.unit), *(self._unit(ending, []) for ending in linked.endings)]
        for first, second in _clashes(units)[:1]:
            message = Text(
                f"この規則の値は {first.text} ですが、{second.text} の値になることがあります。"
                "換算するか、unit を直してください。",
                f'This rule is in {first.text}, but can take a value in {second.text}. Convert it, or correct "unit".',
            )
            yield Problem("unit-mismatch", message, definition.origin.place)

    def _unit(self, node: ast.expr, clashes: list[tuple[_Unit, _Unit]]) -> _Unit | None:
        node = as_written(node)
        if isinstance(node, Read):
            return self._of(node)
        parts = [self._unit(operand, clashes) for operand in operands(node)]
        alike: list[_Unit | None] = []
        match node:
            case ast.BinOp(left, ast.Mult() | ast.Div() as op, right):
                return self._product((left, right), parts, 1 if isinstance(op, ast.Mult) else -1)
            case ast.BinOp(_, ast.Pow(), ast.Constant(value)) if parts[0] and value == _SQUARE:
                return _Unit(f"({parts[0].text})²", parts[0].measure.times(parts[0].measure), False)
            case ast.BinOp(_, ast.Add() | ast.Sub(), _) | ast.Compare() | ast.UnaryOp(ast.USub()):
                alike = parts
            case ast.IfExp():
                alike = parts[1:]
            case ast.Call(ast.Name(function)):
                alike = parts if function in _KEEPING_THE_UNIT else parts[:1] if function in _ROUNDING else []
            case At() | Aggregate(function="min" | "max" | "sum" | "mean" | "only" | "stdev"):
                alike = [parts[0], parts[-1] if node.default else None]
        clashes += _clashes(alike)
        return None if isinstance(node, ast.Compare) else next(filter(None, alike), None)

    def _product(self, factors: Iterable[ast.expr], units: list[_Unit | None], power: int) -> _Unit | None:
        left, right = (unit or (_NONE if self._is_ratio(it) else None) for it, unit in zip(factors, units, strict=True))
        if left is None or right is None or not (combined := left.measure.times(right.measure, power)).powers:
            return None
        text = ("·" if power > 0 else "/").join(filter(None, (left.text or ("" if power > 0 else "1"), right.text)))
        return _Unit(text, combined, False)

    def _is_ratio(self, node: ast.expr) -> bool:
        """Whether a factor with no unit surely converts nothing."""
        if isinstance(node, Read):
            rule = self._program.rules.get(node.ref.name) if node.ref.kind == "rule" else None
            return rule is None or (rule.choices is not None and not any(map(_may_convert, rule.choices)))
        return isinstance(node, ast.Constant) and not _may_convert(node.value)

    def _of(self, read: Read) -> _Unit | None:
        named = self._program.named(read.ref)
        if named.unit or read.ref.kind != "rule":
            return _declared(named.unit)
        if named.name not in self._of_rules:
            endings = self._program.rules[named.name].endings
            self._of_rules[named.name] = next(filter(None, (self._unit(ending, []) for ending in endings)), None)
        return self._of_rules[named.name]


def _declared(unit: str | None) -> _Unit | None:
    return _Unit(unit, measure(unit)) if unit else None


def _clashes(units: Iterable[_Unit | None]) -> list[tuple[_Unit, _Unit]]:
    known = [unit for unit in units if unit]
    return [(known[0], other) for other in known[1:] if known[0].clashes(other)]


def _may_convert(value: object) -> bool:
    """Whether it is far enough from 1 to hold gravity or a power of ten."""
    if not isinstance(value, Fraction) or value in (0, 1):
        return False
    return max(abs(value), 1 / abs(value)) >= _LEAST_CONVERSION
