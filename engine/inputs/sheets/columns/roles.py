"""Which sheet of a file holds the buildings, and which hold their tables."""

from __future__ import annotations

from itertools import islice
from typing import NamedTuple

from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ...values.blanks import is_blank
from ..grids.grid import TOP_ROWS, Grid
from ..tables.header import find_header
from ..tables.table import Table, sideways_table, table_under
from ..vocabulary.headings import Headings
from .layout import Layout
from .matching import building_layout, header_notes
from .table_sheets import Joinable, joinable, table_header


class Matched(NamedTuple):
    main: Table
    others: list[Joinable]
    layout: Layout
    notes: list[Problem]


def matched(grids: list[Grid], headings: Headings, file: str) -> Matched:
    main = _main_table(grids, headings, file)
    layout = building_layout(main.name, main.header, headings)
    notes = list(header_notes(main.name, main.header.columns, headings, carried=True))
    others = []
    for grid in (it for it in grids if it.name.title != main.name.title):
        if found := table_header(grid, headings):
            others.append(joinable(table_under(found[1], grid), found[0], headings))
            notes += others[-1].notes
        elif any(not is_blank(cell) for row in islice(grid.rows(), TOP_ROWS) for cell in row.cells):
            message = Text(
                "このシートは読みません。表のシートなら、シート名を表の名前にしてください。",
                "This sheet is not read. If it holds a table, give it that table's name.",
            )
            notes.append(Problem("unread-sheet", message, grid.name.whole))
    return Matched(main, others, layout, notes)


def _main_table(grids: list[Grid], headings: Headings, file: str) -> Table:
    """The one that names the most inputs of a building's own."""
    tables = headings.known.tables
    options: list[Table] = []
    for grid in grids:
        if len(grids) == 1 or headings.top.find(grid.name.title or "") not in tables:
            top = list(islice(grid.rows(), TOP_ROWS))
            if header := find_header(grid, top, headings.find, lambda name: name in tables and tables[name].is_list):
                options.append(table_under(header, grid))
            if sideways := sideways_table(grid, top, headings.find, header.recognised if header else 0):
                options.append(sideways)

    def own_inputs(table: Table) -> tuple[int, int]:
        return sum(bool(it.target and not it.target.column) for it in table.header.columns), table.header.recognised

    if not options:
        message = Text(
            "見出しの行が見つかりません。項目名を1行に並べてください。taishin new -o FILE.xlsx でひな形を作れます。",
            'No header row names an input of these rules. "taishin new -o FILE.xlsx" writes a sheet to fill in.',
        )
        raise InputError(Problem("no-header", message, Place(file)))
    return max(options, key=own_inputs)
