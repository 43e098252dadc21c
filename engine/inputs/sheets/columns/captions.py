"""Units that are stated over or under a table, and the columns that they are for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....core.problems import InputError, Place, Problem, Remark
from ....core.text import Text, excerpt, fold, join
from ....core.units import factor, is_unit, likely_mistakes
from ..tables.found_table import Aside, Table
from ..tables.row_kinds import unit_in
from ..vocabulary.headings import Headings, split_unit
from .matching import Column

_UNIT = re.compile(r"(?<![0-9A-Za-z/百千万ァ-ー])(?<![0-9] )(?:[A-Za-z%°][A-Za-z0-9/·・]*|[ァ-ヶ][ァ-ヶー]*)")
_WORDED = re.compile(r"単位|表示|表記|unit|^\W*in ", re.IGNORECASE)
_SUBJECT = re.compile(r"(\w+?)\s*(?:の単位)?\s*[は:]")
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
            chosen, note = _Caption(aside, passage, unit, columns, unstated, place).applied()
            units |= dict.fromkeys(chosen, unit)
            notes += [note] if note else []
    for at in unstated:
        if at not in units and (unit := above.get(fold(columns[at].heading), "")):
            units[at] = unit
            if factor(unit, unstated[at]) != 1:
                said = _CARRIED_ON.fill(columns=columns[at].heading, unit=unit)
                notes.append(Problem("unit-caption", said, table.name.place(table.header.row, at)))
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
    elif _WORDED.search(text) or "は" in text or ":" in text:
        passage = ""
        for part in re.split("[、,。]", text):
            passage += part
            found = [it for it in _UNIT.findall(part) if is_unit(it)] or _STATED.findall(part)
            yield from ((passage, it) for it in found)
            passage = "" if found else passage


@dataclass(frozen=True)
class _Caption:
    """One statement of a unit, held against the columns of a table."""

    aside: Aside
    passage: str
    unit: str
    columns: list[Column]
    unstated: Mapping[int, str]
    """The columns of figures that state no unit, each with its input's own."""
    place: Place

    def applied(self) -> tuple[list[int], Problem | None]:
        """The columns that it is for: those that it names, else those under it, else those that it fits."""
        fitting = [at for at, own in self.unstated.items() if factor(self.unit, own)]
        likely = [at for at in fitting if self._is_usual_for(self.unstated[at])]
        if named := [at for at in fitting if self._names(self.columns[at])]:
            return self._note(Remark, _READ, self._with_their_lists(named))
        # A unit that is not known goes to the column under it, whose figures are then refused.
        pool = list(self.unstated) if not is_unit(self.unit) else fitting
        pool = likely if is_unit(self.unit) and self._is_in_a_corner and not unit_in(self.passage) else pool
        if under := [at for at in pool if at in self._stands_over]:
            return self._for_the_column_under(self._with_their_lists(under), likely)
        return self._for_the_table(likely or fitting)

    def _for_the_column_under(self, chosen: list[int], likely: list[int]) -> tuple[list[int], Problem | None]:
        """At a corner, it may be meant for the whole table."""
        others = [at for at in likely if at not in chosen and self._converts(at)]
        if not (others and self._is_in_a_corner and "単位" in self.aside.text):
            return self._note(Remark, _READ, chosen)
        if {self._input(at)[0] for at in others} == {self._input(chosen[0])[0]}:
            return self._note(Problem, _GUESSED, chosen + others)
        return self._note(Problem, _NOT_ALL, chosen, others)

    def _for_the_table(self, chosen: list[int]) -> tuple[list[int], Problem | None]:
        targets = [column.target for at, column in enumerate(self.columns) if at in self._stands_over]
        only_repeats_a_heading = not self._is_in_a_corner and any(it and it.unit for it in targets)
        if not self._is_worded_as_one or only_repeats_a_heading or not any(map(self._converts, chosen)):
            return [], None
        if len({self.unstated[at] for at in chosen}) > 1:
            raise InputError(Problem("ambiguous", self._said(_UNDECIDED, chosen), self.place))
        if len(set(map(self._input, chosen))) == 1 and self._is_in_a_corner:
            return self._note(Remark, _READ, chosen)
        return self._note(Problem, _GUESSED, chosen)

    @property
    def _is_worded_as_one(self) -> bool:
        return bool(_WORDED.search(self.aside.text)) or self.passage.rstrip().endswith((")", "]"))

    @property
    def _stands_over(self) -> range:
        is_over = self.aside.kind == "title" and (self._is_worded_as_one or unit_in(self.passage))
        return self.aside.columns if is_over else range(0)

    @property
    def _is_in_a_corner(self) -> bool:
        read = [at for at, column in enumerate(self.columns) if column.target]
        return bool(read) and (self.aside.columns[0] <= read[0] or self.aside.columns[-1] >= read[-1])

    def _is_usual_for(self, own: str) -> bool:
        return any(factor(self.unit, it) == 1 for it in (own, *likely_mistakes(own)))

    def _converts(self, at: int) -> bool:
        return factor(self.unit, self.unstated[at]) != 1

    def _names(self, column: Column) -> bool:
        name = fold(column.heading.partition(" ")[0] if column.loose else column.heading).rstrip("0123456789")
        shortened = any(name.startswith(fold(subject)) for subject in _SUBJECT.findall(self.passage) if subject[1:])
        return bool(name) and (name in fold(self.passage) or shortened)

    def _input(self, at: int) -> tuple[str, str | None]:
        target = self.columns[at].target
        return (target.name, target.column) if target else ("", None)

    def _with_their_lists(self, chosen: list[int]) -> list[int]:
        inputs = set(map(self._input, chosen))
        return [at for at in self.unstated if self._input(at) in inputs]

    def _said(self, message: Text, chosen: list[int], others: Sequence[int] = ()) -> Text:
        listed, rest = (join(dict.fromkeys(self.columns[at].heading for at in it)) for it in (chosen, others))
        return message.fill(caption=excerpt(self.aside.text), unit=self.unit, columns=listed, others=rest)

    def _note(
        self, kind: type[Problem], message: Text, chosen: list[int], others: Sequence[int] = ()
    ) -> tuple[list[int], Problem]:
        return chosen, kind("unit-caption", self._said(message, chosen, others), self.place)
