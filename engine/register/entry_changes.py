"""What differs between two states of a building, in the words of its form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any, NamedTuple

from ..core.numbers import Fraction, exact_text
from ..core.text import Text, join, plain
from ..inputs.places import place_labels
from ..language.definitions import Field, InputTable
from ..language.phrases import say_key, say_unit, say_value
from .contents import Content
from .entry_reader import EntryReader, Unread

_NAME = Text("名称", "Name")
_DRAWING = Text("図面", "Drawing")


class Change(NamedTuple):
    field: str
    """`readings[2].depth`, as a problem names it."""
    label: Text
    before: Text | None
    """None for a blank."""
    after: Text | None


def changes(before: Content, after: Content, reader: EntryReader) -> list[Change]:
    """Only what changed in meaning: 3.0 to 3 is none."""
    old, new = (reader.meaning(it.entries, it.carried) for it in (before, after))
    known = reader.known
    found: list[Change] = []
    for name in (name for name in {**new, **old} if old.get(name) != new.get(name)):
        if table := known.tables.get(name):
            compare = _readings if table.is_list else _rows
            found += compare(table, old.get(name, []), new.get(name, []), reader)
        else:
            declared = known.inputs.get(name)
            label = declared.title if declared else _NAME if name == "name" else plain(name)
            found.append(Change(name, label, _said(old.get(name), declared), _said(new.get(name), declared)))
    found += (Change("drawings", _DRAWING, plain(it.name), None) for it in before.drawings if it not in after.drawings)
    found += (Change("drawings", _DRAWING, None, plain(it.name)) for it in after.drawings if it not in before.drawings)
    return found


def _said(value: Any, declared: Field | None) -> Text | None:
    if value is None:
        return None
    if declared is None or isinstance(value, Unread):
        return plain(str(value))
    if isinstance(value, Fraction) and not declared.choices:
        # In full, since two figures that differ must not look the same.
        is_ratio = declared.display == "reciprocal" and value.numerator == 1 and value != 1
        return join([str(value) if is_ratio else exact_text(value), say_unit(declared.unit)], " ", " ")
    return say_value(value, declared)


def _readings(table: InputTable, old: list[Any], new: list[Any], reader: EntryReader) -> Iterator[Change]:
    declared, places = reader.known.inputs[table.name], dict(enumerate(place_labels(table), 1))
    for number, (before, after) in enumerate(zip_longest(old, new), 1):
        if before != after:
            label = join([declared.title, places.get(number, f"No.{number}")], " ", " ")
            yield Change(f"{table.name}[{number}]", label, _said(before, declared), _said(after, declared))


def _rows(table: InputTable, old: list[Any], new: list[Any], reader: EntryReader) -> Iterator[Change]:
    known = reader.known
    fields = known.fields(table)
    keys = [known.dimensions[key].column for key in table.keys]
    before, after = _by_key(old, keys), _by_key(new, keys)
    anything = False
    for (key, count), (number, _) in {**before, **after}.items():
        was, now = (side.get((key, count), (0, {}))[1] for side in (before, after))
        row = join([_key_said(key, table, reader), f"No.{count}" if table.repeats or count > 1 else ""], " ", " ")
        columns = [column for column in {**now, **was} if was.get(column) != now.get(column)]
        for column in [it for it in columns if it not in keys] or columns:
            declared = fields.get(column)
            label = join([table.title, row, declared.title if declared else column], " ", ", ")
            said = _said(was.get(column), declared), _said(now.get(column), declared)
            anything = True
            yield Change(f"{table.name}[{number}].{column}", label, *said)
    if not anything:
        yield Change(table.name, table.title, None, Text("行の順序を変更", "rows reordered"))


def _by_key(rows: list[Any], keys: list[str]) -> dict[tuple[tuple[Any, ...], int], tuple[int, dict[str, Any]]]:
    """By its keys and its turn among the rows that share them, so that a new row does not shift all the others."""
    found = {}
    seen = Counter[tuple[Any, ...]]()
    for number, row in enumerate(rows, 1):
        cells = row if isinstance(row, dict) else {"": row}
        key = tuple(map(cells.get, keys))
        seen[key] += 1
        found[key, seen[key]] = number, cells
    return found


def _key_said(key: tuple[Any, ...], table: InputTable, reader: EntryReader) -> Text:
    if any(part is None or isinstance(part, Unread) for part in key):
        return join(("?" if part is None else str(part) for part in key), " ", ", ")
    dimensions = reader.known.dimensions
    return say_key(
        tuple(dimensions[dim].key(it) for dim, it in zip(table.keys, key, strict=True)), table.keys, reader.known
    )
