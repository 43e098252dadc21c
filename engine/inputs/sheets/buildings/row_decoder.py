"""One row of a sheet or one line of JSON to the data of one building.

These objects are small and can be pickled, so that each worker of a batch decodes its own rows.
"""

from __future__ import annotations

import json
import math
import re
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from ....core.characters import narrowed
from ....core.document import Document, LazyPlaces, Steps
from ....core.json_reader import parse_json_line
from ....core.numbers import DECIMAL
from ....core.problems import InputError, Place, Problem
from ....core.text import nearest
from ...names import Names
from ...values.as_shown import cell_text
from ...values.blanks import is_blank
from ...values.quantities import is_bare_number
from ..columns.layout import Layout, Slot, TableSheet
from ..grids.grid import Row

_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")


class Record(NamedTuple):
    """One building of a ledger."""

    document: Document
    place: Place
    carried: dict[str, Any]
    """What the ledger says of it that no rule reads."""


class Raw(NamedTuple):
    """A building's row as it was read, with its rows on other sheets."""

    number: int
    cells: Any
    joined: tuple[tuple[int, list[Row]], ...] = ()
    """For each other sheet, by its position in `RowDecoder.sheets`."""
    problems: tuple[Problem, ...] = ()


def with_unit(value: Any, unit: str | None) -> Any:
    """A cell that states a unit of its own keeps it."""
    if unit is None or not isinstance(value, str | float | int):
        return value
    text = cell_text(value).strip()
    return f"{text} {unit}" if is_bare_number(text) else value


def readings_in(value: Any) -> list[Any]:
    """The readings in one cell: `4.5; 2.0` or `4.5, 2.0`. `2,5` might be one number, and is left to be refused."""
    if not isinstance(value, str) or value.replace(".", "", 1).isdecimal():
        return [value]
    text = narrowed(value).strip().removeprefix("[").removesuffix("]")
    if _THOUSANDS.fullmatch(text) or re.fullmatch("[0-9]+,[0-9]+", text):
        return [value]
    parts = [part for part in re.split(r"\s*[;、\n]\s*|\s*,\s*", text) if part]
    spaced = text.split()
    return spaced if len(parts) == 1 and all(re.fullmatch(DECIMAL, it) for it in spaced) else parts


@dataclass(frozen=True)
class RowDecoder:
    layout: Layout
    sheets: tuple[TableSheet, ...] = ()

    def __call__(self, raw: Raw) -> Record:
        place = self.layout.sheet.place(raw.number)
        data = self.data(raw, None)
        carried = {heading: raw.cells[at] for heading, at in self.layout.carried.items()}
        places = LazyPlaces(partial(self._places, raw, place))
        return Record(Document(data, self.layout.sheet.file, places, raw.problems), place, carried)

    def _places(self, raw: Raw, whole: Place) -> dict[Steps, Place]:
        places: dict[Steps, Place] = {(): whole}
        self.data(raw, places)
        return places

    def place(self, raw: Raw, at: int) -> Place:
        return self.layout.sheet.place(raw.number, at)

    def data(self, raw: Raw, places: dict[Steps, Place] | None) -> dict[str, Any]:
        """With `places`, also notes the cell that each part came from."""
        cells = raw.cells
        data: dict[str, Any] = {}
        for name, (at, unit) in self.layout.singles.items():
            if cells[at] != "":
                data[name] = cells[at] if unit is None else with_unit(cells[at], unit)
            if places is not None:
                places[name,] = self.place(raw, at)
        for name, slots in self.layout.lists.items():
            readings = data[name] = []
            for position, (at, unit) in enumerate(slots):
                for reading in readings_in(cells[at]) if cells[at] != "" else ():
                    # A blank keeps its place, which a form may label.
                    readings += [None] * (position - len(readings))
                    if places is not None:
                        places[name, len(readings)] = self.place(raw, at)
                    readings.append(reading if unit is None else with_unit(reading, unit))
            if places is not None:
                places[name,] = self.place(raw, slots[0].at)
        for name, keys, columns in self.layout.tables:
            row = _row(cells, columns)
            # Keys alone, typed ahead for rows that were then not needed, are not a row.
            if any(
                (name, column) not in self.layout.key_columns
                and not is_blank(value, self.layout.answers[columns[column].at])
                for column, value in row.items()
            ):
                rows = data.setdefault(name, [])
                if places is not None:
                    places |= {(name, len(rows), column): self.place(raw, slot.at) for column, slot in columns.items()}
                    places[name, len(rows)] = self.place(raw, next(iter(columns.values())).at)
                rows.append(keys | row)
        for position, lines in raw.joined:
            self._join(self.sheets[position], lines, data, places)
        return data

    def _join(
        self, sheet: TableSheet, lines: list[Row], data: dict[str, Any], places: dict[Steps, Place] | None
    ) -> None:
        rows = data.setdefault(sheet.table, [])
        for number, cells, *_ in lines:
            for at, unit in sheet.readings:
                if places is not None:
                    places[sheet.table, len(rows)] = sheet.name.place(number, at)
                rows.append(with_unit(cells[at], unit))
            if sheet.columns:
                if places is not None:
                    places[sheet.table, len(rows)] = sheet.name.place(number)
                    places |= {
                        (sheet.table, len(rows), column): sheet.name.place(number, at)
                        for column, (at, _) in sheet.columns.items()
                    }
                rows.append(_row(cells, sheet.columns))


def _row(cells: list[Any], columns: dict[str, Slot]) -> dict[str, Any]:
    return {
        column: cells[at] if unit is None else with_unit(cells[at], unit)
        for column, (at, unit) in columns.items()
        if cells[at] != ""
    }


class LineDecoder:
    """For JSON Lines. An unknown key is carried through, unless it is so like a real one that it must be a slip."""

    def __init__(self, file: str, names: Names) -> None:
        self._file = file
        self._names = names
        self._exact = frozenset(names.names)
        self._is_carried: dict[str, bool] = {}

    def __call__(self, raw: Raw) -> Record:
        place = Place(self._file, raw.number)
        try:
            document = parse_json_line(raw.cells, place)
        except InputError as error:
            return Record(Document(None, self._file, {(): place}, error.problems), place, {})
        if not isinstance(document.data, dict) or self._exact.issuperset(document.data):
            return Record(document, place, {})
        keys = [key for key in document.data if self._carries(key)]
        typed = (
            json.loads(raw.cells, parse_constant=str, parse_int=plain_number, parse_float=plain_number) if keys else {}
        )
        for key in keys:
            del document.data[key]
        return Record(document, place, {key: typed[key] for key in keys})

    def _carries(self, key: str) -> bool:
        if len(self._is_carried) > 1000:
            self._is_carried.clear()
        if key not in self._is_carried:
            self._is_carried[key] = not self._names.find(key) and not nearest(key, self._exact, closeness=0.85)
        return self._is_carried[key]


def plain_number(text: str) -> int | float | str:
    """A JSON number that is only passed through. One too long to be an ordinary number stays text."""
    if len(text) > 25 or len(text.lower().partition("e")[2]) > 3 or not math.isfinite(float(text)):
        return text
    return int(text) if text.lstrip("-").isdecimal() else float(text)
