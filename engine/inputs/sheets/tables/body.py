"""The rows of a table, read from the grid as they are wanted."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import chain

from ....core.text import Text
from ...values.bad_values import BadValue
from ..grids.grid import Row, is_empty

_AS_ABOVE = ("同上", "上に同じ", "上と同じ", "↑")
_AS_BEFORE = ("〃", "″", "”", '"', "＂", "々", "仝", "同", "ditto")
_AS_LEFT = ("同左", "左に同じ", "左と同じ", "←")
_DITTOS = frozenset((*_AS_ABOVE, *_AS_BEFORE, *_AS_LEFT))
_NOTHING_TO_REPEAT = Text(
    "「{mark}」がどの値を指すのか決められません。値を記入してください。",
    'It is not clear which value "{mark}" stands for. Enter the value itself.',
)


def is_ditto(cell: object) -> bool:
    return type(cell) is str and "".join(cell.split()) in _DITTOS


class Cursor:
    """Lets the tables of one grid be read in turn in a single pass over it."""

    def __init__(self, rows: Callable[[], Iterator[Row]]) -> None:
        self._rows = rows
        self._paused: tuple[Row, Iterator[Row]] | None = None

    def between(self, first: int, last: int) -> Iterator[Row]:
        paused, self._paused = self._paused, None
        resumes = paused is not None and paused[0].number <= first
        rows = paused[1] if paused and resumes else self._rows()
        for row in chain(paused[:1] if paused and resumes else (), rows):
            if row.number > last:
                self._paused = row, rows
                return
            if row.number >= first:
                yield row


@dataclass(frozen=True)
class Body:
    cursor: Cursor
    first: int
    last: int
    passed_over: Collection[int]
    has_dittos: bool
    transposed: bool

    def __iter__(self) -> Iterator[Row]:
        above = Row(0, [])
        for row in self.cursor.between(self.first, self.last):
            if row.number not in self.passed_over and not is_empty(row):
                above = _without_dittos(row, above, self.transposed) if self.has_dittos else row
                yield above


def _without_dittos(row: Row, above: Row, transposed: bool) -> Row:
    """On a sheet read on its side, a mark that gives no direction could point either way."""
    upward = _AS_LEFT if transposed else (*_AS_ABOVE, *_AS_BEFORE)
    leftward = _AS_ABOVE if transposed else _AS_LEFT
    cells, marks = list(row.cells), dict(row.marks)
    for at, cell in enumerate(cells):
        if is_ditto(cell):
            mark = "".join(cell.split())
            source, column = (above, at) if mark in upward else (Row(0, cells, marks), at - 1)
            value = (
                source.cells[column] if (mark in upward or mark in leftward) and 0 <= column < len(source.cells) else ""
            )
            cells[at] = value if value != "" else BadValue("ambiguous", _NOTHING_TO_REPEAT.fill(mark=mark), mark)
            if column in source.marks and value != "":
                marks[at] = source.marks[column]
    return row._replace(cells=cells, marks=marks)
