"""Binding a building that holds nothing new.

In a ledger nearly every key, value and layout of rows has been seen before. This looks them up in what the
full binder has already accepted, and gives up at the first that it has not, so it decides nothing itself.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ...core.document import Document
from ...core.values import Key
from ...language.declarations import Declarations
from ...language.facts import Facts
from ..values.scalar_reader import ScalarReader

if TYPE_CHECKING:
    from .outline_binder import OutlineBinder, OutlineWriter

_MOST_LAYOUTS = 2_000
_MOST_OUTLINES = 64

SEEN_BEFORE_WRITING = 200
"""Writing the code for an outline takes about as long as it saves on this many buildings."""


class QuickTable:
    """The layouts of one table's rows that have been accepted: their keys, with none repeated or lacking."""

    def __init__(
        self, name: str, key_columns: list[str], columns: Mapping[str, tuple[str, ScalarReader]], is_list: bool
    ) -> None:
        self._name = name
        self._is_list = is_list
        self._key_columns = key_columns
        self._columns = columns
        self._layouts: dict[Any, tuple[dict[Key, int], object]] = {}
        """Each with a token that stands for it."""

    def _layout(self, rows: list[Any]) -> Any:
        if self._is_list or not self._key_columns:
            return len(rows)
        keys = [row[column] for row in rows for column in self._key_columns]
        # True equals 1, but only one of them is a key.
        return (*keys, *map(type, keys))

    def learn(self, rows: list[Any], positions: dict[Key, int]) -> None:
        if len(self._layouts) < _MOST_LAYOUTS and len(rows) == len(positions) <= 100:
            with suppress(KeyError, TypeError):
                self._layouts.setdefault(self._layout(rows), (positions, object()))

    def bind(self, rows: list[Any], facts: Facts) -> object:
        """Gives the token of the layout."""
        positions, token = self._layouts[self._layout(rows)]
        facts.rows[self._name] = positions
        if self._is_list:
            known = self._columns[self._name][1].remembered
            facts.cells[self._name] = {key: known[type(written := rows[at])][written] for key, at in positions.items()}
            return token
        cells, first = facts.cells, rows[0]
        even = sum(map(len, rows)) == len(first) * len(rows)
        for column in first if even else {column: None for row in rows for column in row}:
            if column not in self._key_columns:
                name, reader = self._columns[column]
                known = reader.remembered
                cells[name] = {
                    key: known[type(written := rows[at][column])][written]
                    for key, at in positions.items()
                    if even or column in rows[at]
                }
        return token

    def write(self, rows: list[Any], facts: Facts, writer: OutlineWriter) -> None:
        """Of rows that it has bound."""
        positions = facts.rows.get(self._name, {})
        if self._is_list:
            writer.readings(*self._columns[self._name], positions)
        else:
            writer.table(rows, self._key_columns, self._columns, positions)


class QuickBinder:
    def __init__(
        self, known: Declarations, singles: Mapping[str, ScalarReader], tables: Mapping[str, QuickTable]
    ) -> None:
        self._known = known
        self._singles = singles
        self._tables = tables
        self._seen: dict[Hashable, int] = {}
        self._by_outline: dict[Hashable, OutlineBinder] = {}

    def bind(self, document: Document) -> Facts | None:
        data = document.data
        if type(data) is not dict or document.problems:
            return None
        outline = (*data, *[len(written) for written in data.values() if type(written) is list])
        binder = self._by_outline.get(outline)
        try:
            facts = binder and binder(document)
        except (KeyError, TypeError, ValueError):
            facts = None
        if facts is None and (facts := self._looked_up(document)) and binder is None:
            self._count(outline, facts)
        return facts

    def _looked_up(self, document: Document) -> Facts | None:
        facts = Facts(self._known, document)
        singles, tables, values, layouts = self._singles, self._tables, facts.values, []
        try:
            for name, written in document.data.items():
                if name in singles:
                    values[name] = singles[name].remembered[type(written)][written]
                elif name in tables and type(written) is list:
                    if written:
                        layouts.append(tables[name].bind(written, facts))
                elif name in ("name", "id") and type(written) is str and written.isprintable():
                    setattr(facts, name, written.strip() or None)
                else:
                    return None
        except (KeyError, TypeError):
            return None
        facts.layout = tuple(layouts)
        return facts

    def _count(self, outline: Hashable, facts: Facts) -> None:
        if len(self._seen) >= _MOST_LAYOUTS:
            self._seen.clear()
        seen = self._seen[outline] = self._seen.get(outline, 0) + 1
        if seen >= SEEN_BEFORE_WRITING and len(self._by_outline) < _MOST_OUTLINES:
            from .outline_binder import OutlineWriter

            writer = OutlineWriter()
            for name, written in facts.document.data.items():
                if name in self._singles:
                    writer.single(name, self._singles[name])
                elif name in self._tables and type(written) is list:
                    self._tables[name].write(written, facts, writer)
                else:
                    writer.label(name)
            self._by_outline[outline] = writer.binder(facts)
