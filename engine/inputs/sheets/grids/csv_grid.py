"""The grid of a CSV file, which is read afresh each time and never held in memory."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from itertools import chain, islice

from ....core import limits
from ....core.problems import InputError, Problem
from ....core.text import Text
from ...source import Source
from .grid import TOP_ROWS, Grid, Row, SheetName, too_many_columns

_DELIMITERS = ",\t;"


def csv_grid(source: Source, is_heading: Callable[[str], bool]) -> Grid:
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

    def rows() -> Iterator[Row]:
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
                    yield Row(start, cells)
                start = reader.line_num + 1
        except csv.Error as error:
            message = Text(
                f"CSV として読めません（{error}）。この行の引用符を確認してください。",
                f"This is not CSV ({error}). Check the quotes on this line.",
            )
            raise InputError(Problem("syntax", message, name.place(start))) from None

    return Grid(name, rows)
