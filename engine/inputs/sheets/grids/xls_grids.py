"""The grids of an xls file, the format of Excel until 2003."""

from __future__ import annotations

import io
from itertools import pairwise
from typing import Any

from ....core.problems import InputError, Place, Remark
from ....core.text import Text
from .excel_styles import BUILT_IN, Style, as_shown
from .grid import Grid, Mark, Merge, Row, SheetName, merged_down
from .number_formats import error_cell, sections
from .packed_rows import Allowance, PackedRows
from .rich_text import Run
from .xls_values import xls_values

_EMPTY, _TEXT, _NUMBER, _DATE, _BOOLEAN, _ERROR, _BLANK = range(7)
_SUPERSCRIPT = 1
_UNSEEN = Text(
    "xls 形式では、条件付き書式による取り消し線は確認できません。",
    "In an xls file, what a conditional format strikes out cannot be seen.",
)


def xls_grids(data: bytes, file: str) -> list[Grid]:
    import xlrd

    try:
        options = {"formatting_info": True, "ragged_rows": True, "on_demand": True, "logfile": io.StringIO()}
        with xlrd.open_workbook(file_contents=data, **options) as book:
            styles, allowance = [_style(book, it) for it in book.xf_list], Allowance()
            grids = []
            for at, title in enumerate(book.sheet_names()):
                grids.append(_grid(SheetName(file, title), book.sheet_by_index(at), styles, allowance))
                book.unload_sheet(at)
            return grids
    except InputError:
        raise
    except Exception:
        # It meets a file that it cannot read with whichever error comes first.
        return xls_values(data, file)


def _style(book: Any, entry: Any) -> Style:
    written = book.format_map.get(entry.format_key)
    code = BUILT_IN.get(str(entry.format_key)) or (written and written.format_str) or ""
    return Style(sections(code), bool(book.font_list[entry.font_index].struck_out))


def _grid(name: SheetName, sheet: Any, styles: list[Style], allowance: Allowance) -> Grid:
    rows = PackedRows(name, allowance)
    for index in range(sheet.nrows):
        cells: list[Any] = []
        marks: dict[int, Mark] = {}
        for at, kind in enumerate(sheet.row_types(index)):
            if kind not in (_EMPTY, _BLANK):
                style = styles[sheet.cell_xf_index(index, at)]
                value, mark = as_shown(_value(sheet, index, at), style, bool(sheet.book.datemode))
                cells += [*[""] * (at - len(cells)), value]
                marks |= {at: mark} if mark else {}
        if cells:
            line = sheet.rowinfo_map.get(index)
            characters = sum(len(it) for it in (*cells, *(mark.struck for mark in marks.values())) if type(it) is str)
            rows.add(Row(index + 1, cells, marks, bool(line and line.hidden)), characters)
    rows.pack()
    merges = [Merge(top + 1, below, left, beyond - 1) for top, below, left, beyond in sheet.merged_cells]
    hidden = frozenset(at for at, column in sheet.colinfo_map.items() if column.hidden or not column.width)
    notes = (Remark("unseen-formats", _UNSEEN, Place(name.file)),)
    return Grid(name, lambda: merged_down(rows, merges), merges, bool(sheet.visibility), hidden, notes)


def _value(sheet: Any, index: int, at: int) -> Any:
    kind, value = sheet.cell_type(index, at), sheet.cell_value(index, at)
    if kind == _ERROR:
        from xlrd import error_text_from_code

        return error_cell(error_text_from_code.get(value, "#"))
    if kind == _BOOLEAN:
        return bool(value)
    if kind != _TEXT:
        return float(value)
    if not (changes := sheet.rich_text_runlist_map.get((index, at))):
        return value
    runs = [Run(value[: changes[0][0]])]
    for (start, number), (end, _) in pairwise([*changes, (len(value), None)]):
        font = sheet.book.font_list[number]
        runs.append(Run(value[start:end], bool(font.struck_out), font.escapement == _SUPERSCRIPT))
    return tuple(runs)
