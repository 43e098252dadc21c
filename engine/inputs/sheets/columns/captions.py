"""Units that are stated over or under a table, and the columns that they are for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ....core.problems import InputError, Place, Problem, Remark
from ....core.text import Text, excerpt, fold, join
from ....core.units import factor, is_unit, likely_mistakes
from ..tables.row_kinds import unit_in
from ..tables.table import Aside, Table
from ..vocabulary.headings import Headings, split_unit
from .matching import Column

_UNIT = re.compile(r"(?<![0-9A-Za-z/])(?<![0-9] )[A-Za-z%°][A-Za-z0-9/·・]*")
_STATED = re.compile(r"(?:単位|units?)\s*[:は]\s*([^\s()\[\]【】,、。]+)", re.IGNORECASE)
_READ = Text("「{caption}」により、{columns} を {unit} で読みました。", 'By "{caption}", {columns} is read in {unit}.')
_GUESSED = Text(
    "「{caption}」がどの列の単位か確かではありません。{columns} を {unit} で読みました。"
    "単位は各列の見出しに書いてください。",
    'It is not certain which columns "{caption}" is for. {columns} is read in {unit}. Put the unit in each heading.',
)
_NOT_ALL = Text(
    "「{caption}」は {columns} だけの単位とし、{others} には当てはめていません。単位は各列の見出しに書いてください。",
    '"{caption}" is taken for {columns} alone, and not for {others}. Put the unit in each heading.',
)
_UNDECIDED = Text(
    "「{caption}」が {columns} のどれの単位か決められません。単位を各列の見出しか対応表に書いてください。",
    '"{caption}" could be for any of {columns}. Put the unit in each heading, or in a mapping file.',
)
_CARRIED_ON = Text(
    "{columns} は、上の表と同じく {unit} で読みました。違う場合は、単位を見出しに書いてください。",
    "{columns} is read in {unit}, as in the table above. If it is not, put the unit in the heading.",
)


class Captioned(NamedTuple):
    columns: list[Column]
    notes: list[Problem]
    units: dict[str, str]
    """What the captions gave, by heading."""


def with_captions(table: Table, columns: list[Column], headings: Headings, above: Mapping[str, str]) -> Captioned:
    """`above` is what captions gave the table above. Raises InputError for a caption that could be for anything."""
    unstated = {
        at: declared.unit
        for at, column in enumerate(columns)
        if column.target and not column.target.unit and (declared := headings.field(column.target)) and declared.unit
    }
    units: dict[int, str] = {}
    notes: list[Problem] = []
    for aside in table.asides:
        place = table.name.place(aside.row, aside.columns[0])
        for passage, unit in _stated(aside):
            chosen, note = _choose(aside, passage, unit, unstated, columns, place)
            units |= dict.fromkeys(chosen, unit)
            notes += [note] if note else []
    for at in unstated:
        if at not in units and (unit := above.get(fold(columns[at].heading), "")):
            units[at] = unit
            said = _CARRIED_ON.fill(columns=columns[at].heading, unit=unit)
            notes += (
                []
                if factor(unit, unstated[at]) == 1
                else [Problem("unit-caption", said, table.name.place(table.header.row, at))]
            )
    given = [
        column._replace(target=column.target._replace(unit=units[at])) if column.target and at in units else column
        for at, column in enumerate(columns)
    ]
    return Captioned(given, list(dict.fromkeys(notes)), {fold(columns[at].heading): unit for at, unit in units.items()})


def _stated(aside: Aside) -> Iterator[tuple[str, str]]:
    """Each unit that a cell states, with the words that go with it."""
    text = unicodedata.normalize("NFKC", aside.text[:300])
    if aside.kind == "total":
        return
    if "は" not in text and (unit := unit_in(text) or split_unit(text)[1]):
        yield text, unit
    elif "単位" in text or "unit" in text.casefold() or "は" in text:
        passage = ""
        for part in re.split("[、,。]", text):
            passage += part
            found = [it for it in _UNIT.findall(part) if is_unit(it)] or _STATED.findall(part)
            yield from ((passage, it) for it in found)
            passage = "" if found else passage


def _choose(
    aside: Aside, passage: str, unit: str, unstated: Mapping[int, str], columns: list[Column], place: Place
) -> tuple[list[int], Problem | None]:
    def of(at: int) -> tuple[str, str | None]:
        target = columns[at].target
        return (target.name, target.column) if target else ("", None)

    def said(message: Text, chosen: list[int], others: list[int]) -> Text:
        listed, rest = (join(dict.fromkeys(columns[at].heading for at in it)) for it in (chosen, others))
        return message.fill(caption=excerpt(aside.text), unit=unit, columns=listed, others=rest)

    fitting = [at for at, own in unstated.items() if factor(unit, own)]
    likely = [
        at for at in fitting if any(factor(unit, it) == 1 for it in (unstated[at], *likely_mistakes(unstated[at])))
    ]
    named = {
        of(at) for at in fitting if (name := fold(columns[at].heading).rstrip("0123456789")) and name in fold(passage)
    }
    is_caption = "単位" in aside.text or "unit" in aside.text.casefold() or passage.rstrip().endswith((")", "]"))
    read = [at for at, column in enumerate(columns) if column.target]
    in_a_corner = bool(read) and (aside.columns[0] <= read[0] or aside.columns[-1] >= read[-1])
    is_over = aside.kind == "title" and (is_caption or unit_in(passage) is not None)
    # A unit that is not known goes to the column under it, whose figures are then refused.
    pool = (likely if in_a_corner and unit_in(passage) is None else fitting) if is_unit(unit) else list(unstated)
    under = {of(at) for at in pool if is_over and at in aside.columns}
    if named or under:
        chosen = [at for at in unstated if of(at) in (named or under)]
        others = [at for at in likely if at not in chosen and factor(unit, unstated[at]) != 1]
        if named or not in_a_corner or not others or "単位" not in aside.text:
            return chosen, Remark("unit-caption", said(_READ, chosen, []), place)
        if all(of(at)[0] == of(chosen[0])[0] for at in others):
            return chosen + others, Problem("unit-caption", said(_GUESSED, chosen + others, []), place)
        return chosen, Problem("unit-caption", said(_NOT_ALL, chosen, others), place)
    is_said_already = (
        is_over
        and not in_a_corner
        and any((target := columns[at].target) and target.unit for at in aside.columns if at < len(columns))
    )
    chosen = likely or fitting
    if not is_caption or is_said_already or all(factor(unit, unstated[at]) == 1 for at in chosen):
        return [], None
    if len({unstated[at] for at in chosen}) > 1:
        raise InputError(Problem("ambiguous", said(_UNDECIDED, chosen, []), place))
    if len(set(map(of, chosen))) == 1 and in_a_corner:
        return chosen, Remark("unit-caption", said(_READ, chosen, []), place)
    return chosen, Problem("unit-caption", said(_GUESSED, chosen, []), place)
