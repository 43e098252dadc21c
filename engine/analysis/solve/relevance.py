"""Which inputs bear on a building, as far as it is filled in."""

from __future__ import annotations

from contextlib import suppress

from ...core.problems import InputError
from ...core.values import Value
from ...evaluate.missing import Gap
from ...evaluate.outcome import assess, figure_of
from ...evaluate.row_finder import TooMuchWork
from ...evaluate.trace import Cell
from ...evaluate.traced import TracedRun
from ...language.expressions import Ref
from ...language.facts import Facts
from ...language.program import Program

_MOST_ROWS = 300
"""Tracing a larger building would take too long to do at every keystroke."""


class _Listening(TracedRun):
    def __init__(self, program: Program, facts: Facts) -> None:
        super().__init__(program, facts)
        self.asked: set[str] = set()

    def read(self, cell: Cell) -> Value | Gap:
        self._note(cell)
        return super().read(cell)

    def present(self, cell: Cell, required: bool = False) -> bool | Gap:
        self._note(cell)
        return super().present(cell, required)

    def _note(self, cell: Cell) -> None:
        if cell.ref.kind != "rule":
            self.asked.add(cell.ref.name)


def inputs_that_apply(program: Program, facts: Facts) -> set[str] | None:
    """The inputs, columns and tables that are read or looked for. None where that is not known."""
    if sum(map(len, facts.rows.values())) > _MOST_ROWS:
        return None
    run = _Listening(program, facts.under(program.declarations))
    with suppress(TooMuchWork):
        for name in program.results:
            figure_of(run, name)
    # An aggregate over a table with no rows reads none of its columns.
    empty = facts.declarations.tables.keys() - facts.rows.keys()
    needed = (ref.name for cell in run.steps for ref in program.needs(cell.ref) if ref.kind != "rule")
    found = run.asked | {name for name in needed if name.partition(".")[0] in empty}
    # Checks look for much that does not apply, to warn that it is ignored. So only what they alone read is added.
    with suppress(InputError):
        assess(run)
    found |= run.asked - {ref.name for ref in program.reach([Ref("rule", name) for name in program.results])}
    return found | {name.partition(".")[0] for name in found}
