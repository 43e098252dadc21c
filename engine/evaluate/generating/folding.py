"""Writing code in which whatever needs no input's value is already worked out.

Such a part is found by running its code. What that skips stays on record: the code that stands for the value
leaves a mark, which says what figures and defaults went into it. The first place in the memory takes the marks.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, NoReturn, TypeAlias

from ...core.values import Value
from ...language.program import Program
from ..row_finder import TooMuchWork
from ..trace import Cell
from .code_writer import CodeWriter, indented
from .runtime import UNEXPLAINED

_MOST_PARTS = 20_000
"""The parts of formulas that are written out, over all rows."""

_CANNOT_FAIL = {"(not {})", *(f"({{}} {sign} {{}})" for sign in ("==", "!=", "<", "<=", ">", ">=", "in", "not in"))}
_BY_ONE = ("({} * {})", "({} / {})")
"""The default of a factor is mostly 1, and exact arithmetic takes no short cut for it."""

Row: TypeAlias = Mapping[str, Value | int]
Skipped: TypeAlias = frozenset[Cell]
"""Rules that were worked out beforehand, and inputs whose default was taken."""


class Varies(Exception):
    """It depends on the inputs' values, in a way that this code cannot follow."""


def varies(*_: object) -> NoReturn:
    raise Varies


class _NoValues(dict[int, Any]):
    """A memory in which to try code, to see whether it needs any."""

    __missing__ = varies


class Fixed(NamedTuple):
    value: Any
    skipped: Skipped = frozenset()


class FoldingWriter(CodeWriter[Row]):
    """Raises TooMuchWork where the code would be too long."""

    def __init__(self, program: Program) -> None:
        self.fixed: dict[str, Fixed] = {}
        """The values that are known already, by their code."""
        self.plain: set[str] = set()
        """Code that cannot fail and leaves no record, and so need not run where its value does not matter."""
        self.marked: list[Skipped] = []
        """By the number of the mark."""
        self.size = 1
        """Of the memory."""
        self._marks: dict[Skipped, int] = {}
        self._parts = 0
        super().__init__(program)
        self.leave = f"{self.held(varies)}()"

    def held(self, value: object) -> str:
        code = super().held(value)
        self.fixed[code] = Fixed(value)
        self.plain.add(code)
        return code

    def new_slot(self) -> int:
        self.size += 1
        return self.size - 1

    def remembered(self, slot: int, lines: Iterable[str]) -> tuple[str, Fixed | None]:
        """Defines a function that fills a slot. Gives the code that reads the slot, and its value if that is known."""
        body = indented(lines)
        self.spend(len(body))
        self.define([f"def r{slot}(m):", *body])
        return f"(r{slot}(m) if (t := m[{slot}]) is None else t)", self._tried(self.namespace[f"r{slot}"])

    def after(self, skipped: Skipped, code: str) -> str:
        """The same code, leaving a mark for what was skipped on the way to it."""
        if fixed := self.fixed.get(code):
            skipped, code = skipped | fixed.skipped, self.held(fixed.value)
        if not skipped:
            return code
        if skipped not in self._marks:
            self._marks[skipped] = len(self.marked)
            self.marked.append(skipped)
        marking = f"(m[0]({self._marks[skipped]}) or {code})"
        if fixed:
            self.fixed[marking] = Fixed(fixed.value, skipped)
        return marking

    def _tried(self, compute: Callable[[Any], Any]) -> Fixed | None:
        marks: list[int] = []
        try:
            value = compute(_NoValues({0: marks.append}))
        except (Varies, *UNEXPLAINED):
            return None
        return Fixed(value, frozenset().union(*(self.marked[mark] for mark in marks)))

    def operation(self, template: str, *operands: str) -> str:
        code = super().operation(template, *operands)
        if all(operand in self.fixed for operand in operands):
            fixed = self._tried(lambda memory: eval(code, self.namespace, {"m": memory}))
            return self.after(fixed.skipped, self.held(fixed.value)) if fixed else code
        if template in _BY_ONE and (one := self.fixed.get(operands[1])) and one.value == 1:
            return f"({operands[0]}, {operands[1]})[0]" if one.skipped else operands[0]
        if template in _CANNOT_FAIL and self.plain.issuperset(operands):
            self.plain.add(code)
        return code

    def either(self, deciding: bool, operands: Iterable[str]) -> str:
        reached: list[str] = []
        for code in operands:
            fixed = self.fixed.get(code)
            if fixed and fixed.value is deciding:
                while reached and reached[-1] in self.plain and not fixed.skipped:
                    reached.pop()
                reached.append(code)
                break
            if fixed is None or fixed.skipped:
                reached.append(code)
        if len(reached) < 2:
            return reached[0] if reached else self.held(not deciding)
        code = self.operation(super().either(deciding, ["{}"] * len(reached)), *reached)
        if self.plain.issuperset(reached):
            self.plain.add(code)
        return code

    def choice(self, node: ast.IfExp, row: Row) -> str:
        test = self.expression(node.test, row)
        return self.chosen(test, lambda: self.expression(node.body, row), lambda: self.expression(node.orelse, row))

    def chosen(self, test: str, body: Callable[[], str], orelse: Callable[[], str]) -> str:
        if fixed := self.fixed.get(test):
            return self.after(fixed.skipped, body() if fixed.value else orelse())
        return f"({body()} if {test} else {orelse()})"

    def expression(self, node: ast.expr, row: Row) -> str:
        self.spend(1)
        return super().expression(node, row)

    def spend(self, parts: int) -> None:
        self._parts += parts
        if self._parts > _MOST_PARTS:
            raise TooMuchWork
