"""The sheets of an xlsx file, with merged cells filled in and doubtful cells marked."""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ...source import Source
from ...values.as_shown import float_text
from ...values.bad_values import BadValue
from .grid import TOP_ROWS, Grid, Row, SheetName
from .workbook_scan import Marks, NotAWorkbook, scan

_NO_VALUE = Text(
    "数式の計算結果が保存されていません。Excel で開いて上書き保存してください。",
    "This formula has no stored value. Open the file in Excel and save it again.",
)


def workbook_grids(source: Source) -> list[Grid]:
    import python_calamine

    data = source.read(limits.WORKBOOK_BYTES)
    try:
        marks = scan(data, source.name)
        with python_calamine.load_workbook(io.BytesIO(data)) as book:
            titles = [title for title in book.sheet_names if title in marks]
            return [
                _grid(SheetName(source.name, title), book.get_sheet_by_name(title), marks[title]) for title in titles
            ]
    except BaseException as error:
        # A panic in the Rust reader arrives as a BaseException, of a class that cannot be imported.
        if (
            not isinstance(error, NotAWorkbook | python_calamine.CalamineError | ValueError | OverflowError)
            and type(error).__name__ != "PanicException"
        ):
            raise
        message = Text(
            "xlsx として読めません。壊れているか、パスワード付きか、古い形式です。"
            "Excel で xlsx として保存し直してください。",
            "This cannot be read as xlsx: it is damaged, has a password, or is in an older format. "
            "Save it again from Excel as xlsx.",
        )
        raise InputError(Problem("not-a-workbook", message, Place(source.name))) from None


def _grid(name: SheetName, sheet: Any, marks: Marks) -> Grid:
    grid: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    grid += ([] for _ in range(marks.rows - len(grid)))
    for row in grid:
        row += [""] * (marks.columns - len(row))
    for row_at, column in marks.percentages:
        if isinstance(grid[row_at][column], float | int):
            # What the user sees is 0.15%, whatever the cell holds. A field in per cent must not read 0.0015.
            grid[row_at][column] = f"{float_text(grid[row_at][column] * 100)}%"
    for row_at, column in marks.uncomputed:
        grid[row_at][column] = BadValue("no-stored-value", _NO_VALUE)
    for (row_at, column), shown in marks.errors.items():
        message = Text(
            f"セルがエラー（{shown}）です。数式を直してください。",
            f"The cell shows an error ({shown}). Correct its formula.",
        )
        grid[row_at][column] = BadValue("cell-error", message, shown)
    spans = set()
    budget = len(grid) * marks.columns
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top < len(grid) and left < marks.columns:
            rows = range(top, min(bottom + 1, len(grid)))
            if (budget := budget - len(rows)) < 0:
                raise NotAWorkbook
            for row_at in rows:
                grid[row_at][left] = grid[top][left]
            if top < TOP_ROWS:
                spans |= {(top + 1, column) for column in range(left + 1, min(right + 1, marks.columns))}

    def rows_of() -> Iterator[Row]:
        return (Row(number, cells) for number, cells in enumerate(grid, 1))

    return Grid(name, rows_of, lambda: len(grid), frozenset(spans))
