"""The rows of one building to its data.

These objects are small and can be pickled, so that each worker of a batch decodes its own rows.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from ....core.document import Document, LazyPlaces, Steps
from ....core.problems import Place, Problem, Remark
from ....core.text import Text, excerpt
from ....core.units import is_unit
from ...record import Record
from ...values.bad_values import BadValue
from ...values.blanks import is_blank
from ..columns.layout import Group, Layout, Slot
from ..grids.grid import Row, text_of
from .cell_values import readings_in, with_unit

_UNIT_FOR_ALL = Text(
    "「{text}」は、すべての値を {unit} で読みました。", 'In "{text}", every reading is taken in {unit}.'
)
_HALF_A_PAIR = Text(
    "空欄ですが、対になる {other} には値があります。ここにも記入してください。",
    "This is missing, though its counterpart at {other} is filled in. Give it too.",
)


class BuildingRows(NamedTuple):
    rows: tuple[tuple[int, Row], ...]
    """Its own row and then any others, each with the position of its layout. All are as wide as that layout."""
    problems: tuple[Problem, ...] = ()
    notes: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class RowDecoder:
    layouts: tuple[Layout, ...]
    notes: tuple[Problem, ...] = ()
    """On the file, and bearing on every building in it."""

    def __call__(self, building: BuildingRows) -> Record:
        position, row = building.rows[0]
        layout = self.layouts[position]
        place = layout.sheet.place(row.number)
        reading = self._read(building, None)
        notes = (*self.notes, *reading.notes, *building.notes)
        places = LazyPlaces(partial(self._places, building, place))
        document = Document(
            reading.data, layout.sheet.file, places, building.problems, notes and tuple(dict.fromkeys(notes))
        )
        return Record(document, place, {heading: row.cells[at] for heading, at in layout.carried.items()})

    def _places(self, building: BuildingRows, whole: Place) -> dict[Steps, Place]:
        places: dict[Steps, Place] = {(): whole}
        self._read(building, places)
        return places

    def _read(self, building: BuildingRows, places: dict[Steps, Place] | None) -> _Reading:
        reading = _Reading(places)
        own = building.rows[0][0]
        for count, (position, row) in enumerate(building.rows):
            reading.add(self.layouts[position], row, only_tables=count > 0 and position == own)
        return reading


class _Reading:
    """With `places`, it also notes the cell that each part came from."""

    __slots__ = ("_places", "data", "notes")

    def __init__(self, places: dict[Steps, Place] | None) -> None:
        self.data: dict[str, Any] = {}
        self.notes: list[Problem] = []
        self._places = places

    def add(self, layout: Layout, row: Row, only_tables: bool) -> None:
        cells, places = row.cells, self._places
        self.notes += layout.notes
        shown = _shown_units(layout, row) if row.marks or layout.unit_columns else None
        if not only_tables:
            for name, (at, unit) in layout.singles.items():
                if cells[at] != "":
                    self.data[name] = (
                        with_unit(cells[at], shown.get(at, unit) if shown else unit) if unit or shown else cells[at]
                    )
                if places is not None:
                    places[name,] = layout.sheet.place(row.number, at)
            for name, slots in layout.lists.items():
                self._list(name, [Slot(at, shown.get(at, unit)) for at, unit in slots] if shown else slots, layout, row)
        present = [layout.any_filled(cells, group.telling) for group in layout.groups]
        for group, is_there in zip(layout.groups, present, strict=True):
            if places is not None and group.telling:
                places.setdefault((group.table,), layout.sheet.place(row.number, group.telling[0]))
            if is_there:
                values = {
                    column: with_unit(cells[at], shown.get(at, unit) if shown else unit) if unit or shown else cells[at]
                    for column, (at, unit) in group.columns.items()
                    if cells[at] != ""
                }
                self._row(group, values, layout, row)
            elif partner := next((layout.groups[it] for it in group.partners if present[it]), None):
                self._row(group, _blamed(group, partner, layout, row), layout, row)

    def _list(self, name: str, slots: list[Slot], layout: Layout, row: Row) -> None:
        cells, places = row.cells, self._places
        readings = self.data.setdefault(name, [])
        for position, (at, unit) in enumerate(slots, len(readings)):
            if cells[at] == "":
                continue
            written, unit_for_all = readings_in(cells[at])
            if unit_for_all:
                said = _UNIT_FOR_ALL.fill(text=excerpt(cells[at]), unit=unit_for_all)
                self.notes.append(Remark("unit-after-list", said, layout.sheet.place(row.number, at)))
                unit = unit_for_all
            if position > len(readings):
                # A blank keeps its place, which a form may label.
                readings += [None] * (position - len(readings))
            for reading in written:
                if places is not None:
                    places[name, len(readings)] = layout.sheet.place(row.number, at)
                readings.append(reading if unit is None else with_unit(reading, unit))
        if places is not None:
            places.setdefault((name,), layout.sheet.place(row.number, slots[0].at))

    def _row(self, group: Group, values: dict[str, Any], layout: Layout, row: Row) -> None:
        rows = self.data.setdefault(group.table, [])
        if self._places is not None:
            place, steps = partial(layout.sheet.place, row.number), (group.table, len(rows))
            self._places |= {(*steps, column): place(slot.at) for column, slot in group.columns.items()}
            is_whole_row = len(layout.groups) == 1 and not layout.singles
            self._places[steps] = place() if is_whole_row else place(next(iter(group.columns.values())).at)
        rows.append(group.keys | values)


def _shown_units(layout: Layout, row: Row) -> dict[int, str]:
    """A cell's number format outranks a unit beside it, and both its heading. A word such as 本 is no unit."""
    beside = {
        at: text_of(row.cells, units) for at, units in layout.unit_columns.items() if not is_blank(row.cells[units])
    }
    return beside | {
        at: mark.unit
        for at, mark in row.marks.items()
        if mark.unit and at in layout.measures and (layout.measures[at] or is_unit(mark.unit))
    }


def _blamed(group: Group, partner: Group, layout: Layout, row: Row) -> dict[str, Any]:
    """A row that the table needs is blank. The fault is in that cell, and not in the one that is filled."""
    values = {column: row.cells[at] for column, (at, _) in group.columns.items() if row.cells[at] != ""}
    own = [column for column, slot in group.columns.items() if slot.at in group.telling]
    filled = {
        column: slot.at
        for column, slot in partner.columns.items()
        if slot.at in partner.telling and layout.any_filled(row.cells, [slot.at])
    }
    for column in [it for it in own if it in filled] or own[:1]:
        other = layout.sheet.place(row.number, filled.get(column, min(filled.values())))
        values[column] = BadValue("missing-input", _HALF_A_PAIR.fill(other=other.cell))
    return values
