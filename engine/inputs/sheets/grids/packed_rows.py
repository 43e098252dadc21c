"""Holding the rows of a workbook in a small part of the memory that they would take as objects."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Iterator

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from .grid import Row, SheetName, too_many_columns

_CELLS_IN_A_BLOCK = 30_000


class Allowance:
    """What is left of the limits on one workbook. A small file can name a far cell, or one long text many times."""

    def __init__(self) -> None:
        self.cells = limits.WORKBOOK_CELLS
        self.characters = limits.WORKBOOK_CHARACTERS


def too_much_text(place: Place) -> InputError:
    message = Text(
        f"セルの文字数の合計が上限の {limits.WORKBOOK_CHARACTERS} を超えています。"
        "繰り返されている長い文章を消すか、分割してください。",
        f"The cells hold more than the limit of {limits.WORKBOOK_CHARACTERS} characters in all. "
        "Delete long text that is repeated, or split the file.",
    )
    return InputError(Problem("too-large", message, place))


class PackedRows:
    def __init__(self, name: SheetName, allowance: Allowance) -> None:
        self._name = name
        self._allowance = allowance
        self._blocks: list[bytes] = []
        self._loose: list[Row] = []
        self._loose_cells = 0
        self._last = 0

    def add(self, row: Row, characters: int) -> None:
        """Raises InputError past a limit, and ValueError for a row that is out of order."""
        allowance = self._allowance
        allowance.cells -= len(row.cells)
        allowance.characters -= characters
        if len(row.cells) > limits.SHEET_COLUMNS:
            raise too_many_columns(self._name, row.number)
        if allowance.cells < 0 or row.number > limits.LEDGER_ROWS:
            message = Text(
                f"使用範囲が上限（{limits.LEDGER_ROWS} 行、{limits.WORKBOOK_CELLS} セル）を超えています。"
                "離れた所にある値を消すか、分割してください。",
                f"The used range is over the limit of {limits.LEDGER_ROWS} rows or {limits.WORKBOOK_CELLS} cells. "
                "Delete stray values, or split the file.",
            )
            raise InputError(Problem("too-large", message, self._name.place(row.number)))
        if allowance.characters < 0:
            raise too_much_text(self._name.place(row.number))
        if row.number <= self._last:
            raise ValueError(row.number)
        if row.number > self._last + 1:
            self._loose.append(Row(self._last + 1, []))
        self._last = row.number
        self._loose.append(row)
        self._loose_cells += len(row.cells) + characters // 100
        if self._loose_cells > _CELLS_IN_A_BLOCK:
            self.pack()

    def pack(self) -> None:
        self._blocks.append(zlib.compress(pickle.dumps(self._loose), 1))
        self._loose, self._loose_cells = [], 0

    def __iter__(self) -> Iterator[Row]:
        for block in self._blocks:
            yield from pickle.loads(zlib.decompress(block))
        yield from self._loose
