"""A table: its header, the rows under it, and what stands about it that is not data."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..grids.grid import Row, SheetName
from .header import Header


class Aside(NamedTuple):
    """A cell that tells what its row is, where that row is not data."""

    kind: Literal["title", "note", "total"]
    row: int
    columns: range
    """Several, where it is merged across them."""
    text: str


class Table(NamedTuple):
    name: SheetName
    header: Header
    body: Iterable[Row]
    """It can be gone through more than once. Ditto marks are replaced by what they stand for."""
    size: int
    asides: tuple[Aside, ...] = ()
    unheaded: frozenset[int] = frozenset()
    """The columns that hold something under no heading."""
    hidden_columns: frozenset[int] = frozenset()
