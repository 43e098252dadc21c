"""A building as a form holds it: under the inputs' own names, as text, with bad and unknown entries kept."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ...core.document import Document, scalar_text
from ...core.problems import InputError
from ...core.values import Value
from ...language.declarations import Declarations
from ...language.definitions import Field
from ..names import Names, column_names, top_names
from ..places import rows_of
from ..values.as_shown import cell_text
from ..values.bad_values import Assumed, BadValue
from ..values.scalar_reader import ScalarReader
from .binder import Binder
from .plain_data import plain_value

_Convert = Callable[[Any, Field], Any]
_UNEDITABLE = ("wrong-shape", "duplicate-key", "newer-format", "too-large")


def as_entered(document: Document, binder: Binder) -> dict[str, Any]:
    """Raises InputError for a fault that a form could not show, and so would hide."""
    problems = binder.bind(document).problems
    if hidden := [it for it in problems if it.code in _UNEDITABLE or it in document.problems]:
        raise InputError(hidden)
    return _converted(document.data, binder.known, _as_text)


def as_typed(data: Mapping[str, Any], known: Declarations) -> dict[str, Any]:
    """Numbers as numbers, wherever they can be read."""
    return _converted(data, known, lambda value, field: _plain(value, field, otherwise=value))


def _converted(data: Mapping[str, Any], known: Declarations, convert: _Convert) -> dict[str, Any]:
    found = {}
    for name, value in _renamed(data, top_names(known)).items():
        table = known.tables.get(name)
        rows = rows_of(table, value) if table else []
        if table and table.is_list:
            found[name] = [convert(it, known.inputs[name]) for it in rows]
        elif table:
            fields, names = known.fields(table), column_names(table, known)
            found[name] = [
                {
                    key: convert(cell, fields[key]) if key in fields else _untouched(cell)
                    for key, cell in _renamed(row, names).items()
                }
                for row in rows
                if isinstance(row, dict)
            ]
        else:
            found[name] = convert(value, known.inputs[name]) if name in known.inputs else _untouched(value)
    return found


def _renamed(entries: Mapping[str, Any], names: Names) -> dict[str, Any]:
    return {names.find(str(key)) or str(key): value for key, value in entries.items() if value not in (None, "", [])}


def _untouched(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _untouched(it) for key, it in value.items()}
    if isinstance(value, list):
        return [_untouched(it) for it in value]
    return value if value is None or isinstance(value, bool) else cell_text(value)


def _read(value: Any, field: Field) -> Value | None:
    try:
        return ScalarReader(field).read(value)
    except (BadValue, Assumed):
        return None


def _plain(value: Any, field: Field, otherwise: Any) -> Any:
    found = _read(value, field)
    return otherwise if found is None else plain_value(found, field)


def _as_text(value: Any, field: Field) -> str:
    """As it was written, unless it is a choice or would then read differently."""
    written = "" if value is None else cell_text(value)
    is_choice = bool(field.choices) or field.type == "boolean"
    if is_choice or _read(written, field) != _read(value, field):
        return scalar_text(_plain(value, field, otherwise=written))
    return written
