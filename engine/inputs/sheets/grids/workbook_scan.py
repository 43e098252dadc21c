"""A look inside an xlsx file for what the fast reader does not tell.

That reader gives an empty cell for an error or for a formula with no stored value, knows no number
formats, and allocates the whole used range of a sheet however sparse it is.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from dataclasses import dataclass, field
from xml.etree import ElementTree

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ....core.version import BUILDING_FORMAT
from .grid import SheetName, too_many_columns

_CELL = rb"<(?:\w{1,9}:)?c(?=[\s>])"
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{1,9})([0-9]{1,12})["']""")
_FILLED_CELL = re.compile(_CELL + rb"[^<>]*(?<!/)>")
_CELL_WITH_BODY = re.compile(_CELL + rb"([^<>]*)(?<!/)>((?:[^<]|<(?!/?(?:\w{1,9}:)?c[\s>/]))*+)")
_FORMULA = re.compile(rb"<(?:\w{1,9}:)?f[\s>/]")
_STORED = re.compile(rb"<(?:\w{1,9}:)?v>([^<]*)<")
_ERROR = re.compile(rb"""\st=["']e["']""")
_TEXT_RESULT = re.compile(rb"""\st=["']str["']""")
_STYLE = re.compile(rb"""\ss=["']([0-9]{1,9})["']""")
_BUILT_IN_PERCENT = ("9", "10")

FORMAT_PROPERTY = "taishin format"
"""The custom property in which a workbook from `new` states its format. One without it is in the first."""

Address = tuple[int, int]
"""Row and column, from 0."""


class NotAWorkbook(Exception):
    pass


@dataclass
class Marks:
    rows: int = 0
    columns: int = 0
    uncomputed: list[Address] = field(default_factory=list)
    errors: dict[Address, str] = field(default_factory=dict)
    percentages: list[Address] = field(default_factory=list)


