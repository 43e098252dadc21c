"""Which column of a table gives which input.

A layout is small and can be pickled, so that each worker of a batch decodes its own rows.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ....core.units import factor, is_unit
from ...values.blanks import blank_looking_choices, is_blank
from ..grids.grid import SheetName
from ..tables.found_table import Table
from ..vocabulary.headings import Headings
from ..vocabulary.table_words import Target
from .matching import Column, key_columns, key_places


class Slot(NamedTuple):
    """A column, and the unit that its figures are in where that is not the input's own."""

    at: int
    unit: str | None = None


class Group(NamedTuple):
    """The columns that make one row of a table of inputs."""

    table: str
    keys: dict[str, str]
    """Those that the headings state."""
    columns: dict[str, Slot]
    telling: tuple[int, ...]
    """The row is there if any of these columns is filled."""
    key_columns: tuple[str, ...] = ()
    partners: tuple[int, ...] = ()
    """The groups, by position, that the table needs whenever it has this one."""


@dataclass(frozen=True)
class Layout:
    sheet: SheetName
    width: int
    singles: dict[str, Slot] = field(default_factory=dict)
    lists: dict[str, list[Slot]] = field(default_factory=dict)
    groups: tuple[Group, ...] = ()
    identity: dict[str, int] = field(default_factory=dict)
    """The columns that say which building a row is about."""
    carried: dict[str, int] = field(default_factory=dict)
    measures: dict[int, str] = field(default_factory=dict)
    """The columns of figures, each with its input's own unit."""
    answers: dict[int, frozenset[str]] = field(default_factory=dict)
    """By column, the words that are among its choices though they would be a blank elsewhere."""
    unit_columns: dict[int, int] = field(default_factory=dict)
    """For a column of figures, the column that gives each row's unit."""
    runs_down: bool = False
    """A building may take several rows, since a table's keys run down a column."""
    notes: tuple[Problem, ...] = ()
    """For every building that has a row here."""

    def any_filled(self, cells: list[Any], columns: Iterable[int]) -> bool:
        for at in columns:  # noqa: SIM110 - a generator would double the time of this, which every group runs
            if cells[at] != "" and not is_blank(cells[at], self.answers.get(at, frozenset())):
                return True
        return False


def with_key_columns(columns: list[Column], headings: Headings) -> list[Column]:
    """Headings that state some keys leave the others to a column, which may have no heading of its own."""
    columns = list(columns)
    targets = [(at, it.target) for at, it in enumerate(columns) if it.target and it.target.column]
    for table in dict.fromkeys(target.name for _, target in targets):
        own = [(at, target) for at, target in targets if target.name == table]
        stated = {key for _, target in own for key, _ in target.keys} | {target.column for _, target in own}
        lacking = [key for key in key_columns(table, headings) if key not in stated]
        places = key_places(columns, table, headings)
        before = own[0][0] - 1
        if len(lacking) == 1 and own[0][1].keys and before >= 0 and not columns[before].heading:
            places.setdefault(lacking[0], before)
        for key in (it for it in lacking if it in places):
            columns[places[key]] = columns[places[key]]._replace(target=Target(table, key))
    return columns


def layout_of(table: Table, columns: list[Column], headings: Headings, feeds: str | None) -> Layout:
    """`feeds` names the table of inputs that it holds, unless it holds buildings. Raises InputError."""
    known = headings.known
    singles: dict[str, Slot] = {}
    lists: dict[str, list[Slot]] = {}
    rows: dict[Target, dict[str, Slot]] = {}
    carried: dict[str, int] = {}
    measures: dict[int, str] = {}
    answers: dict[int, frozenset[str]] = {}
    for at, (heading, target, *_) in enumerate(columns):
        if target is None:
            letters = table.name.column(at)
            if feeds is None and (heading or at in table.unheaded):
                carried[f"{heading} ({letters})" if heading in carried else heading or letters] = at
            continue
        declared = headings.field(target)
        if declared and declared.type == "number" and not declared.choices:
            measures[at] = declared.unit or ""
        if words := blank_looking_choices(declared):
            answers[at] = words
        slot = Slot(at, unit_needed(target.unit, measures.get(at)))
        if target.column is None and target.name in known.tables:
            lists.setdefault(target.name, []).append(slot)
            continue
        holder = rows.setdefault(target._replace(column=None, unit=None), {}) if target.column else singles
        if (first := holder.setdefault(target.column or target.name, slot)).at != at:
            raise _duplicate(table, first.at, at, heading)
    numbers = [(it.target and it.target.number) or 0 for it in columns]
    for slots in lists.values():
        slots.sort(key=lambda it: numbers[it.at])
    identity = {name: singles[name].at for name in headings.identities if name in singles}
    if "name" in identity and feeds is None and not identity.keys() >= {*known.name_from}:
        # A result shows only the name, and this part of it may be all that tells two buildings apart.
        carried |= {
            columns[identity[name]].heading: identity[name] for name in known.name_from[-1:] if name in identity
        }
    runs_down = feeds is None and any(
        target.column in key_columns(target.name, headings) and target.number is None and not target.keys
        for _, target, *_ in columns
        if target
    )
    groups = _groups(rows, headings, keys_suffice=feeds is not None and len(rows) == 1)
    return Layout(
        table.name,
        len(columns),
        {} if feeds else singles,
        lists,
        groups,
        identity,
        carried,
        measures,
        answers,
        _unit_columns(columns, measures),
        runs_down,
    )


