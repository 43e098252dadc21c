"""A sheet as a grid of cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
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
            return Place(self.file) if column is None else self._replace(transposed=False).place(column + 1, row - 1)
        if column is None:
            return Place(self.file, row, f"{self.title}!{row}:{row}" if self.title else None)
        letters = column_letters(column)
        return Place(self.file, row, f"{self.title}!{letters}{row}" if self.title else f"{row}:{letters}")

    @property
    def whole(self) -> Place:
        return Place(self.file, cell=self.title)


class Grid(NamedTuple):
    name: SheetName
    rows: Callable[[], Iterator[Row]]
    size: Callable[[], int]
    """About how many rows it has."""
    spans: frozenset[tuple[int, int]] = frozenset()
    """The (row, column) of each cell in the top rows that is merged with the cell to its left."""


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
