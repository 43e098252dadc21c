"""A ledger in JSON Lines, with one building to a line."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from ..core.document import Document
from ..core.json_reader import parse_json_line
from ..core.problems import InputError, Place, Problem
from ..core.text import nearest
from .names import Names
from .record import Record
from .sheets.columns.table_notes import unread_note
from .sheets.vocabulary.misspellings import Slips
from .source import Source
from .wrong_files import refuse_results


class JsonLine(NamedTuple):
    number: int
    text: str


def json_lines(source: Source) -> Iterator[JsonLine]:
    return (JsonLine(number, line) for number, line in enumerate(source.lines(), 1) if not line.isspace())


def refuse_lines_of_results(source: Source) -> None:
    for line in islice(json_lines(source), 1):
        with suppress(ValueError, RecursionError):
            first = json.loads(line.text)
            refuse_results(first if isinstance(first, dict) else (), source.name)


class LineDecoder:
    """An unknown key is carried through, unless it is so like a real one that it must be a slip."""

    def __init__(self, file: str, names: Names, slips: Slips) -> None:
        self._file = file
        self._slips = slips
        self._notes: dict[str, tuple[Problem, ...]] = {}
        self._names = names
        self._exact = frozenset(names.names)
        self._is_carried: dict[str, bool] = {}

    def __call__(self, line: JsonLine) -> Record:
        place = Place(self._file, line.number)
        try:
            document = parse_json_line(line.text, place)
        except InputError as error:
            return Record(Document(None, self._file, {(): place}, error.problems), place, {})
        if not isinstance(document.data, dict) or self._exact.issuperset(document.data):
            return Record(document, place, {})
        keys = [key for key in document.data if self._carries(key)]
        typed = (
            json.loads(line.text, parse_constant=str, parse_int=plain_number, parse_float=plain_number) if keys else {}
        )
        for key in keys:
            del document.data[key]
        notes = tuple(note for key in keys for note in self._notes_on(key))
        return Record(document._replace(notes=notes), place, {key: typed[key] for key in keys})

    def _notes_on(self, key: str) -> tuple[Problem, ...]:
        if len(self._notes) > 1000:
            self._notes.clear()
        if key not in self._notes:
            slip = self._slips.of(key)
            self._notes[key] = (unread_note([key], {key: slip}, carried=True),) if slip and slip.matters else ()
        return self._notes[key]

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
