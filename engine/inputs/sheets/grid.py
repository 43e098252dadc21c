"""A grid of cells, and reading one from CSV."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple, TypeAlias

from ...core import limits
from ...core.problems import InputError, Place, Problem
from ...core.text import Text
from ..source import Source

Line: TypeAlias = tuple[int, list[Any]]
"""A row's number, from 1, and its cells. An empty cell is the empty string."""

_DELIMITERS = ",\t;"
TOP_ROWS = 30
"""How far down a header is looked for."""


class SheetName(NamedTuple):
    file: str
    title: str | None = None
    """None for a CSV file."""

    def place(self, row: int, column: int | None = None) -> Place:
        if column is None:
            return Place(self.file, row, f"{self.title}!{row}:{row}" if self.title else None)
        letters = column_letters(column)
        return Place(self.file, row, f"{self.title}!{letters}{row}" if self.title else f"{row}:{letters}")


class Sheet(NamedTuple):
    name: SheetName
    lines: Callable[[], Iterator[Line]]
    size: Callable[[], int]
    """About how many rows it has."""
    spans: frozenset[tuple[int, int]] = frozenset()
    """The (row, column) of each cell in the top rows that is merged with the cell to its left."""


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def too_many_columns(name: SheetName, row: int) -> InputError:
    message = Text(
        f"列数が上限の {limits.SHEET_COLUMNS} を超えています。余分な列を消してください。",
        f"This is over the limit of {limits.SHEET_COLUMNS} columns. Delete the spare ones.",
    )
    return InputError(Problem("too-large", message, name.place(row)))


def csv_sheet(source: Source, is_heading: Callable[[str], bool]) -> Sheet:
    """The delimiter is the one that splits the top of the file into the most headings."""
    top = list(islice(source.lines(), TOP_ROWS))
    name = SheetName(source.name)

    def headings(delimiter: str) -> int:
        try:
            cells = {cell for row in csv.reader(top, delimiter=delimiter) for cell in row[: limits.SHEET_COLUMNS]}
        except csv.Error:
            return 0
        return sum(map(is_heading, cells))

    delimiter = max(_DELIMITERS, key=headings)

    def lines() -> Iterator[Line]:
        # The last line is a marker. A quote that is never closed swallows it, and so is noticed.
        reader = csv.reader(chain(source.lines(), ["\n", "\0\n"]), delimiter=delimiter, skipinitialspace=True)
        start = 1
        try:
            for cells in reader:
                if cells and cells[-1].endswith("\0\n"):
                    raise csv.Error("a quote is not closed")
                if len(cells) > limits.SHEET_COLUMNS:
                    raise too_many_columns(name, start)
                if cells != ["\0"]:
                    yield start, cells
                start = reader.line_num + 1
        except csv.Error as error:
            message = Text(
                f"CSV として読めません（{error}）。この行の引用符を確認してください。",
                f"This is not CSV ({error}). Check the quotes on this line.",
            )
            raise InputError(Problem("syntax", message, name.place(start))) from None

    return Sheet(name, lines, source.count_lines)
