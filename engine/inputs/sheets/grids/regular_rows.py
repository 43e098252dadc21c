"""Taking a ledger's rows out of a sheet's XML before it is parsed, which is most of the time of reading it.

Such rows repeat one pattern of cells, each holding just a number, a truth value or a shared text. Only the cells
are taken out, so the parser still says whether and where there is a row. Any other row is left as it is.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from ....core import limits
from .excel_styles import Style, as_shown

_ROW, _END = b'<row r="', b"</row>"
_REST_OF_TAG = re.compile(rb'([1-9][0-9]{0,6})"(?: [a-zA-Z0-9:]{1,30}="[^"<>]{0,30}"){0,20}>')
_VALUE = re.compile(rb"<v>([-+.0-9eE]{1,40})</v>")
# In a pattern, two bytes that XML forbids stand for the row's number and for a value.
_NUMBER, _HOLE = b"\0", b"\1"
_CELL = re.compile(rb'<c r="([A-Z]{1,3})\0(?: s="([0-9]{1,9})")?(?: t="([bns])")?(?:/>|(>\x01</c>))')
_TICKET = "taishin-cells"
_LONGEST_ROW = 100_000
_MOST_PATTERNS = 500


class _Pattern(NamedTuple):
    columns: list[int] | None
    """Of each value. None where they fill the row from its start."""
    texts: list[int]
    """Which of the values are the numbers of shared texts."""
    truths: list[int]
    styled: list[tuple[int, Style]]


class Cells(NamedTuple):
    values: list[Any]
    characters: int


class RegularRows:
    def __init__(
        self, texts: Sequence[object], styles: Mapping[str, Style], from_1904: bool, column: Callable[[str], int]
    ) -> None:
        self._texts = texts
        self._styles = styles
        self._from_1904 = from_1904
        self._column = column
        self._patterns: dict[bytes, _Pattern | None] = {}
        self._taken: dict[str, Cells] = {}
        self._tickets = 0

    def emptied(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        """The same XML, with a ticket in place of each regular row's cells."""
        blocks, rest = iter(blocks), b""
        for block in blocks:
            text = rest + block
            if b"<!" in text or _TICKET.encode() in text or text.count(b"<?") > text.count(b"<?xml "):
                # In a comment and its like, what looks like a row is none.
                yield text
                yield from blocks
                return
            *rows, rest = text.split(_END)
            yield b"".join(map(self._emptied, rows))
            if len(rest) > _LONGEST_ROW:
                yield rest[:-20]
                rest = rest[-20:]
        yield rest

    def cells_of(self, row: Element) -> Cells | None:
        return self._taken.pop(row.get(_TICKET, ""), None)

    def _emptied(self, text: bytes) -> bytes:
        """`text` runs up to the end of a row."""
        start = text.rfind(_ROW)
        tag = _REST_OF_TAG.match(text, start + len(_ROW)) if start >= 0 else None
        cells = tag and self._cells(text[tag.end() :], tag[1])
        if tag is None or cells is None:
            return text + _END
        self._tickets += 1
        self._taken[str(self._tickets)] = cells
        return text[: tag.end() - 1] + f' {_TICKET}="{self._tickets}"/>'.encode()

    def _cells(self, content: bytes, number: bytes) -> Cells | None:
        if _NUMBER in content or _HOLE in content:
            return None
        parts = _VALUE.split(content)
        pattern = self._pattern(_HOLE.join(parts[::2]).replace(number + b'"', _NUMBER))
        if pattern is None:
            return None
        stored, characters = parts[1::2], 0
        try:
            values: list[Any] = list(map(float, stored))
            for at in pattern.texts:
                text = values[at] = self._texts[int(stored[at])]
                if type(text) is not str or not text:
                    return None
                characters += len(text)
        except (ValueError, IndexError):
            return None
        for at in pattern.truths:
            values[at] = stored[at] == b"1"
        for at, style in pattern.styled:
            shown, mark = as_shown(values[at], style, self._from_1904)
            if mark or (shown != values[at] and isinstance(shown, str)):
                return None
            values[at] = shown
        if pattern.columns is None:
            return Cells(values, characters)
        cells = [""] * (pattern.columns[-1] + 1)
        for at, value in zip(pattern.columns, values, strict=True):
            cells[at] = value
        return Cells(cells, characters)

    def _pattern(self, text: bytes) -> _Pattern | None:
        if text not in self._patterns:
            if len(self._patterns) >= _MOST_PATTERNS:
                # A sheet so irregular is parsed sooner than its patterns are.
                return None
            self._patterns[text] = self._read_pattern(text)
        return self._patterns[text]

    def _read_pattern(self, text: bytes) -> _Pattern | None:
        if _CELL.sub(b"", text):
            return None
        filled = [cell for cell in _CELL.findall(text) if cell[3]]
        columns = [self._column(letters.decode()) for letters, *_ in filled]
        if not columns or columns != sorted(set(columns)) or columns[-1] >= limits.SHEET_COLUMNS:
            return None
        styles = (self._styles.get(style.decode() or "0") for _, style, *_ in filled)
        return _Pattern(
            None if columns[-1] == len(columns) - 1 else columns,
            [at for at, (_, _, kind, _) in enumerate(filled) if kind == b"s"],
            [at for at, (_, _, kind, _) in enumerate(filled) if kind == b"b"],
            [(at, style) for at, style in enumerate(styles) if style is not None],
        )
