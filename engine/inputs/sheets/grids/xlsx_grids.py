"""The grids of an xlsx file.

The libraries that read it fast see no formats, and hold a sheet's whole rectangle with a copy of each text.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
from datetime import datetime
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ....core.version import BUILDING_FORMAT
from ...wrong_files import a_report
from .archive import NotAWorkbook, local, pieces, whole
from .excel_styles import Style, as_shown
from .grid import Grid, Mark, Merge, Row, SheetName, merged_down, too_many_columns
from .number_formats import UNCOMPUTED, error_cell
from .packed_rows import Allowance, PackedRows
from .regular_rows import RegularRows
from .xlsx_styles import cell_styles, shared_texts, striking_conditions, text_in, unescaped

FORMAT_PROPERTY = "taishin format"
"""The custom property in which a workbook from `new` states its format. One without it is in the first."""

_DIGITS = "0123456789"
_TRUE = ("1", "true")
_RANGE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7}):([A-Za-z]{1,3})([0-9]{1,7})")
_LISTS = ("sheetData", "cols", "mergeCells", "hyperlinks", "dataValidations", "conditionalFormatting")
_REPORT_FOOTER = re.compile(r"· taishin [0-9]+\.")
_PLAIN = Style()
_CONDITIONAL = Text(
    "条件付き書式による取り消し線は判定できないため、線が付いて見える値も読みました。使わない値は消してください。",
    "Values that a conditional format strikes out are read, as the condition is not worked out. "
    "Delete those that should not count.",
)


def xlsx_grids(archive: zipfile.ZipFile, file: str) -> list[Grid]:
    _check_format(archive, file)
    book = whole(archive, "xl/workbook.xml")
    parts = {
        link.get("Id"): (link.attrib["Type"].rpartition("/")[2], _part(link.attrib["Target"]))
        for link in whole(archive, "xl/_rels/workbook.xml.rels")
    }
    reader = _Reader(archive, book, dict(parts.values()), file)
    grids = []
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        kind, part = parts.pop(next(value for key, value in sheet.items() if key.endswith("}id")))
        if kind == "worksheet":
            grid = reader.grid(SheetName(file, sheet.attrib["name"]), part)
            grids.append(grid._replace(hidden=sheet.get("state", "visible") != "visible"))
    if not grids:
        raise NotAWorkbook
    if reader.report_pages >= max(sum(not grid.hidden for grid in grids), 1):
        raise a_report(file)
    return grids


def _part(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _check_format(archive: zipfile.ZipFile, file: str) -> None:
    for stated in whole(archive, "docProps/custom.xml"):
        if stated.get("name") == FORMAT_PROPERTY and float("".join(stated.itertext())) > BUILDING_FORMAT:
            message = Text(
                "新しい形式のブックです。taishin を更新してください。",
                "This workbook is in a newer format. Upgrade taishin.",
            )
            raise InputError(Problem("newer-format", message, Place(file)))


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,9}", letters):
        raise NotAWorkbook
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _is_hidden(line: Element, size: str) -> bool:
    return line.get("hidden") in _TRUE or float(line.get(size, 1)) == 0


class _Reader:
    def __init__(self, archive: zipfile.ZipFile, book: Element, parts: dict[str, str], file: str) -> None:
        self._archive = archive
        styles = whole(archive, parts.get("styles", "xl/styles.xml"))
        self._styles, self._striking = cell_styles(styles), striking_conditions(styles)
        self._texts = shared_texts(archive, parts.get("sharedStrings", "xl/sharedStrings.xml"), file)
        # A library that cannot calculate stores 0 for every formula, and asks Excel to calculate on opening.
        self._stale = any(it.get("fullCalcOnLoad") in _TRUE for it in book.iterfind("{*}calcPr"))
        self._from_1904 = any(it.get("date1904") in _TRUE for it in book.iterfind("{*}workbookPr"))
        self._allowance = Allowance()
        self.report_pages = 0
        self._marks: dict[Mark, Mark] = {}

    def grid(self, name: SheetName, part: str) -> Grid:
        rows = PackedRows(name, self._allowance)
        merges: list[Merge] = []
        hidden: set[int] = set()
        notes: tuple[Problem, ...] = ()
        number = 0
        regular = RegularRows(self._texts, self._styles, self._from_1904, _column)
        for piece, _ in pieces(self._archive, part, lambda it: local(it) in _LISTS, regular.emptied):
            tag = local(piece)
            if tag == "row":
                number = int(piece.get("r") or number + 1)
                if taken := regular.cells_of(piece):
                    row, characters = Row(number, taken.values, {}, _is_hidden(piece, "ht")), taken.characters
                else:
                    row, characters = self._row(piece, number, name)
                if row.cells:
                    rows.add(row, characters)
                    number = row.number
            elif tag == "col" and _is_hidden(piece, "width"):
                first, last = int(piece.attrib["min"]), int(piece.attrib["max"])
                hidden.update(range(max(first, 1) - 1, min(last, limits.SHEET_COLUMNS)))
            elif tag == "mergeCell" and (found := _RANGE.fullmatch(piece.get("ref", ""))):
                merges.append(Merge(int(found[2]), int(found[4]), _column(found[1]), _column(found[3])))
                if len(merges) > limits.LEDGER_ROWS:
                    raise NotAWorkbook
            elif tag == "cfRule" and piece.get("dxfId") in self._striking:
                notes = (Problem("unseen-formats", _CONDITIONAL, name.whole),)
            elif tag == "headerFooter" and _REPORT_FOOTER.search("".join(piece.itertext())):
                self.report_pages += 1
        rows.pack()
        return Grid(name, lambda: merged_down(rows, merges), merges, False, frozenset(hidden), notes)

    def _row(self, line: Element, number: int, name: SheetName) -> tuple[Row, int]:
        """With the length of its text. Every cell of a ledger passes here, so a plain one takes no further call."""
        cells: list[Any] = []
        marks: dict[int, Mark] = {}
        styles, texts = self._styles, self._texts
        value_tag = line.tag[:-3] + "v"
        at, characters, last = -1, 0, None
        value: Any
        for cell in line:
            address = cell.get("r")
            at = _column(address.rstrip(_DIGITS)) if address else at + 1
            if not len(cell):
                continue
            stored, kind = cell[0], cell.get("t", "n")
            if stored.tag != value_tag or not stored.text:
                value = self._unusual(cell, kind)
            elif kind == "n":
                value = float(stored.text)
            elif kind == "s":
                value = texts[int(stored.text)]
            else:
                value = self._unusual(cell, kind)
            if type(value) is tuple or (styles and cell.get("s", "0") in styles):
                value, mark = as_shown(value, styles.get(cell.get("s", "0"), _PLAIN), self._from_1904)
                if mark:
                    marks[at] = self._marks.setdefault(mark, mark) if mark.unit else mark
                    characters += len(mark.struck)
            if type(value) is str:
                if not value and at not in marks:
                    continue
                characters += len(value)
            if at != len(cells):
                if at >= limits.SHEET_COLUMNS:
                    raise too_many_columns(name, number)
                if at < len(cells):
                    raise NotAWorkbook
                cells += [""] * (at - len(cells))
            cells.append(value)
            last = address
        if last:
            number = int(last[len(last.rstrip(_DIGITS)) :] or number)
        return Row(number, cells, marks, _is_hidden(line, "ht")), characters

    def _unusual(self, cell: Element, kind: str) -> Any:
        """A formula, an error, a truth value, a date in letters, or text that stands in the cell itself."""
        parts = {local(part): part for part in cell}
        stored = parts["v"].text or "" if "v" in parts else ""
        if "is" in parts:
            return text_in(parts["is"])
        if kind == "e":
            return error_cell(stored or "#")
        if "f" in parts and ((self._stale and stored == "0") or not (stored or kind == "str")):
            return UNCOMPUTED
        if not stored or kind in ("str", "inlineStr"):
            return unescaped(stored)
        if kind == "b":
            return stored in _TRUE
        if kind == "d":
            return datetime.fromisoformat(stored).replace(tzinfo=None) if "-" in stored else stored
        return self._texts[int(stored)] if kind == "s" else float(stored)
