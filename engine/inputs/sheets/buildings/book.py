"""The buildings of a file, each with its rows from the tables that name it."""

from __future__ import annotations

import pickle
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from ....core.problems import Problem
from ....core.text import Text, join
from ..columns.roles import Matched
from ..grids.grid import Row, text_of
from ..tables.body import is_ditto
from .note_book import NoteBook
from .own_rows import identity_of, is_struck_out, notes_on, own_rows, padded, struck_row_note
from .row_decoder import BuildingRows, RowDecoder

EXAMPLE_ID = Text("記入例", "example")
"""The id of the rows that `new` writes only to help."""

Identity = tuple[str, ...]

_ONLY_THE_EXAMPLE = Text(
    "記入例の行を評価しました。実際の建物は、別の ID で次の行に記入してください。",
    "This is the example row. Enter a real building on the next row, under an id of its own.",
)
_WHOSE_ROWS = Text(
    "同じ ID の建物がほかにもあり、別の表の行がどちらのものか分かりません。ID を別々にしてください。",
    "Another building has this id, so the rows of the other tables could be either's. Make the ids differ.",
)
_SAME_ID = Text(
    "同じ ID が {place} にもあります。同じ建物を二重に数えていないか確認してください。",
    "This id is also at {place}. Make sure that one building is not counted twice.",
)
_ID_FROM_ABOVE = Text(
    "建物の欄が空欄のため、上の行と同じ建物としました。", "No building is named, so that of the row above is taken."
)
_STRAYS = Text(
    "どの建物のものか分からない行は使っていません: {places}。この建物の行なら、ID を直して評価し直してください。",
    "Rows that name no listed building are left out: {places}. If one is this building's, correct its id.",
)
_FED_TWICE = Text(
    "この表の値は建物の行にもあるため、ここから下の行は足していません。どちらか一方にしてください。",
    "The building's own row gives this table too, so the rows here are not added. Keep one or the other.",
)
_REPEATED_SHEET = Text(
    "ここの建物はすべて前のシートにもあるため、このシートは読みません。こちらが正しければ、前のシートを消してください。",
    "Every building here is on an earlier sheet too, so this one is not read. "
    "If it is the right one, delete the other.",
)
_OF_A_STRUCK_BUILDING = Text(
    "取り消し線のある建物の行なので、読みません。", "This row is of a building that is struck out, and is left out."
)
_MOST_NAMED = 10


class _Joined(NamedTuple):
    """The rows of one table of inputs. They are pickled, which takes a fifth of the memory."""

    position: int
    by: tuple[str, ...]
    rows: dict[Identity, list[bytes]]
    listed: Counter[Identity]


