"""Which column of a table gives which input."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..grids.grid import SheetName


class Slot(NamedTuple):
    """A column, and the unit that its heading gives."""

    at: int
    unit: str | None = None


class TableSheet(NamedTuple):
    """A further sheet, which holds the rows of one table or the readings of one list."""

    name: SheetName
    table: str
    columns: dict[str, Slot]
    readings: tuple[Slot, ...] = ()


@dataclass
class Layout:
    """For a table with one building to a row."""

    sheet: SheetName
    singles: dict[str, Slot] = field(default_factory=dict)
    lists: dict[str, list[Slot]] = field(default_factory=dict)
    tables: list[tuple[str, dict[str, str], dict[str, Slot]]] = field(default_factory=list)
    """One entry for each row of a table in numbered columns: its stated keys, and its columns."""
    key_columns: frozenset[tuple[str, str]] = frozenset()
    carried: dict[str, int] = field(default_factory=dict)
    answers: dict[int, frozenset[str]] = field(default_factory=dict)
    """By column, the words that are among its choices though they would be a blank elsewhere."""
