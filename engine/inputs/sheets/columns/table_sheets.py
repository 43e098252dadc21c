"""The further sheets of a workbook: each holds one table, whose rows name their building."""

from __future__ import annotations

import unicodedata
from itertools import islice
from typing import NamedTuple

from ....core.problems import InputError, Problem
from ....core.text import Text
from ....language.declarations import CLAIMED
from ...names import Names, column_names
from ...values.blanks import is_blank
from ..grids.grid import TOP_ROWS, Grid, Row, text_of
from ..tables.header import Finder, Header, find_header
from ..tables.table import Table
from ..vocabulary.headings import Headings, Target, split_unit
from .layout import Slot, TableSheet
from .matching import answers_by_column, duplicate_heading, header_notes, refuse_ambiguous, slot

_CLAIM_COLUMNS = Names({"rule": ("規則",), "row": ("行",), "value": ("値",)})


class Joinable(NamedTuple):
    sheet: TableSheet
    identity: dict[str, int]
    """The columns that can name a building: `id`, `name` and so on."""
    lines: list[Row]
    notes: list[Problem]


def _finder(table: str, headings: Headings) -> Finder:
    declared = headings.known.tables.get(table)
    names = column_names(declared, headings.known) if declared else _CLAIM_COLUMNS
    identities = ("id", "name", *headings.known.name_from)

    def find(heading: str) -> Target | None:
        text, unit = split_unit(heading)
        if not (declared and declared.is_list) and (column := names.find(text)):
            return Target(table, column, unit=unit)
        found = headings.find(heading)
        own = found and found.name == table and not found.keys and (found.column is None or found.number is None)
        return found if found and (own or found.name in identities) else None

    return find


def table_header(sheet: Grid, headings: Headings) -> tuple[str, Header] | None:
    """The table that a sheet holds: the one that its title names, or else the one that its header fits best."""
    top = list(islice(sheet.rows(), TOP_ROWS))
    named = headings.top.find(sheet.name.title or "")
    is_named = named in headings.known.tables or named == CLAIMED
    lists = {name for name, it in headings.known.tables.items() if it.is_list}
    fits = []
    for table in [named or ""] if is_named else headings.known.tables:
        header = find_header(sheet, top, _finder(table, headings), lambda name: name in lists)
        own = [it.target for it in header.columns if it.target and it.target.name == table] if header else []
        if header and own:
            fits.append((len(own), table, header))
    best = [fit for fit in fits if fit[0] == max(count for count, _, _ in fits)]
    if is_named and not best and any(not is_blank(cell) for row in top for cell in row.cells):
        message = Text(
            "このシートの見出しが見つかりません。表の列名を1行に並べてください。",
            "This sheet has no header that fits its table. Put the names of the columns in one row.",
        )
        raise InputError(Problem("no-header", message, sheet.name.place(1), named))
    return best[0][1:] if len(best) == 1 and (is_named or best[0][0] > 1) else None


def joinable(sheet: Table, table: str, headings: Headings) -> Joinable:
    header = sheet.header
    refuse_ambiguous(sheet.name, header, headings)
    columns: dict[str, Slot] = {}
    readings: list[Slot] = []
    identity: dict[str, int] = {}
    for at, (_, target, _) in enumerate(header.columns):
        if target is None:
            continue
        if target.name != table:
            identity.setdefault(target.name, at)
        elif target.column is None:
            readings.append(slot(at, target, headings))
        elif (
            first := columns.setdefault(target.column, Slot(at) if table == CLAIMED else slot(at, target, headings))
        ).at != at:
            raise duplicate_heading(sheet.name, header, (first.at, at))
    used = [it.at for it in (*columns.values(), *readings)]
    answers = answers_by_column(header, headings)
    lines = [row for row in sheet.body() if not all(is_blank(row.cells[at], answers[at]) for at in used)]
    notes = list(header_notes(sheet.name, header.columns, headings, carried=False))
    return Joinable(TableSheet(sheet.name, table, columns, tuple(readings)), identity, lines, notes)


def identity_of(cells: list[object], columns: list[int]) -> tuple[str, ...]:
    """A building's id, in which case and width make no difference."""
    return tuple(unicodedata.normalize("NFKC", text_of(cells, at)).casefold() for at in columns)
