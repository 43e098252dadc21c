"""A building's entries under one rule set: the text to keep of them, and what they mean however they are written."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache
from typing import Any

from ..core.document import scalar_text
from ..core.values import Value
from ..inputs.binding.plain_data import plain_value
from ..inputs.names import Names, column_names, top_names
from ..inputs.places import rows_of
from ..inputs.values.as_shown import cell_text
from ..inputs.values.bad_values import Assumed, BadValue
from ..inputs.values.scalar_reader import ScalarReader
from ..language.declarations import Declarations
from ..language.definitions import Field
from .contents import as_stored

_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]{1,15})?")
_DAY = re.compile(r"([0-9]{4})[-/]([0-9]{1,2})[-/]([0-9]{1,2})")


class Unkeepable(Exception):
    """A cell is at fault, and no text in its place would be."""


class Unread(str):
    """The meaning of text that is no value of its input: it equals only the same text."""

    __slots__ = ()


class FieldReader:
    def __init__(self, declared: Field) -> None:
        self.declared = declared
        self._reader = ScalarReader(declared)
        self._is_choice = bool(declared.choices) or declared.type == "boolean"

    def meaning(self, written: Any) -> Value | None:
        try:
            return self._reader.read(written)
        except (BadValue, Assumed):
            return Unread(cell_text(written).strip())

    def _is_bad(self, written: Any) -> bool:
        try:
            self._reader.read(written)
        except (BadValue, Assumed) as error:
            return isinstance(error, BadValue)
        return False

    def kept(self, written: Any) -> Any:
        """Text as a form holds it. What is at fault stays so, with a ? after it if its text alone would pass."""
        if isinstance(written, dict | list):
            return as_stored(written)
        text, meaning = cell_text(written), self.meaning(written)
        if not isinstance(meaning, Unread):
            if meaning is None or (not self._is_choice and self.meaning(text) == meaning):
                return text
            return scalar_text(plain_value(meaning, self.declared))
        if not self._is_bad(written) or self._is_bad(text):
            return text
        if self._is_bad(f"{text}?"):
            return f"{text}?"
        raise Unkeepable

    def typed(self, written: Any) -> Any:
        """For a file: a bare number as a number, and a choice as its value, where that reads the same."""
        meaning = self.meaning(written)
        if meaning is None or isinstance(meaning, Unread):
            return written
        is_bare = self.declared.type == "number" and _NUMBER.fullmatch(cell_text(written))
        return plain_value(meaning, self.declared) if self._is_choice or is_bare else written


Convert = Callable[[FieldReader, Any], Any]


class EntryReader:
    def __init__(self, known: Declarations) -> None:
        self.known = known
        self.names = top_names(known)
        self.find = cache(self.names.find)
        self._fields = {name: FieldReader(it) for name, it in known.inputs.items()}
        self._tables = {
            name: (column_names(table, known), {key: FieldReader(it) for key, it in known.fields(table).items()})
            for name, table in known.tables.items()
            if not table.is_list
        }

    def converted(self, data: Mapping[str, Any], convert: Convert, other: Callable[[Any], Any]) -> dict[str, Any]:
        """Under the inputs' own names, each value converted by its input, and by `other` where it has none."""
        found: dict[str, Any] = {}
        for name, value in _renamed(data, self.find).items():
            rows = rows_of(self.known.tables[name], value) if name in self.known.tables else []
            if name in self._tables:
                found[name] = [self._row(row, *self._tables[name], convert, other) for row in rows]
            elif name in self.known.tables:
                found[name] = [convert(self._fields[name], it) for it in rows]
            elif name in self._fields and self.known.inputs[name].table is None:
                found[name] = convert(self._fields[name], value)
            else:
                found[name] = other(value)
        return found

    @staticmethod
    def _row(
        row: Any, names: Names, fields: dict[str, FieldReader], convert: Convert, other: Callable[[Any], Any]
    ) -> Any:
        if not isinstance(row, dict):
            return other(row)
        cells = _renamed(row, lambda key: key if key in fields else names.find(key))
        return {key: convert(fields[key], it) if key in fields else other(it) for key, it in cells.items()}

    def kept(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """Raises Unkeepable."""
        entries = self.converted(data, FieldReader.kept, as_stored)
        return entries | {name: cell_text(entries[name]) for name in ("id", "name") if _is_scalar(entries.get(name))}

    def meaning(self, entries: Mapping[str, Any], carried: Mapping[str, Any]) -> dict[str, Any]:
        """Equal for two files that say the same of a building, whatever their formats, spellings and blanks."""
        found = self.converted(_together(entries, carried), FieldReader.meaning, loose_text)
        for name, table in self.known.tables.items():
            rows = found.get(name, [])
            if table.is_list:
                while rows and rows[-1] is None:
                    rows.pop()
            elif rows:
                filled = [row for row in map(_without_blanks, rows) if row]
                found[name] = filled if table.repeats else sorted(filled, key=repr)
        if "name" in entries:
            found["name"] = cell_text(entries["name"]).strip() or None
        return {name: it for name, it in found.items() if it is not None and it != [] and name not in ("id", "format")}


def _is_scalar(value: Any) -> bool:
    return value is not None and not isinstance(value, dict | list)


def _together(entries: Mapping[str, Any], carried: Mapping[str, Any]) -> dict[str, Any]:
    return {**entries, **{key: value for key, value in carried.items() if key not in entries}}


def _without_blanks(row: Any) -> Any:
    return {key: row[key] for key in sorted(row) if row[key] is not None} if isinstance(row, dict) else row


def _renamed(entries: Mapping[str, Any], find: Callable[[str], str | None]) -> dict[str, Any]:
    """Two spellings of one name are both kept, so that the clash is still reported."""
    found: dict[str, Any] = {}
    for key, value in entries.items():
        if value not in (None, "", []):
            name = find(str(key)) or str(key)
            found[str(key) if name in found or name in entries else name] = value
    return found


def loose_text(value: Any) -> str | None:
    """A value that no rule reads, without what saving it in another format would change."""
    if isinstance(value, dict | list):
        return json.dumps(as_stored(value), ensure_ascii=False)
    text = cell_text(value).strip().replace("\r\n", "\n")
    if _NUMBER.fullmatch(text):
        return format(Decimal(text).normalize(), "f")
    if day := _DAY.fullmatch(text):
        return f"{day[1]}-{day[2]:0>2}-{day[3]:0>2}"
    return text.lower() if text.lower() in ("true", "false") else text or None
