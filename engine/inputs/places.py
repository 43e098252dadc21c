"""Readings that are given by the names of their places."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from ..core.text import Text, excerpt, join
from ..language.definitions import InputTable
from .names import Names


@lru_cache(maxsize=200)
def _names(table: InputTable) -> Names:
    return Names({str(it.value): [*(it.label or ()), *it.aliases] for it in table.spots})


def place_number(table: InputTable, written: str) -> int | None:
    """From 1."""
    names = _names(table)
    name = names.find(written)
    return None if name is None else names.names.index(name) + 1


def place_labels(table: InputTable) -> list[Text]:
    return [it.label or Text(str(it.value), str(it.value)) for it in table.spots]


def rows_of(table: InputTable, value: Any) -> list[Any]:
    """What is written for a list or a table, as a list. Readings by place are put in order, if every place is clear."""
    if isinstance(value, list):
        return value
    if not isinstance(value, dict) or not table.spots or misplaced(table, value):
        return [value]
    by_number = {place_number(table, str(place)) or 0: reading for place, reading in value.items()}
    return [by_number.get(number + 1) for number in range(max(by_number, default=0))]


def misplaced(table: InputTable, readings: dict[Any, Any]) -> Text | None:
    """What to say of a place that the list does not have, or that is given twice."""
    seen: set[int | None] = {None}
    for written in map(str, readings):
        if (number := place_number(table, written)) in seen:
            message = Text(
                "部位「{written}」は、この項目にないか、重複しています。部位: {places}",
                'The place "{written}" is unknown or repeated. The places are: {places}',
            )
            return message.fill(written=excerpt(written), places=join(place_labels(table)))
        seen.add(number)
    return None
