"""The text that the pages of a PDF draw."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import Any

from pypdf import PageObject, PdfReader

from ...core import limits
from .envelope import RECORD_NAME
from .pages import Damaged, Page, Piece, with_mark

ATTACHMENT = f"{RECORD_NAME}.json"
_INVISIBLE = (3, 7)
"""The modes of rendering that paint no glyph."""

# The library logs each fault that it reads past, in English, to the terminal.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


@contextmanager
def _opened(data: bytes) -> Iterator[PdfReader]:
    try:
        yield PdfReader(BytesIO(data))
    except Exception as error:
        # A broken file makes the library fail in any way at all.
        raise Damaged from error


def pdf_record(data: bytes) -> bytes | None:
    """Raises Damaged."""
    with _opened(data) as reader:
        content = next((it.content for it in reader.attachment_list if it.name == ATTACHMENT), None)
    if content and len(content) > limits.RECORD_BYTES:
        raise Damaged
    return content


def pdf_creator(data: bytes) -> str:
    with _opened(data) as reader:
        return str(reader.metadata.creator) if reader.metadata else ""


def pdf_pages(data: bytes, is_draft: bool = False) -> list[Page]:
    """In a draft, the colour of a text is the number of its mark. Raises Damaged."""
    with _opened(data) as reader:
        if len(reader.pages) > limits.REPORT_PAGES:
            raise Damaged
        return [Page(str(number), _pieces(page, is_draft)) for number, page in enumerate(reader.pages, 1)]


def _pieces(page: PageObject, is_draft: bool) -> list[Piece]:
    pieces: list[Piece] = []
    mark: int | None = None
    is_visible = True

    def note_state(operator: bytes, operands: list[Any], *_: object) -> None:
        nonlocal mark, is_visible
        if is_draft and operator in (b"scn", b"k", b"rg", b"g"):
            inks = [round(255 * float(ink)) for ink in operands] if len(operands) == 4 else None
            mark = int.from_bytes(inks[:3]) if inks else None
        elif operator == b"Tr":
            is_visible = operands[0] not in _INVISIBLE
        elif operator in (b"Do", b"INLINE IMAGE"):
            pieces.append(Piece("<image>"))

    def note_text(text: str, matrix: list[float], *_: object) -> None:
        if is_visible and (words := " ".join(text.split())):
            pieces.append(Piece(words if mark is None else with_mark(words, mark), f"{matrix[4]:.0f},{matrix[5]:.0f}"))

    page.extract_text(visitor_operand_after=note_state, visitor_text=note_text)
    for annotation in (it.get_object() for it in page.annotations or ()):
        # Such as a typed box or a stamp, which a viewer draws over the page.
        if annotation.get("/Subtype") not in ("/Link", "/Popup") or "/AP" in annotation:
            pieces.append(Piece(f"<{str(annotation.get('/Subtype')).strip('/')}> {annotation.get('/Contents', '')}"))
    return pieces
