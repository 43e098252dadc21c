"""A table: its header, and the rows under it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from ....core import limits
from ....core.text import fold
from ....core.units import is_unit
from ...values.blanks import is_blank
from ..grids.grid import Grid, Row, SheetName, text_of
from .header import Column, Finder, Header

_VALUE_HEADINGS = ("値", "入力値", "記入欄", "value")


class Table(NamedTuple):
    name: SheetName
    header: Header
    body: Callable[[], Iterator[Row]]
    size: Callable[[], int]
    """About how many rows its body has."""


def table_under(header: Header, grid: Grid) -> Table:
    def body() -> Iterator[Row]:
        return (row for row in grid.rows() if row.number > header.row)

    return Table(grid.name, header, body, lambda: max(grid.size() - header.row, 0))


def sideways_table(sheet: Grid, top: list[Row], find: Finder, to_beat: int) -> Table | None:
    """A form with its headings down one of the first columns, and a building in each column to the right."""
    counts = [len({find(text_of(row.cells, at)) for row in top} - {None}) for at in range(3)]
    if max(counts) <= max(to_beat, 1):
        return None
    at = counts.index(max(counts))
    by_number = {row.number: row.cells for row in islice(sheet.rows(), limits.SHEET_COLUMNS + 1)}
    if len(by_number) > limits.SHEET_COLUMNS:
        return None
    grid = [by_number.get(number, []) for number in range(1, max(by_number) + 1)]
    first = next(row for row, cells in enumerate(grid) if find(text_of(cells, at)))
    across = [[cells[it] if it < len(cells) else "" for cells in grid] for it in range(max(map(len, grid)))]
    units = next((it for it in range(at + 1, len(across)) if _only_units(across[it][first:])), None)
    columns = []
    for row, cells in enumerate(grid):
        heading, unit = text_of(cells, at) if row >= first else "", text_of(cells, units) if units else ""
        target = find(heading)
        columns.append(Column(heading, target._replace(unit=unit) if target and unit else target))
    marked = [
        column
        for column in range(at + 1, len(across))
        if any(fold(text_of(across[column], row)) in _VALUE_HEADINGS for row in range(first))
    ]
    chosen = marked or [it for it in range(at + 1, len(across)) if it != units]
    body = [Row(it + 1, [""] * first + across[it][first:]) for it in chosen]
    return Table(sheet.name._replace(transposed=True), Header(1, columns), body.__iter__, body.__len__)


def _only_units(cells: list[Any]) -> bool:
    written = [text_of(cells, at) for at in range(len(cells)) if not is_blank(cells[at])]
    return bool(written) and all(map(is_unit, written))
