"""What the pages of a report show, whatever its format, and the marks that tell its figures from its other text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

# Noncharacters, which no text may hold. A report's template knows them too.
_OPEN, _BODY, _CLOSE = "\ufdd0", "\ufdd1", "\ufdd2"
_MARK = re.compile(f"{_OPEN}([0-9]{{1,9}}){_BODY}([^{_OPEN}{_CLOSE}]*){_CLOSE}")
_SIGNS = re.compile(f"{_OPEN}[0-9]{{1,9}}{_BODY}|{_CLOSE}")


class Piece(NamedTuple):
    """A cell, a paragraph, or in a PDF a run of glyphs."""

    text: str
    spot: str = ""
    """Its column or its position, which tells like pieces apart."""
    held: str = ""
    """What a cell holds, where that is more than it shows."""
    address: str = ""
    """For messages only."""


class Page(NamedTuple):
    """A page of a PDF, a section of a web page, or a sheet."""

    name: str
    pieces: list[Piece]


class Span(NamedTuple):
    mark: int
    start: int
    end: int


class Damaged(Exception):
    """The file cannot be read in its format."""


def with_mark(text: str, mark: int) -> str:
    return f"{_OPEN}{mark}{_BODY}{text}{_CLOSE}" if text else ""


def without_marks(text: str) -> str:
    return _SIGNS.sub("", text)


def marks_in(text: str) -> Iterator[Span]:
    """Where each marked part stands in the text once its marks are taken out."""
    removed = 0
    for found in _MARK.finditer(text):
        start = found.start() - removed
        yield Span(int(found[1]), start, start + len(found[2]))
        removed += len(found[0]) - len(found[2])


def marked_texts(pages: list[Page]) -> dict[int, tuple[str, str, str]]:
    """By mark: its text, and the page and address at which it starts."""
    found: dict[int, tuple[str, str, str]] = {}
    for page in pages:
        for piece in page.pieces:
            for mark, text in _MARK.findall(piece.text):
                earlier, name, address = found.get(int(mark), ("", page.name, piece.address))
                found[int(mark)] = (earlier + text, name, address)
    return found


def squeezed(text: str) -> str:
    """Without spaces, which a program may add or drop as it saves a file."""
    return "".join(text.split())
