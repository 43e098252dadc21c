"""The grids of an OpenDocument spreadsheet, in which a million empty rows are written as one."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from itertools import groupby
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from ....core import limits
from ...values.as_shown import cell_text
from .archive import NotAWorkbook, local, pieces, whole
from .grid import Grid, Mark, Merge, Row, SheetName, merged_down, too_many_columns
from .number_formats import UNCOMPUTED, Section, error_cell, literal_section
from .packed_rows import Allowance, PackedRows
from .rich_text import Run, kept_and_struck

_OFFICE, _STYLE, _TABLE, _TEXT, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text", "datastyle")
)
_SHOWN_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_LISTS = (
    *("automatic-styles", "body", "spreadsheet", "table"),
    *("table-rows", "table-header-rows", "table-row-group"),
    *("table-columns", "table-header-columns", "table-column-group"),
)


class _Look(NamedTuple):
    struck: bool | None = None
    raised: bool = False
    section: Section | None = None
    hidden: bool = False


class _Looks:
    """The styles of the document, each with what it inherits."""

    def __init__(self) -> None:
        self._written: dict[str, Element] = {}
        self._found: dict[str | None, _Look] = {None: _Look()}

    def add(self, style: Element) -> None:
        if name := style.get(f"{_STYLE}name"):
            self._written[name] = style

    def __getitem__(self, name: str | None) -> _Look:
        if name not in self._found:
            self._found[name] = _Look()
            if (style := self._written.get(name or "")) is not None:
                self._found[name] = self._look(style)
        return self._found[name]

    def _look(self, style: Element) -> _Look:
        look = self[style.get(f"{_STYLE}parent-style-name")]
        for properties in style:
            if lines := {properties.get(f"{_STYLE}text-line-through-{it}") for it in ("style", "type")} - {None}:
                look = look._replace(struck="none" not in lines)
            if position := properties.get(f"{_STYLE}text-position"):
                look = look._replace(raised=not position.startswith(("sub", "-", "0")))
            if properties.get(f"{_TABLE}display") == "false":
                look = look._replace(hidden=True)
        if (shape := self._written.get(style.get(f"{_STYLE}data-style-name", ""))) is not None:
            look = look._replace(section=self._section(shape))
        return look

    def _section(self, shape: Element) -> Section | None:
        # A format with several parts names first the one for positive figures.
        for choice in shape.findall(f"{_STYLE}map")[:1]:
            shape = self._written.get(choice.get(f"{_STYLE}apply-style-name", ""), shape)
        around, divisor = [""], "1"
        for part in shape:
            if local(part) == "text":
                around[-1] += part.text or ""
            elif part.tag.startswith(_NUMBER) and local(part) != "fill-character":
                around.append("")
                divisor = part.get(f"{_NUMBER}display-factor", "1")
        return literal_section(around[0], around[-1], thousands=divisor.count("000")) if len(around) > 1 else None


def ods_grids(archive: zipfile.ZipFile, file: str) -> list[Grid]:
    looks, allowance = _Looks(), Allowance()
    for style in whole(archive, "styles.xml").iterfind(f"{_OFFICE}styles/*"):
        looks.add(style)
    sheet = None

    def opens(element: Element) -> bool:
        nonlocal sheet
        sheet = element if element.tag == f"{_TABLE}table" else sheet
        return local(element) in _LISTS

    def lines() -> Iterator[tuple[Element, Element]]:
        for piece, parent in pieces(archive, "content.xml", opens):
            if local(parent) == "automatic-styles":
                looks.add(piece)
            elif sheet is not None and local(piece) in ("table-row", "table-column"):
                yield sheet, piece

    grids = []
    for table, its_lines in groupby(lines(), lambda it: it[0]):
        reader = _Sheet(SheetName(file, table.attrib[f"{_TABLE}name"]), looks, allowance)
        for _, line in its_lines:
            (reader.add_row if local(line) == "table-row" else reader.add_column)(line)
        grids.append(reader.grid(looks[table.get(f"{_TABLE}style-name")].hidden))
    if not grids:
        raise NotAWorkbook
    return grids


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{attribute}", 1)), 1)


def _is_hidden(line: Element) -> bool:
    return line.get(f"{_TABLE}visibility", "visible") != "visible"


class _Sheet:
    def __init__(self, name: SheetName, looks: _Looks, allowance: Allowance) -> None:
        self._name = name
        self._looks = looks
        self._rows = PackedRows(name, allowance)
        self._columns: list[Element] = []
        self._merges: list[Merge] = []
        self._number = 1

    def grid(self, hidden: bool) -> Grid:
        rows, merges = self._rows, self._merges
        rows.pack()
        columns = frozenset(at for at, column in enumerate(self._columns) if _is_hidden(column))
        return Grid(self._name, lambda: merged_down(rows, merges), merges, hidden, columns)

    def add_column(self, column: Element) -> None:
        self._columns += [column] * min(_count(column, "columns-repeated"), limits.SHEET_COLUMNS - len(self._columns))

    def add_row(self, line: Element) -> None:
        cells: list[Any] = []
        marks: dict[int, Mark] = {}
        first, end = self._number, 0
        for cell in line:
            start, end = end, end + _count(cell, "columns-repeated")
            if local(cell) != "table-cell" or not (len(cell) or cell.get(f"{_OFFICE}value-type")):
                continue
            if end > limits.SHEET_COLUMNS:
                raise too_many_columns(self._name, first)
            cells += [""] * (start - len(cells))
            for at in range(start, end):
                value, mark = self._cell(cell, line, at)
                cells.append(value)
                marks |= {at: mark} if mark != Mark() else {}
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down > 1 or across > 1:
                self._merges.append(Merge(first, first + down - 1, start, start + across - 1))
        self._number += _count(line, "rows-repeated")
        characters = sum(len(cell) for cell in cells if type(cell) is str)
        for number in range(first, self._number) if cells else ():
            self._rows.add(Row(number, cells, marks, _is_hidden(line)), characters)

    def _cell(self, cell: Element, line: Element, at: int) -> tuple[Any, Mark]:
        holders = (line, *self._columns[at : at + 1])
        inherited = next(filter(None, (it.get(f"{_TABLE}default-cell-style-name") for it in holders)), None)
        look = self._looks[cell.get(f"{_TABLE}style-name", inherited)]
        kind = cell.get(f"{_OFFICE}value-type")
        runs = [run for text in cell.iterfind(f"{_TEXT}p") for run in (Run("\n"), *self._runs(text, _Look()))][1:]
        value: Any
        unit = None
        if cell.get(_SHOWN_TYPE) == "error":
            value = error_cell("".join(run.text for run in runs))
        elif kind in ("float", "currency", "percentage"):
            section = Section(percent=True) if kind == "percentage" else look.section or Section()
            value, unit = section.shown(float(cell.attrib[f"{_OFFICE}value"]))
        elif kind == "date":
            moment = datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
            value = moment.date() if moment.time() == time() else moment
        elif kind == "boolean":
            value = cell.get(f"{_OFFICE}boolean-value") == "true"
        elif kind is None and not runs and cell.get(f"{_TABLE}formula"):
            value = UNCOMPUTED
        else:
            value, struck = kept_and_struck(runs, bool(look.struck))
            return value, Mark(struck=struck)
        return ("", Mark(struck=cell_text(value))) if look.struck else (value, Mark(unit))

    def _runs(self, element: Element, look: _Look) -> Iterator[Run]:
        if local(element) == "span":
            own = self._looks[element.get(f"{_TEXT}style-name")]
            look = _Look(look.struck if own.struck is None else own.struck, own.raised or look.raised)
        spacing = {"s": " ", "tab": "\t", "line-break": "\n"}.get(local(element), "")
        yield Run(spacing + (element.text or ""), look.struck, look.raised)
        for child in element:
            if local(child) != "ruby-text":
                yield from self._runs(child, look)
            yield Run(child.tail or "", look.struck, look.raised)
