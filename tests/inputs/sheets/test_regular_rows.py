"""A row that is taken out of the XML reads as it does when it is parsed."""

import io
import zipfile
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from taishin import InputError
from taishin.inputs.sheets.grids.regular_rows import RegularRows
from taishin.inputs.sheets.grids.workbook import workbook_grids
from taishin.inputs.source import Source

FORMATS = [{}, {"bold": True}, {"font_strikeout": True}]
FORMATS += ({"num_format": it} for it in ("0.00", '0.0"mm"', "0%", "yyyy/m/d", ";;;", "@"))
SHEET = "xl/worksheets/sheet1.xml"


def workbook(rows, styles=(), hidden=()):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet, formats = book.add_worksheet(), [book.add_format(it) for it in FORMATS]
        for number, row in enumerate(rows):
            sheet.set_row(number, options={"hidden": number in hidden})
            for at, value in enumerate(row):
                sheet.write(number, at, value, formats[styles[at]] if styles else None)
    return file.getvalue()


def read(data):
    try:
        return [list(grid.rows()) for grid in workbook_grids(Source("a.xlsx", data))]
    except InputError as error:
        return [problem.code for problem in error.problems]


def both_ways(data):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(RegularRows, "emptied", lambda self, blocks: blocks)
        parsed = read(data)
    return repr(read(data)), repr(parsed)


def test_a_ledger_s_rows_are_taken_out_across_the_blocks(monkeypatch):
    taken, cells_of = [], RegularRows.cells_of
    monkeypatch.setattr(RegularRows, "cells_of", lambda *it: taken.append(cells_of(*it)) or taken[-1])
    rows = [[f"第{number}", number / 10, None, 45_000] for number in range(1, 1_001)]
    [found] = read(workbook(rows, [0, 3, 1, 6]))
    assert [row.cells for row in found] == [[name, value, "", date(2023, 3, 15)] for name, value, _, _ in rows]
    assert sum(cells is not None for cells in taken) > 990


VALUES = st.sampled_from([None, 0, 1, 2, -1.5, 1e-7, 45_000, "a", " ", "1", "=1+1", True, False])


@settings(max_examples=60)
@given(
    st.lists(st.lists(VALUES, max_size=3), max_size=8),
    st.tuples(*[st.integers(0, len(FORMATS) - 1)] * 3),
    st.sets(st.integers(0, 7)),
)
def test_any_rows_in_any_formats(rows, styles, hidden):
    quick, parsed = both_ways(workbook(rows, styles, hidden))
    assert quick == parsed


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("office_files/*.xlsx")), ids=lambda it: it.name)
def test_the_office_files(path):
    quick, parsed = both_ways(path.read_bytes())
    assert quick == parsed


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b'<row r="2"', b'<!-- <row r="9"><c r="A9"><v>9</v></c></row> --><row r="2"'),
        (b'<row r="2"', b'<row r="2" taishin-cells="1"'),
        (b'r="B2"', b'r="B3"'),
        (b'r="B2"', b'r="B12"'),
        (b'r="B2"', b'r="A2"'),
        (b'r="B2"', b'r="ZZZ2"'),
        (b"<v>4</v>", b"<v>-</v>"),
        (b"<v>4</v>", b"<v>4<v>"),
        (b'r="B2"', b'r="B2" t="s"'),
    ],
)
def test_rows_that_only_look_regular(old, new):
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook([[1, 2], [3, 4], [5, 6]]))) as book, zipfile.ZipFile(changed, "w") as copy:
        assert old in book.read(SHEET)
        for name in book.namelist():
            copy.writestr(name, book.read(name).replace(old, new) if name == SHEET else book.read(name))
    quick, parsed = both_ways(changed.getvalue())
    assert quick == parsed
