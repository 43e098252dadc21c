"""The cells of a report saved as a workbook, as they are shown."""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import ROUND_HALF_UP, Context, Decimal
from io import BytesIO
from xml.etree.ElementTree import Element, ParseError, fromstring

from ...core import limits
from .envelope import RECORD_NAME, unpacked
from .pages import Damaged, Page, Piece

_BUILT_IN_FORMATS = {"0": "General", "1": "0", "2": "0.00", "49": "General"}
_FOOTER_CODES = re.compile(r'&(?:"[^"]*"|[0-9]+|K[0-9A-Fa-f]{6}|[A-Z])')
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


def has_record(data: bytes) -> bool:
    try:
        with _opened(data) as book:
            return RECORD_NAME in book.sheets
    except Damaged:
        return False


def xlsx_record(data: bytes) -> bytes | None:
    """Raises Damaged."""
    with _opened(data) as book:
        if RECORD_NAME not in book.sheets:
            return None
        return unpacked("".join(piece.text for piece in book.cells(book.tree(book.sheets[RECORD_NAME][0]))))


def xlsx_pages(data: bytes) -> list[Page]:
    """A hidden sheet, row or column shows nothing. Raises Damaged."""
    with _opened(data) as book:
        return [
            Page(title, list(book.pieces(path)))
            for title, (path, is_shown) in book.sheets.items()
            if is_shown and title != RECORD_NAME
        ]


@contextmanager
def _opened(data: bytes) -> Iterator[_Workbook]:
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            yield _Workbook(archive)
    except (zipfile.BadZipFile, zlib.error, ParseError, LookupError, ValueError, ArithmeticError) as error:
        raise Damaged from error
    except (EOFError, OSError, RuntimeError) as error:
        raise Damaged from error


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._budget = limits.REPORT_UNPACKED_BYTES
        self._strings: list[str] = []
        self._formats: list[str] = []
        self._parts = self._links("xl/workbook.xml")
        self.sheets = {
            sheet.attrib["name"]: (
                self._parts[next(value for key, value in sheet.items() if key.endswith("}id"))],
                sheet.get("state", "visible") == "visible",
            )
            for sheet in self.tree("xl/workbook.xml").iterfind("{*}sheets/{*}sheet")
        }

    def tree(self, path: str) -> Element:
        self._budget -= self._archive.getinfo(path).file_size
        if self._budget < 0 or b"<!DOCTYPE" in (content := self._archive.read(path)).replace(b"\0", b""):
            raise Damaged
        return fromstring(content)

    def _links(self, path: str) -> dict[str, str]:
        folder, name = posixpath.split(path)
        if (listing := f"{folder}/_rels/{name}.rels") not in self._archive.NameToInfo:
            return {}
        return {
            link.attrib["Id"]: posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/")
            for link in self.tree(listing)
        }

    def _read_shared_parts(self) -> None:
        if "xl/sharedStrings.xml" in self._archive.NameToInfo:
            self._strings = [_string(item) for item in self.tree("xl/sharedStrings.xml")]
        styles = self.tree("xl/styles.xml")
        codes = _BUILT_IN_FORMATS | {
            it.attrib["numFmtId"]: it.attrib["formatCode"] for it in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        numbers = [it.get("numFmtId", "0") for it in styles.iterfind("{*}cellXfs/{*}xf")]
        self._formats = [codes.get(number, f"#{number}") for number in numbers or ["0"]]

    def pieces(self, path: str) -> Iterator[Piece]:
        sheet = self.tree(path)
        yield from self.cells(sheet)
        for part in ("oddHeader", "oddFooter"):
            if words := _FOOTER_CODES.sub("", sheet.findtext(f"{{*}}headerFooter/{{*}}{part}") or "").strip():
                yield Piece(_unescaped(words))
        for drawing in (it for it in self._links(path).values() if re.fullmatch(r"xl/drawings/[^/]+\.xml", it)):
            drawn = self.tree(drawing)
            yield from (Piece("<image>") for _ in drawn.iterfind(".//{*}pic"))
            yield from (Piece(box.text) for box in drawn.iterfind(".//{*}sp//{*}t") if box.text)

    def cells(self, sheet: Element) -> Iterator[Piece]:
        if not self._formats:
            self._read_shared_parts()
        hidden = bytearray(16_385)
        for columns in sheet.iterfind("{*}cols/{*}col"):
            first, last = (min(max(int(columns.attrib[end]), 1), 16_384) for end in ("min", "max"))
            if columns.get("hidden") in _TRUE:
                hidden[first : last + 1] = b"\1" * (last + 1 - first)
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            for cell in () if row.get("hidden") in _TRUE else row:
                if len(cell):
                    address = cell.attrib["r"]
                    column = address.rstrip("0123456789")
                    text, held = self._content(cell)
                    if text and not hidden[_column_number(column)]:
                        yield Piece(text, column, held, address)

    def _content(self, cell: Element) -> tuple[str, str]:
        kind, stored = cell.get("t", "n"), cell.findtext("{*}v") or ""
        code, held = self._formats[int(cell.get("s", 0))], ""
        if kind == "n" and stored:
            text = held = f"{float(stored):.12g}"
            if re.fullmatch(r"0(\.0{1,30})?", code):
                rounded = Decimal(f"{float(stored):.15g}").quantize(Decimal(code), ROUND_HALF_UP, Context(prec=400))
                text, code = f"{rounded:f}", "General"
        elif kind == "s":
            text = self._strings[int(stored)]
        else:
            text = stored + "".join(map(_string, cell.iterfind("{*}is")))
        if (formula := cell.findtext("{*}f")) is not None:
            text, held = text or f"={formula}", f"={formula}"
        text = " ".join(text.split())
        # Any other format can show something that the cell does not hold.
        return text if code.lower() in ("general", "@") or not text else f"{text} [{code}]", held


def _string(item: Element) -> str:
    """Without the readings that Excel keeps beside Japanese text."""
    return _unescaped("".join(part.text or "" for path in ("{*}t", "{*}r/{*}t") for part in item.iterfind(path)))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)


def _column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters[:4])))
