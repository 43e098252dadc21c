"""A file of many buildings: JSON Lines, or a sheet with one building to a row."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ..core import limits
from ..core.problems import InputError, Place, Problem
from ..core.text import Text
from ..language.declarations import Declarations
from .names import top_names
from .sheets.buildings.book import Book
from .sheets.buildings.row_decoder import LineDecoder, Raw, Record
from .sheets.columns.roles import matched
from .sheets.grids.csv_grid import csv_grid
from .sheets.grids.workbook import workbook_grids
from .sheets.vocabulary.headings import Headings
from .source import JSON_LINES, LEDGERS, WORKBOOKS, Source

GUIDE_SHEET = Text("説明", "guide")
"""The sheet that `new` writes only to help."""


class Ledger(NamedTuple):
    rows: Callable[[], Iterator[Raw]]
    decoder: Callable[[Raw], Record]
    notes: list[Problem]
    """On how the file was read. Reading the rows may add to them."""
    size: Callable[[], int]
    """About how many buildings it holds."""


def open_ledger(source: Source, known: Declarations) -> Ledger:
    if source.suffix in JSON_LINES:
        return Ledger(
            lambda: _limited(_json_lines(source), source),
            LineDecoder(source.name, top_names(known)),
            [],
            source.count_lines,
        )
    if source.suffix not in LEDGERS:
        message = Text(
            "台帳は .jsonl、.csv、.xlsx のどれかです。1棟のファイルには taishin score を使ってください。",
            'A ledger is .jsonl, .csv or .xlsx. For a file of one building, use "taishin score".',
        )
        raise InputError(Problem("unknown-format", message, Place(source.name)))
    headings = Headings(known)
    if source.suffix in WORKBOOKS:
        grids = [grid for grid in workbook_grids(source) if grid.name.title not in GUIDE_SHEET]
    else:
        grids = [csv_grid(source, lambda text: bool(headings.find(text.strip())))]
    found = matched(grids, headings, source.name)
    book = Book(*found, known)
    return Ledger(lambda: _limited(book.rows(), source), book.decoder, book.notes, found.main.size)


def _json_lines(source: Source) -> Iterator[Raw]:
    return (Raw(number, line) for number, line in enumerate(source.lines(), 1) if not line.isspace())


def _limited(rows: Iterator[Raw], source: Source) -> Iterator[Raw]:
    yield from islice(rows, limits.LEDGER_ROWS)
    if next(rows, None):
        message = Text(
            f"行数が上限の {limits.LEDGER_ROWS} を超えています。分割してください。",
            f"The ledger is over the limit of {limits.LEDGER_ROWS} rows. Split it.",
        )
        raise InputError(Problem("too-large", message, Place(source.name)))
