"""Code for the buildings of one shape: those that give the same inputs in the same rows, whatever their values.

Rows are unrolled, and each input and each figure has a place of its own in the memory. What is given is known,
so whatever follows from that alone is folded away, as are most checks of inputs that are absent.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from typing import Any

from ...core.values import Key, Value, as_key, as_value
from ...language.expressions import Aggregate, At, Dims, Ref
from ...language.facts import Facts
from ...language.program import Linked, Program
from ...language.statements import Check
from .. import functions
from ..trace import Cell
from .code_writer import indented
from .folding import FoldingWriter, Row
from .shaped_rows import RowSet, ShapedRows

CHECKS_BEGIN = -1
"""The mark that parts what the results needed from what only the checks did."""


class ShapedWriter(FoldingWriter):
    def __init__(self, program: Program, facts: Facts) -> None:
        super().__init__(program)
        self._facts = facts
        self._rows = ShapedRows(self, facts)
        written = [Cell(Ref("input", name)) for name in facts.values]
        written += (Cell(Ref("input", name), key) for name, column in facts.cells.items() for key in column)
        self._inputs = {cell: f"m[{self.new_slot()}]" for cell in written}
        self.plain.update(self._inputs.values())
        self.first_figure = self.size
        self._reads: dict[Cell, str] = {}
        self.slots: dict[Cell, int] = {}
        """Of the figures that depend on values."""
        self.figures: dict[Cell, Value] = {}
        """Those that follow from the shape."""

    def assessor(self) -> Callable[..., Any]:
        """Takes the values, the cells, a taker of marks, and the rest of the memory.

        Gives the memory, the figures, the failures and the checks not made.
        """
        figures = "".join(f"{name!r}: {self._figure(name)}, " for name in self.program.results)
        checks = list(self._checks())
        loaded = [
            f"cells[{ref.name!r}][{self.held(key)}]" if key else f"values[{ref.name!r}]" for ref, key in self._inputs
        ]
        body = [
            f"m = [{', '.join(['mark', *loaded])}, *rest]",
            f"figures = {{{figures}}}; failed = []; unmade = {{}}; mark({CHECKS_BEGIN})",
            *checks,
            "return m, figures, failed, unmade",
        ]
        self.define(["def assess(values, cells, mark, rest):", *indented(body)])
        assess: Callable[..., Any] = self.namespace["assess"]
        return assess

    def _figure(self, name: str) -> str:
        ref = Ref("rule", name)
        if not self.program.rules[name].dims:
            return self.chosen(self._has_row(Cell(ref)), lambda: self._read(Cell(ref)), lambda: "None")
        rows = self._rows.of(ref)
        entries = []
        for key in rows.candidates:
            entry = f"{self.held(key)}: {self._read(Cell(ref, key))}"
            entries.append(f"**({{{entry}}} if {self._rows.has(rows, key)} else {{}})" if rows.code else entry)
        return self._rows.having_found(rows, f"{{{', '.join(entries)}}}")

    def _checks(self) -> Iterator[str]:
        passed: set[Cell] = set()
        check: Linked[Check]
        for check in (*self.program.requirements, *self.program.checks.values()):
            rows = self._rows.of(check.rows) if check.dims else RowSet([()])
            passed |= rows.skipped
            if rows.code:
                yield rows.code
            for key in rows.candidates:
                row = _row(check.dims, key)
                fails = self.either(False, [self._rows.has(rows, key), self.fails(check, row)])
                if (fixed := self.fixed.get(fails)) and not fixed.value:
                    passed |= fixed.skipped
                else:
                    yield from self.check_lines(check, fails, row, self.held(key))
        yield self.after(frozenset(passed), "None")

    def read(self, ref: Ref, dims: Dims, row: Row) -> str:
        return self._read(_cell(ref, dims, row))

    def _read(self, cell: Cell) -> str:
        if cell not in self._reads:
            self._reads[cell] = self._rule(cell) if cell.ref.kind == "rule" else self._input(cell)
        return self._reads[cell]

    def _input(self, cell: Cell) -> str:
        if cell in self._inputs:
            return self._inputs[cell]
        default = self.program.declarations.inputs[cell.ref.name].default
        return self.stop if default is None else self.after(frozenset([Cell(cell.ref)]), self.held(default.value))

    def _rule(self, cell: Cell) -> str:
        rule, slot = self.program.rules[cell.ref.name], self.new_slot()
        code, fixed = self.remembered(slot, self.rule_lines(rule, _row(rule.dims, cell.key), f"m[{slot}]"))
        if fixed is None:
            self.slots[cell] = slot
            return code
        self.figures[cell] = fixed.value
        return self.after(fixed.skipped | {cell}, self.held(fixed.value))

    def present(self, ref: Ref, dims: Dims, row: Row) -> str:
        if ref.kind == "table":
            return self.held(ref.name in self._facts.rows)
        cell = _cell(ref, dims, row)
        return self._has_row(cell) if ref.kind == "rule" else self.held(cell in self._inputs)

    def _has_row(self, cell: Cell) -> str:
        if cell.ref.kind == "input":
            return self.held(cell.key in self._facts.rows.get(cell.ref.name.partition(".")[0], ()))
        rule = self.program.rules[cell.ref.name]
        rows = self._rows.of(rule.rows) if rule.dims else RowSet([()])
        if cell.key not in rows.candidates:
            return self._rows.having_found(rows, self.held(False))
        applies = self.applies(rule, _row(rule.dims, cell.key))
        return self.after(rows.skipped, self.either(False, [self._rows.has(rows, cell.key), applies]))

    def key_of(self, dimension: str, row: Row) -> str:
        return self.held(as_value(row[dimension]))

    def at(self, node: At, row: Row) -> str:
        moved, skipped = dict(row), frozenset[Cell]()
        for dim, part in node.keys.items():
            fixed = self.fixed.get(self.expression(part, row))
            if fixed is None:
                return self.leave
            moved[dim], skipped = as_key(fixed.value), skipped | fixed.skipped
        cell, default = _cell(node.target.ref, node.target.dims, moved), node.default
        if default is None:
            return self.after(skipped, self._read(cell))
        code = self.chosen(self._has_row(cell), lambda: self._read(cell), lambda: self.expression(default, row))
        return self.after(skipped, code)

    def aggregate(self, node: Aggregate, row: Row) -> str:
        rows, along = self._rows.of(node.rows), node.fixed
        self.spend(len(rows.candidates) // 10)
        every = {key: _row(node.rows.dims, key) for key in rows.candidates}
        group = {key: {**row, **own} for key, own in every.items() if all(own[dim] == row[dim] for dim in along)}
        needs_rows = node.default is None and node.function in ("sum", "product")
        has_enough = self.either(True, (self._rows.has(rows, key) for key in group)) if needs_rows else "True"
        if node.running:
            dim, reaches = node.over[0], operator.ge if node.running == "onward" else operator.le
            group = {key: inner for key, inner in group.items() if reaches(inner[dim], row[dim])}
        chosen: list[tuple[str, Row]] = []
        for key, inner in group.items():
            where = [] if node.where is None else [self.expression(node.where, inner)]
            chosen.append((self.either(False, [self._rows.has(rows, key), *where]), inner))
        code = self.chosen(has_enough, lambda: self._of_chosen(node, chosen, row), lambda: self.stop)
        return self._rows.having_found(rows, code)

    def _of_chosen(self, node: Aggregate, chosen: list[tuple[str, Row]], row: Row) -> str:
        """Each row comes with the code for whether it is taken."""
        if all(test in self.fixed for test, _ in chosen):
            terms = [self.expression(node.term, inner) for test, inner in chosen if self.fixed[test].value]
            skipped = frozenset[Cell]().union(*(self.fixed[test].skipped for test, _ in chosen))
            return self.after(skipped, self._of_terms(node, terms, row))
        parts = (f"*(({self.expression(node.term, inner)},) if {test} else ())" for test, inner in chosen)
        return self.reduced(node, f"[{', '.join(parts)}]", row)

    def _of_terms(self, node: Aggregate, terms: list[str], row: Row) -> str:
        function = node.function
        if not terms and node.default is not None:
            return self.expression(node.default, row)
        if len(terms) == 1 and function not in ("count", "stdev"):
            return terms[0]
        if len(terms) > 1 and function in ("min", "max"):
            return self.call(functions.AGGREGATES[function], *terms)
        if len(terms) == 2 and function == "product":
            return self.call(functions.bounded, self.operation("({} * {})", *terms))
        if function == "count" and self.plain.issuperset(terms):
            return self.held(functions.count(terms))
        if 1 < len(terms) < functions.FEW and function in ("sum", "mean"):
            total = self.call(functions.bounded, self.operation(" + ".join(["{}"] * len(terms)), *terms))
            return total if function == "sum" else self.operation("({} / {})", total, self.held(functions.count(terms)))
        listed = ", ".join(["{}"] * len(terms))
        return self.operation(f"{self.held(functions.AGGREGATES[function])}([{listed}])", *terms)


def _row(dims: Dims, key: Key) -> Row:
    return dict(zip(dims, key, strict=True))


def _cell(ref: Ref, dims: Dims, row: Row) -> Cell:
    return Cell(ref, tuple(row[dim] for dim in dims))