class Book:
    def __init__(self, tables: Sequence[Matched], grouped_by: Sequence[str], notes: NoteBook) -> None:
        self._tables = tables
        self._grouped_by = grouped_by
        self._notes = notes
        self.strays: list[Problem] = []
        """Rows that belong to no building."""
        self.lists = [at for at, table in enumerate(tables) if table.feeds is None]
        """The positions of the tables of buildings that are read."""
        self._drop_repeated_sheets()
        self._listings: dict[tuple[str, ...], tuple[Counter[Identity], set[Identity]]] = {}
        self._joined = [self._join(at, table) for at, table in enumerate(tables) if table.feeds and table.table.size]
        if self.strays:
            places = [it.place.cell or str(it.place.line) for it in self.strays[:_MOST_NAMED] if it.place]
            said = _STRAYS.fill(places=join([*places, "…" if len(self.strays) > _MOST_NAMED else ""]))
            notes.for_everyone(Problem("unknown-building", said))
        self.decoder = RowDecoder(tuple(table.layout for table in tables), tuple(notes.everyones))

    def size(self) -> int:
        return sum(self._tables[at].table.size for at in self.lists)

    def _drop_repeated_sheets(self) -> None:
        sheets = [list(it) for _, it in groupby(self.lists, lambda at: self._tables[at].table.name.title)]
        by = self._shared(self._tables[self.lists[0]].layout.identity)
        seen: set[Identity] = set()
        for positions in sheets if len(sheets) > 1 and by else ():
            own = {identity_of(it.rows[0][1], self._tables[it.rows[0][0]].layout, by) for it in self._own(positions)}
            name, first = self._tables[positions[0]].table.name, self._tables[self.lists[0]].table.name
            # Two schools may each have one 校舎, so a bare name makes a copy only on a sheet that is named as one.
            is_telling = "id" in by or len(by) > 1 or (first.title or "") in (name.title or "")
            if own and own <= seen and is_telling:
                self.lists = [at for at in self.lists if at not in positions]
                self._notes.for_everyone(Problem("spare-sheet", _REPEATED_SHEET, name.whole))
            seen |= own

    def _shared(self, names: Iterable[str]) -> tuple[str, ...]:
        return tuple(name for name in names if all(name in self._tables[at].layout.identity for at in self.lists))

    def _own(self, positions: Iterable[int], struck: list[tuple[int, Row]] | None = None) -> Iterator[BuildingRows]:
        """The example row is a building only while it is the only one."""
        example, others = None, False
        for position in positions:
            layout = self._tables[position].layout
            at = layout.identity.get("id")
            for building in own_rows(self._tables[position], position, self._grouped_by):
                if isinstance(building, Row):
                    self._notes.add(struck_row_note(building, layout))
                    if struck is not None:
                        struck.append((position, building))
                elif at is not None and building.rows[0][1].cells[at] in EXAMPLE_ID:
                    example = building, layout.sheet.place(building.rows[0][1].number)
                else:
                    others = True
                    yield building
        if example and others:
            self._notes.add(
                Problem("example-row", Text("記入例の行は評価しません。", "The example row is left out."), example[1])
            )
        elif example:
            yield example[0]._replace(notes=(*example[0].notes, Problem("example-row", _ONLY_THE_EXAMPLE, example[1])))

    def _listing(self, by: tuple[str, ...]) -> tuple[Counter[Identity], set[Identity]]:
        """How many buildings go by each identity, and the identities of those that are struck out."""
        if by not in self._listings:
            struck: list[tuple[int, Row]] = []
            firsts = (building.rows[0] for building in self._own(self.lists, struck))
            listed = Counter(identity_of(row, self._tables[at].layout, by) for at, row in firsts)
            self._listings[by] = listed, {identity_of(row, self._tables[at].layout, by) for at, row in struck}
        return self._listings[by]

    def _join(self, position: int, table: Matched) -> _Joined:
        shared = self._shared(table.layout.identity)
        by = ("id",) if "id" in shared else shared
        joined = _Joined(position, by, {}, self._listing(by)[0])
        for identity, run in groupby(self._owned_rows(table, joined), lambda it: it[0]):
            parts = [part for _, part in run]
            held = BuildingRows(
                tuple((position, row) for part in parts for _, row in part.rows),
                tuple(problem for part in parts for problem in part.problems),
                tuple(note for part in parts for note in part.notes),
            )
            joined.rows.setdefault(identity, []).append(pickle.dumps(held))
        return joined

    def _owned_rows(self, table: Matched, joined: _Joined) -> Iterator[tuple[Identity, BuildingRows]]:
        layout, by = table.layout, joined.by
        listed, struck = self._listing(by)
        only = next(iter(listed)) if listed.total() == 1 else None
        used = [at for at, column in enumerate(table.columns) if column.target and column.target.name == table.feeds]
        at = layout.identity[by[0]] if by else None
        above: Identity = ()
        unpadded = cache(lambda: _by_unpadded([*listed, *struck]))
        for row, problems in padded(table):
            identity, notes = identity_of(row, layout, by), tuple(notes_on(row, table))
            if by and is_ditto(identity[0]):
                # Under a blank, which itself stands for the building above.
                identity = ("", *identity[1:])
            if not any(identity) and only is not None:
                identity = only
            elif by and not identity[0] and any(above):
                identity = tuple(own or other for own, other in zip(identity, above, strict=True))
                notes += (Problem("filled-down", _ID_FROM_ABOVE, layout.sheet.place(row.number, at)),)
            if by == ("id",) and identity not in listed and identity[0].isdecimal():
                identity = unpadded().get(identity[0].lstrip("0"), identity)
            above = identity
            is_struck = is_struck_out(row, layout)
            if not is_struck and not layout.any_filled(row.cells, used):
                continue
            if identity in listed and (any(identity) or only is not None):
                kept = BuildingRows(((joined.position, row),), problems, notes)
                yield identity, BuildingRows((), (), (struck_row_note(row, layout),)) if is_struck else kept
            elif is_struck:
                self._notes.add(struck_row_note(row, layout))
            elif any(identity) and identity in struck:
                self._notes.add(Problem("struck-out", _OF_A_STRUCK_BUILDING, layout.sheet.place(row.number)))
            elif not (by == ("id",) and identity[0] in EXAMPLE_ID):
                self.strays.append(_stray(table, row, identity, by))

    def buildings(self) -> Iterator[BuildingRows]:
        first_places: dict[str, int] = {}
        count = len(self._tables)
        for building in self._own(self.lists):
            position, row = building.rows[0]
            layout = self._tables[position].layout
            if "id" in layout.identity and (identity := identity_of(row, layout, ("id",))[0]):
                # One number stands for the table and the row, as there may be a million of them.
                first = first_places.setdefault(identity, own := row.number * count + position)
                if first != own:
                    earlier = self._tables[first % count].layout
                    said = _SAME_ID.fill(place=earlier.sheet.place(first // count, earlier.identity["id"]).cell)
                    note = Problem("duplicate-id", said, layout.sheet.place(row.number, layout.identity["id"]))
                    building = building._replace(notes=(*building.notes, note))
            for joined in self._joined:
                building = self._with_rows(building, joined)
            for note in building.notes:
                self._notes.add(note)
            yield building

    def _with_rows(self, building: BuildingRows, joined: _Joined) -> BuildingRows:
        position, row = building.rows[0]
        layout, table = self._tables[position].layout, self._tables[joined.position]
        identity = identity_of(row, layout, joined.by)
        parts: list[BuildingRows] = [pickle.loads(part) for part in joined.rows.get(identity, ())]
        if not parts:
            return building
        if joined.listed[identity] > 1:
            place = layout.sheet.place(row.number, layout.identity[joined.by[0]])
            return building._replace(
                problems=(*building.problems, Problem("duplicate-row", _WHOSE_ROWS, place, joined.by[0]))
            )
        inline = [slot.at for slot in layout.lists.get(table.feeds or "", ())]
        inline += (at for group in layout.groups if group.table == table.feeds for at in group.telling)
        first = next((it for part in parts for _, it in part.rows), None)
        if first and layout.any_filled(row.cells, inline):
            note = Problem("spare-sheet", _FED_TWICE, table.layout.sheet.place(first.number))
            return building._replace(notes=(*building.notes, note))
        for part in parts:
            building = BuildingRows(
                building.rows + part.rows, building.problems + part.problems, building.notes + part.notes
            )
        return building


def _by_unpadded(identities: Iterable[Identity]) -> dict[str, Identity]:
    """A cell that shows 001 may hold 1, so an id of digits is also found without its zeros, unless two then agree."""
    found: dict[str, set[Identity]] = {}
    for identity in identities:
        if identity[0].isdecimal():
            found.setdefault(identity[0].lstrip("0"), set()).add(identity)
    return {digits: alike.pop() for digits, alike in found.items() if len(alike) == 1}


def _stray(table: Matched, row: Row, identity: Identity, by: tuple[str, ...]) -> Problem:
    layout = table.layout
    if any(identity):
        written = " ".join(text_of(row.cells, layout.identity[name]) for name in by).strip() or " ".join(identity)
        message = Text(
            f"「{written}」という建物は一覧にありません。ID を直すか、行を消してください。",
            f'No building is listed as "{written}". Correct the id, or delete the row.',
        )
    else:
        message = Text(
            "どの建物の行か分かりません。両方の表の「建物ID」の列に、建物の ID を書いてください。",
            'This row names no building. Give its id in an "id" column of both tables.',
        )
    place = layout.sheet.place(row.number, layout.identity[by[0]] if by else None)
    return Problem("unknown-building", message, place, by[0] if by else None)