def _unit_columns(columns: list[Column], measures: dict[int, str]) -> dict[int, int]:
    """A column of units is for the figures just before it, or failing those just after, that are of one input."""
    found = {}
    for units in (at for at, column in enumerate(columns) if column.aside == "units"):
        step = -1 if measures.get(units - 1) else 1
        at = first = units + step
        while (
            measures.get(at) and measures[at] == measures[first] and _input_of(columns[at]) == _input_of(columns[first])
        ):
            found[at] = units
            at += step
    return found


def _input_of(column: Column) -> str | None:
    return column.target and column.target.name


def unit_needed(written: str | None, own: str | None) -> str | None:
    """Only for a figure, and not where it changes nothing. A word after a count, such as 本, is no unit."""
    if written is None or own is None or not (own or is_unit(written)):
        return None
    return None if factor(written, own) == 1 else written


def heading_place(table: Table, at: int) -> Place:
    rows = table.header.rows
    row = next((it for it in reversed(rows) if at < len(it.cells) and it.cells[at] != ""), rows[-1])
    return table.name.place(row.number, at)


def _duplicate(table: Table, first: int, second: int, heading: str) -> InputError:
    place = heading_place(table, first)
    message = Text(
        f"{place} の見出しと同じ項目です。どちらかを消すか、名前を変えてください。",
        f"This is a duplicate of the heading at {place}. Remove or rename one of them.",
    )
    return InputError(Problem("duplicate-key", message, heading_place(table, second), heading))


def _groups(rows: dict[Target, dict[str, Slot]], headings: Headings, keys_suffice: bool) -> tuple[Group, ...]:
    """Columns that make no row by themselves, such as a key that runs down, go into each row that they fit.

    Keys alone, typed ahead for rows that were then not needed, are not a row.
    """
    telling = {
        row: tuple(slot.at for it, slot in slots.items() if keys_suffice or it not in key_columns(row.name, headings))
        for row, slots in rows.items()
    }
    for row in sorted(rows, key=lambda it: (len(it.keys), it.number is not None)):
        slots, keys = rows[row], key_columns(row.name, headings)
        is_partial = not telling[row] or any(key not in slots and key not in dict(row.keys) for key in keys)
        takers = [
            other
            for other in (rows if is_partial else ())
            if other != row and other.name == row.name and row.number in (None, other.number)
            if set(row.keys) <= set(other.keys)
        ]
        if takers and not any(it in rows[other] for other in takers for it in slots if it not in keys):
            for other in takers:
                rows[other] |= {it: slot for it, slot in slots.items() if it not in rows[other] | dict(other.keys)}
            del rows[row]

    def fixed(row: Target) -> tuple[object, ...]:
        declared = headings.known.tables.get(row.name)
        paired = [headings.known.dimensions[it].column for it in declared.complete] if declared else []
        return row.name, row.number, *(key for key in row.keys if key[0] not in paired)

    together: dict[tuple[object, ...], list[int]] = {}
    for position, row in enumerate(rows):
        together.setdefault(fixed(row), []).append(position)
    return tuple(
        Group(
            row.name,
            dict(row.keys),
            slots,
            telling[row],
            tuple(key_columns(row.name, headings)),
            tuple(it for it in together[fixed(row)] if it != position),
        )
        for position, (row, slots) in enumerate(rows.items())
    )
