"""Typed facts back to plain data, which reads again as exactly the same facts."""

from __future__ import annotations

from typing import Any

from ...core.numbers import Fraction, exact_text
from ...core.values import Key, NamedKey, Value, as_value
from ...core.version import BUILDING_FORMAT
from ...language.definitions import Dimension, Field, InputTable
from ...language.facts import Facts


def plain_value(value: Value | int, declared: Field | None = None) -> bool | int | float | str:
    """A number stays a number where JSON holds it exactly, and is text such as `1/3284` where it does not."""
    if isinstance(value, NamedKey):
        return value.text
    if isinstance(declared, Dimension) and declared.in_series(value):
        return str(declared.key(as_value(value)))
    if isinstance(value, bool | int | str):
        return value
    if not isinstance(value, Fraction):
        return value.isoformat()[: 7 if declared and declared.kind == "month" else 10]
    text = exact_text(value)
    if value.denominator == 1 and len(text) < 16:
        return value.numerator
    return float(text) if "/" not in text and repr(float(text)) == text and len(text) <= 16 else text


def plain_data(facts: Facts) -> dict[str, Any]:
    known = facts.declarations
    data: dict[str, Any] = {"format": BUILDING_FORMAT}
    if facts.name is not None:
        data["name"] = facts.name
    if facts.id is not None:
        data["id"] = facts.id
    for name in known.order:
        if name in facts.values:
            data[name] = plain_value(facts.values[name], known.inputs[name])
        elif facts.rows.get(name):
            data[name] = _rows(known.tables[name], facts)
    return data


def _rows(table: InputTable, facts: Facts) -> list[Any]:
    """A blank keeps its place wherever rows are told apart by their number."""
    known, keys = facts.declarations, facts.rows[table.name]
    rows: dict[Key, Any]
    if table.is_list:
        rows = {key: plain_value(it, known.inputs[table.name]) for key, it in facts.cells.get(table.name, {}).items()}
    else:
        columns = known.columns(table.name)
        rows = {
            key: {known.dimensions[dim].column: plain_value(part) for dim, part in zip(table.keys, key, strict=False)}
            | {it.column: plain_value(value, it) for it in columns if (value := facts.get(it.name, key)) is not None}
            for key in keys
        }
    if not table.is_list and not table.repeats:
        return list(rows.values())
    by_position = {keys[key]: row for key, row in rows.items()}
    return [by_position.get(position) for position in range(max(by_position, default=-1) + 1)]
