"""The values alone of an xls file that the stricter reader refuses, as it does some that other programs write."""

from __future__ import annotations

import io
from typing import Any

from ....core.problems import Place, Problem
from ....core.text import Text
from .archive import NotAWorkbook
from .grid import Grid, Merge, Row, SheetName, merged_down
from .packed_rows import Allowance, PackedRows

_UNSEEN = Text(
    "この xls では、取り消し線、非表示の行と列、表示形式の単位や％、エラーのセルを確認できません。"
    "使っている場合は、xlsx で保存し直してください。",
    "In this xls file, struck-out text, hidden rows and columns, units and percentages in number formats, "
    "and cells with errors cannot be seen. If it has any, save it as xlsx.",
)


def xls_values(data: bytes, file: str) -> list[Grid]:
    import python_calamine as calamine

    allowance = Allowance()
    try:
        with calamine.load_workbook(io.BytesIO(data)) as book:
            return [
                _grid(SheetName(file, sheet.name), book.get_sheet_by_name(sheet.name), allowance)._replace(
                    hidden=sheet.visible != calamine.SheetVisibleEnum.Visible
                )
                for sheet in book.sheets_metadata
                if sheet.typ == calamine.SheetTypeEnum.WorkSheet
            ]
    except BaseException as error:
        # A panic in the Rust reader arrives as a BaseException, of a class that cannot be imported.
        if isinstance(error, calamine.CalamineError) or type(error).__name__ == "PanicException":
            raise NotAWorkbook from None
        raise


def _grid(name: SheetName, sheet: Any, allowance: Allowance) -> Grid:
    rows = PackedRows(name, allowance)
    for number, cells in enumerate(sheet.iter_rows() if sheet.start else (), 1):
        # The reader gives rows from the first of the sheet, but columns from the first that is used.
        cells = [""] * sheet.start[1] + cells
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows.add(Row(number, cells), sum(len(cell) for cell in cells if type(cell) is str))
    rows.pack()
    merges = [
        Merge(top + 1, bottom + 1, left, right) for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
    ]
    return Grid(
        name, lambda: merged_down(rows, merges), merges, notes=(Problem("unseen-formats", _UNSEEN, Place(name.file)),)
    )