def scan(data: bytes, file: str) -> dict[str, Marks]:
    """By the title of each worksheet."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive, file)
            _check_format(archive, file)
            book = _tree(archive, "xl/workbook.xml")
            links = {it.get("Id"): it for it in _tree(archive, "xl/_rels/workbook.xml.rels")}
            percent = _percent_styles(archive)
            # A library that cannot calculate stores 0 for every formula, and asks Excel to calculate on opening.
            stale = any(it.get("fullCalcOnLoad") in ("1", "true") for it in book.iterfind("{*}calcPr"))
            found: dict[str, Marks] = {}
            for sheet in book.iterfind("{*}sheets/{*}sheet"):
                link = links[next(value for key, value in sheet.items() if key.endswith("}id"))]
                if link.attrib["Type"].endswith("/worksheet"):
                    content = archive.read(posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/"))
                    name = SheetName(file, sheet.attrib["name"])
                    marks = found[sheet.attrib["name"]] = _extent(content)
                    _check_extent(marks, sum(it.rows * it.columns for it in found.values()), name)
                    _mark_cells(content, marks, percent, stale)
            return found
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, StopIteration, RuntimeError, EOFError):
        raise NotAWorkbook from None


def _check_size(archive: zipfile.ZipFile, file: str) -> None:
    """Counted by unpacking, since the sizes that an archive states may be false."""
    left = limits.WORKBOOK_UNPACKED_BYTES
    for entry in archive.infolist():
        entry.file_size, stated = limits.WORKBOOK_UNPACKED_BYTES + 1, entry.file_size
        left -= stated
        if left >= 0:
            with archive.open(entry) as part:
                unpacked = 0
                while unpacked <= stated and (block := part.read(1 << 20)):
                    unpacked += len(block)
            if unpacked != stated:
                raise NotAWorkbook
        entry.file_size = stated
    if left < 0:
        size = limits.WORKBOOK_UNPACKED_BYTES // 1_000_000
        message = Text(
            f"展開後の大きさが上限の {size} MB を超えています。分割するか CSV にしてください。",
            f"Unpacked, the workbook is over the limit of {size} MB. Split it, or save it as CSV.",
        )
        raise InputError(Problem("too-large", message, Place(file)))


def _check_format(archive: zipfile.ZipFile, file: str) -> None:
    for stated in _tree(archive, "docProps/custom.xml") if "docProps/custom.xml" in archive.namelist() else ():
        if stated.get("name") == FORMAT_PROPERTY and float("".join(stated.itertext())) > BUILDING_FORMAT:
            message = Text(
                "新しい形式のブックです。taishin を更新してください。",
                "This workbook is in a newer format. Upgrade taishin.",
            )
            raise InputError(Problem("newer-format", message, Place(file)))


def _tree(archive: zipfile.ZipFile, part: str) -> ElementTree.Element:
    content = archive.read(part)
    if len(content) > limits.FILE_BYTES or b"<!DOCTYPE" in content.replace(b"\0", b""):
        raise NotAWorkbook
    return ElementTree.fromstring(content)


def _percent_styles(archive: zipfile.ZipFile) -> set[bytes]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = _tree(archive, "xl/styles.xml")
    codes = {it.get("numFmtId"): it.get("formatCode", "") for it in styles.iterfind("{*}numFmts/{*}numFmt")}
    formats = {*_BUILT_IN_PERCENT, *(key for key, code in codes.items() if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code))}
    return {b"%d" % at for at, it in enumerate(styles.iterfind("{*}cellXfs/{*}xf")) if it.get("numFmtId") in formats}


def _column(letters: bytes) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + letter - ord("A") + 1
    return index - 1


def _extent(content: bytes) -> Marks:
    letters: set[bytes] = set()
    numbers: set[bytes] = set()
    for start in range(0, len(content), 1 << 22):
        # In slices, to keep the lists short. They overlap so that no tag is cut in both.
        tags = _FILLED_CELL.findall(content, start, start + (1 << 22) + 4096)
        addresses = _ADDRESS.findall(b"".join(tags))
        if len(addresses) != len(tags):
            raise NotAWorkbook
        letters.update(it[0] for it in addresses)
        numbers.update(it[1] for it in addresses)
    return Marks(max(map(int, numbers), default=0), max(map(_column, letters), default=-1) + 1)


def _check_extent(marks: Marks, cells: int, name: SheetName) -> None:
    if marks.columns > limits.SHEET_COLUMNS:
        raise too_many_columns(name, 1)
    if cells > limits.WORKBOOK_CELLS or marks.rows > limits.LEDGER_ROWS:
        message = Text(
            f"使用範囲が上限の {limits.WORKBOOK_CELLS} セルを超えています。"
            "離れた所にある値を消すか、分割してください。",
            f"The used range is over the limit of {limits.WORKBOOK_CELLS} cells. "
            "Delete stray values, or split the file.",
        )
        raise InputError(Problem("too-large", message, name.place(marks.rows)))


def _mark_cells(content: bytes, marks: Marks, percent: set[bytes], stale: bool) -> None:
    if not (_FORMULA.search(content) or _ERROR.search(content) or (percent and percent & set(_STYLE.findall(content)))):
        return
    for cell in _CELL_WITH_BODY.finditer(content):
        attributes, body = cell.groups()
        written, style, stored = _ADDRESS.search(attributes), _STYLE.search(attributes), _STORED.search(body)
        if written is None or not int(written[2]):
            raise NotAWorkbook
        address = int(written[2]) - 1, _column(written[1])
        if _ERROR.search(attributes):
            marks.errors[address] = stored[1].decode(errors="replace")[:20] if stored else "#"
        elif _FORMULA.search(body) and (
            (stale and stored and stored[1] == b"0") or not ((stored and stored[1]) or _TEXT_RESULT.search(attributes))
        ):
            marks.uncomputed.append(address)
        elif style and style[1] in percent:
            marks.percentages.append(address)
