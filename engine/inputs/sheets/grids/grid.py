"""A sheet as a grid of cells."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ...values.as_shown import cell_text

TOP_ROWS = 30
"""How far down a header is looked for."""


class Mark(NamedTuple):
    """What a person sees in a cell besides its value."""

    unit: str | None = None
    """What its number format writes after the figure."""
    struck: str = ""
    """What is struck out. It is no part of the value."""
    hidden: bool = False


class Row(NamedTuple):
    number: int
    """From 1."""
    cells: list[Any]
    """The values. An empty cell is the empty string."""
    marks: Mapping[int, Mark] = {}
    """By column, and only for the cells that have one, so that a plain row costs nothing more."""
    hidden: bool = False


class SheetName(NamedTuple):
    file: str
    title: str | None = None
    """None for a CSV file."""
    transposed: bool = False
    """The sheet is read on its side: what the later stages call a row is one of its columns."""

    def place(self, row: int, column: int | None = None) -> Place:
        """Where a row or a cell is, as the user sees the sheet."""
        if self.transposed:
            if column is not None:
                return self._replace(transposed=False).place(column + 1, row - 1)
            letters = column_letters(row - 1)
            return Place(self.file, None, f"{self.title}!{letters}:{letters}" if self.title else letters)
        if column is None:
            return Place(self.file, row, f"{self.title}!{row}:{row}" if self.title else None)
        letters = column_letters(column)
        return Place(self.file, row, f"{self.title}!{letters}{row}" if self.title else f"{row}:{letters}")

    def column(self, at: int) -> str:
        """What the user's spreadsheet calls a column of the grid."""
        return str(at + 1) if self.transposed else column_letters(at)

    @property
    def whole(self) -> Place:
        return Place(self.file, cell=self.title)


class Merge(NamedTuple):
    """Merged cells, by the numbers of their first and last rows and the positions of their first and last columns."""

    top: int
    bottom: int
    left: int
    right: int


class Grid(NamedTuple):
    name: SheetName
    rows: Callable[[], Iterator[Row]]
    """From the top, each time it is called. A run of empty rows may come as one."""
    merges: Sequence[Merge] = ()
    hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()
    notes: tuple[Problem, ...] = ()
    """On what the sheet shows that could not be seen."""


def is_empty(row: Row) -> bool:
    return row.cells.count("") == len(row.cells) and not any(mark.struck for mark in row.marks.values())


def merged_down(rows: Iterable[Row], merges: Iterable[Merge]) -> Iterator[Row]:
    """A merged cell counts for each row that it covers, unless the row holds nothing else."""
    waiting = sorted((it for it in merges if it.bottom > it.top), reverse=True)
    running: dict[int, tuple[int, Any, Mark | None]] = {}
    if not waiting:
        yield from rows
        return
    for row in rows:
        running = {at: held for at, held in running.items() if held[0] >= row.number}
        if running and not is_empty(row):
            cells, marks = row.cells + [""] * (max(running) + 1 - len(row.cells)), dict(row.marks)
            for at, (_, value, mark) in running.items():
                cells[at] = value
                marks |= {at: mark} if mark else {}
            row = row._replace(cells=cells, marks=marks)
        while waiting and waiting[-1].top <= row.number:
            top, bottom, left, _ = waiting.pop()
            if top == row.number and left < len(row.cells):
                running[left] = bottom, row.cells[left], row.marks.get(left)
        yield row


def text_of(cells: Sequence[Any], index: int) -> str:
    return " ".join(cell_text(cells[index]).split()) if index < len(cells) else ""


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def too_many_columns(name: SheetName, row: int) -> InputError:
    message = Text(
        f"列数が上限の {limits.SHEET_COLUMNS} を超えています。余分な列を消してください。",
        f"This is over the limit of {limits.SHEET_COLUMNS} columns. Delete the spare ones.",
    )
    return InputError(Problem("too-large", message, name.place(row)))
