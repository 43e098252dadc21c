"""Code that binds the documents of one outline: the same entries, with the same rows and columns, in the same order.

It does what the quick binder did with one such document, without the loops. So it too only looks values up, and
gives up at anything that differs or is new. No text from a file enters the source except through `repr`.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeAlias

from ...core.document import Document
from ...core.values import Key
from ...language.facts import Facts
from ..values.scalar_reader import ScalarReader

OutlineBinder: TypeAlias = Callable[[Document], Facts | None]
"""Raises KeyError, TypeError or ValueError, or gives None, for a document that it does not fit."""


class OutlineWriter:
    """Is told of each entry of a document in turn."""

    def __init__(self) -> None:
        self._namespace: dict[str, Any] = {"__builtins__": {"len": len, "type": type}}
        self._entries: list[str] = []
        self._lines: list[str] = []
        self._labels = {"name": "None", "id": "None"}
        self._values: list[str] = []
        self._cells: list[str] = []

    def single(self, name: str, reader: ScalarReader) -> None:
        self._values.append(f"{name!r}: {self._looked_up(reader, self._entry())}")

    def label(self, name: str) -> None:
        entry = self._entry()
        self._require(f"type({entry}) is {self._held(str)} and {entry}.isprintable()")
        self._labels[name] = f"{entry}.strip() or None"

    def readings(self, name: str, reader: ScalarReader, positions: Mapping[Key, int]) -> None:
        items = self._items(len(positions))
        self._column(name, {key: self._looked_up(reader, items[at]) for key, at in positions.items()})

    def table(
        self,
        rows: list[dict[str, Any]],
        key_columns: Collection[str],
        columns: Mapping[str, tuple[str, ScalarReader]],
        positions: Mapping[Key, int],
    ) -> None:
        items = self._items(len(rows))
        for item, row in zip(items, rows, strict=True):
            # With every column that it should have, a row of the same length has no other.
            keys = (self._is_same(f"{item}[{column!r}]", row[column]) for column in key_columns)
            self._require(" and ".join([f"len({item}) == {len(row)}", *keys]))
        for column in {column: None for row in rows for column in row if column not in key_columns}:
            name, reader = columns[column]
            filled = {key: f"{items[at]}[{column!r}]" for key, at in positions.items() if column in rows[at]}
            self._column(name, {key: self._looked_up(reader, cell) for key, cell in filled.items()})

    def binder(self, like: Facts) -> OutlineBinder:
        """`like` is what the document came to."""
        parts = [self._held(like.declarations), "document", *self._labels.values()]
        parts += (f"{{{', '.join(entries)}}}" for entries in (self._values, self._cells))
        parts += [f"{self._held(dict(like.rows))}.copy()", f"layout={self._held(like.layout)}"]
        body = [
            f"[{', '.join(self._entries)}] = document.data.values()",
            *self._lines,
            f"return {self._held(Facts)}({', '.join(parts)})",
        ]
        exec(compile("\n ".join(["def bind(document):", *body]), "<outline>", "exec"), self._namespace)
        bind: OutlineBinder = self._namespace["bind"]
        return bind

    def _held(self, value: object) -> str:
        name = f"c{len(self._namespace)}"
        self._namespace[name] = value
        return name

    def _entry(self) -> str:
        self._entries.append(f"e{len(self._entries)}")
        return self._entries[-1]

    def _items(self, count: int) -> list[str]:
        entry = self._entry()
        items = [f"{entry}_{number}" for number in range(count)]
        self._require(f"type({entry}) is {self._held(list)}")
        self._lines.append(f"[{', '.join(items)}] = {entry}")
        return items

    def _require(self, condition: str) -> None:
        self._lines.append(f"if not ({condition}): return None")

    def _is_same(self, code: str, written: object) -> str:
        # True equals 1, but only one of them is a key.
        return f"type(w := {code}) is {self._held(type(written))} and w == {self._held(written)}"

    def _looked_up(self, reader: ScalarReader, code: str) -> str:
        return f"{self._held(reader.remembered)}[type(w := {code})][w]"

    def _column(self, name: str, cells: Mapping[Key, str]) -> None:
        if cells:
            self._cells.append(f"{name!r}: {{{', '.join(f'{self._held(key)}: {it}' for key, it in cells.items())}}}")
