"""Matching the headings of a table to inputs."""

from __future__ import annotations

import re
from typing import Literal, NamedTuple

from ....core.text import fold
from ....core.units import factor
from ....language.definitions import InputTable
from ...places import place_number
from ..tables.found_table import Table
from ..tables.header import Heading
from ..tables.row_kinds import UNIT_LABELS, is_total_label
from ..vocabulary.headings import Headings, split_unit
from ..vocabulary.table_words import Target

_NOT_READINGS = ("備考", "摘要", "判定", "評価", "評点", "採用値", "代表値", "個数", "箇所数", "remarks", "notes")


class Column(NamedTuple):
    heading: str
    target: Target | None = None
    """With the unit that the sheet gives for the column, wherever it gives it."""
    loose: bool = False
    """Taken as a reading of a list only because it stands under that list's heading."""
    aside: Literal["total", "ignored", "units"] | None = None
    """Why it is meant to have no target."""


def match_columns(table: Table, headings: Headings, within: str | None = None) -> list[Column]:
    """As columns of one table of inputs, or with none, of a sheet of buildings."""
    columns = [_column(heading, headings, within) for heading in table.header.headings]
    for declared in headings.known.tables.values():
        if declared.spots and within in (None, declared.name):
            columns = _by_places(columns, table, declared, headings)
    return columns if within else _by_keys_down(columns, table, headings)


def _column(heading: Heading, headings: Headings, within: str | None) -> Column:
    text = heading.text
    if any(map(headings.mapping.ignores_column, (text, *heading.parts))):
        return Column(text, aside="ignored")
    for spelling, used in heading.spellings():
        if target := headings.find(spelling, within):
            return Column(
                text, target._replace(unit=heading.unit or target.unit or _unit_above(heading, target, headings))
            )
        if used == 1 and is_total_label(split_unit(spelling)[0]):
            return Column(text, aside="total")
    if heading.parts and fold(heading.parts[-1]) in UNIT_LABELS:
        return Column(text, aside="units")
    for part in heading.parts[:-1]:
        if headings.heads_list(part) and (target := headings.find(part, within)):
            if fold(heading.parts[-1]) in _NOT_READINGS:
                break
            unit = heading.unit or split_unit(heading.parts[-1])[1] or target.unit
            return Column(text, target._replace(unit=unit), loose=True)
    return Column(text)


def _unit_above(heading: Heading, target: Target, headings: Headings) -> str | None:
    """That of its group, unless the group is another input's and only seems to reach so far."""
    declared = headings.field(target)
    for part in reversed(heading.parts[:-1]) if declared and declared.unit else ():
        unit, above = split_unit(part)[1], headings.find(part)
        if unit and declared and factor(unit, declared.unit or "") and (above is None or above.name == target.name):
            return unit
    return None


def _by_places(columns: list[Column], table: Table, readings: InputTable, headings: Headings) -> list[Column]:
    """Columns that name a list's places go to those places. If one is unclear or repeated, none of them does."""
    placed = {}
    for at, (column, heading) in enumerate(zip(columns, table.header.headings, strict=True)):
        named = headings.at_place(heading.parts[-1]) if heading.parts and column == Column(heading.text) else None
        if column.loose and column.target and column.target.name == readings.name:
            placed[at] = column.target._replace(number=place_number(readings, split_unit(heading.parts[-1])[0]))
        elif named and named.name == readings.name:
            placed[at] = named._replace(unit=heading.unit or named.unit)
    others = [it.target for at, it in enumerate(columns) if at not in placed and it.target]
    numbers = [it.number for it in (*placed.values(), *others) if it.name == readings.name]
    if None in numbers or len(set(numbers)) < len(numbers):
        return columns
    return [it._replace(target=placed[at], loose=False) if at in placed else it for at, it in enumerate(columns)]


def _by_keys_down(columns: list[Column], table: Table, headings: Headings) -> list[Column]:
    """Where a sheet of buildings has a column for each key of a table, that table's columns need not name it."""
    options: dict[int, list[Target]] = {}
    for name, declared in headings.known.tables.items():
        keys = key_columns(name, headings)
        if declared.is_list or not keys or len(key_places(columns, name, headings)) < len(keys):
            continue
        for at, column in enumerate(columns):
            own = _column(table.header.headings[at], headings, name).target
            is_open = column.target is None or column.target.name not in headings.known.tables
            if is_open and not column.aside and own and own.name == name and own.column not in keys:
                options.setdefault(at, []).append(own)
    return [
        it._replace(target=options[at][0]) if len(options.get(at, ())) == 1 else it for at, it in enumerate(columns)
    ]


def key_columns(table: str, headings: Headings) -> list[str]:
    declared = headings.known.tables.get(table)
    return [headings.known.dimensions[key].column for key in declared.keys] if declared else []


def key_places(columns: list[Column], table: str, headings: Headings) -> dict[str, int]:
    """The unmatched columns that a key of this table heads. A corner such as `row＼column` names the first."""
    found: dict[str, int] = {}
    for at, column in enumerate(columns):
        if column.target is None and not column.aside:
            words = re.split(r"[\\＼/／]", column.heading)[0].split()
            target = headings.find(words[-1], table) if words else None
            if target and target.column in key_columns(table, headings) and target.number is None:
                found.setdefault(target.column or "", at)
    return found
