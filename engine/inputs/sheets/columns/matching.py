"""From a sheet's header to the way its rows are decoded, with a note on whatever is passed over."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.problems import InputError, Place, Problem
from ....core.text import Text, join, plain, sentences
from ....core.units import factor
from ....language.declarations import CLAIMED
from ...values.blanks import blank_looking_choices
from ..grids.grid import SheetName, column_letters
from ..tables.header import Column, Header
from ..vocabulary.headings import Headings, Target, near_miss
from .layout import Layout, Slot


def slot(at: int, target: Target, headings: Headings) -> Slot:
    """The heading's unit is kept only where a value would need it: on a number, and other than the field's own."""
    declared = headings.field(target)
    if target.unit is None or declared is None or declared.type != "number" or declared.choices:
        return Slot(at)
    return Slot(at, None if factor(target.unit, declared.unit or "") == 1 else target.unit)


def answers_by_column(header: Header, headings: Headings) -> dict[int, frozenset[str]]:
    targets = {at: column.target for at, column in enumerate(header.columns) if column.target}
    return {
        at: blank_looking_choices(None if target.name == CLAIMED else headings.field(target))
        for at, target in targets.items()
    }


def building_layout(name: SheetName, header: Header, headings: Headings) -> Layout:
    known = headings.known
    refuse_ambiguous(name, header, headings)
    layout = Layout(name, answers=answers_by_column(header, headings))
    rows: dict[tuple[str, int | None, tuple[tuple[str, str], ...]], dict[str, Slot]] = {}
    for at, (heading, target, _) in enumerate(header.columns):
        if target is None:
            title = heading or column_letters(at)
            layout.carried[title if title not in layout.carried else f"{title} ({column_letters(at)})"] = at
        elif target.column is None and target.name in known.tables:
            layout.lists.setdefault(target.name, []).append(slot(at, target, headings))
        else:
            holder = rows.setdefault((target.name, target.number, target.keys), {}) if target.column else layout.singles
            first = holder.setdefault(target.column or target.name, slot(at, target, headings))
            if first.at != at:
                raise duplicate_heading(name, header, (first.at, at))
    numbers = [(it.target and it.target.number) or 0 for it in header.columns]
    for slots in layout.lists.values():
        slots.sort(key=lambda it: numbers[it.at])
    layout.tables = [(table, dict(keys), columns) for (table, _, keys), columns in rows.items()]
    layout.key_columns = frozenset(
        (table, known.dimensions[key].column) for table, _, _ in rows for key in known.tables[table].keys
    )
    return layout


def _heading_place(name: SheetName, header: Header, at: int) -> Place:
    return name._replace(transposed=False).place(at + 1) if name.transposed else name.place(header.row, at)


def refuse_ambiguous(name: SheetName, header: Header, headings: Headings) -> None:
    for at, column in enumerate(header.columns):
        if column.target is None and (doubt := headings.ambiguity(column.heading)):
            raise InputError(Problem("ambiguous", doubt, _heading_place(name, header, at), column.heading))


def duplicate_heading(name: SheetName, header: Header, columns: tuple[int, int]) -> InputError:
    first, second = (_heading_place(name, header, at) for at in columns)
    message = Text(
        f"{first} の見出しと同じ項目です。どちらかを消すか、名前を変えてください。",
        f"This is a duplicate of the heading at {first}. Remove or rename one of them.",
    )
    return InputError(Problem("duplicate-key", message, second, header.columns[columns[1]].heading))


def header_notes(name: SheetName, columns: list[Column], headings: Headings, carried: bool) -> Iterator[Problem]:
    place = name.whole
    if unread := [column.heading for column in columns if column.target is None and column.heading]:
        yield unread_note(unread, headings, carried)._replace(place=place)
    if loose := [column.heading for column in columns if column.loose]:
        message = Text(
            "上の見出しの測定値として読んだ列: {columns}",
            "Columns read as readings of the heading above them: {columns}",
        )
        yield Problem("loose-columns", message.fill(columns=join(loose)), place)


def unread_note(unread: list[str], headings: Headings, carried: bool) -> Problem:
    listed = (
        Text(
            "どの規則も読まない列は、そのまま出力に写します: {columns}。",
            "Columns that no rule reads are carried through: {columns}.",
        )
        if carried
        else Text(
            "どの規則も読まない列は使いません: {columns}。", "Columns that no rule reads are passed over: {columns}."
        )
    )
    slips = [
        Text(f"「{heading}」は {meant} の誤りではありませんか。", f'Did you mean "{meant}" for "{heading}"?')
        if meant
        else plain("")
        for heading in unread[:100]
        for meant in [near_miss(heading, headings)]
    ]
    return Problem("unread-columns", sentences(listed.fill(columns=join(unread)), *slips))
