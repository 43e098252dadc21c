"""What a report carries: its results as saved results, and a transcript of its pages as they were issued."""

from __future__ import annotations

import base64
import json
import zlib
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from ...core import limits
from ...core.problems import InputError, Place, Problem
from ...core.text import Lang, Text
from ...core.version import REPORT_FORMAT
from .pages import Damaged, Page, Piece

RECORD_NAME = "taishin-record"
"""Of the attachment, the element and the sheet that hold it."""


class Mark(NamedTuple):
    """What a marked part of the transcript stands for."""

    label: str
    result: int = 0
    """Which of the report's buildings it is about."""
    kind: str = ""
    """`rule` or `input` where it prints the value of one, and `finding` where it is the message of one."""
    name: str = ""
    row: str = ""


@dataclass(frozen=True)
class Envelope:
    title: str
    issued: date
    lang: Lang
    results: list[dict[str, Any]]
    """None in a report of another kind, such as a comparison."""
    pages: list[Page]
    marks: list[Mark]

    def json(self) -> bytes:
        data = {"format": REPORT_FORMAT, **vars(self), "issued": self.issued.isoformat()}
        return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="backslashreplace")

    def packed(self) -> str:
        """As letters and digits, which no editor's search for a figure will meet and no browser will read as markup."""
        return base64.b64encode(zlib.compress(self.json(), 9)).decode()


def unpacked(text: str) -> bytes:
    """Raises Damaged."""
    try:
        inflater = zlib.decompressobj()
        content = inflater.decompress(base64.b64decode(text), limits.RECORD_BYTES)
    except (ValueError, zlib.error):
        raise Damaged from None
    if not inflater.eof:
        raise Damaged
    return content


def read_envelope(content: bytes, file: str) -> Envelope:
    """Raises Damaged, and InputError for a later format. The results are checked when they are used."""
    try:
        data = json.loads(content)
        if data["format"] > REPORT_FORMAT:
            message = Text(
                "新しい形式の報告書です。taishin を更新してください。",
                "This report is in a newer format. Upgrade taishin.",
            )
            raise InputError(Problem("newer-format", message, Place(file)))
        envelope = Envelope(
            data["title"],
            date.fromisoformat(data["issued"]),
            "ja" if data["lang"] == "ja" else "en",
            list(data["results"]),
            [Page(name, [Piece(*piece) for piece in pieces]) for name, pieces in data["pages"]],
            [Mark(*mark) for mark in data["marks"]],
        )
    except (ValueError, TypeError, KeyError, RecursionError):
        raise Damaged from None
    if not _is_well_typed(envelope):
        raise Damaged
    return envelope


def _is_well_typed(envelope: Envelope) -> bool:
    texts = [envelope.title, *(page.name for page in envelope.pages)]
    texts += (part for page in envelope.pages for piece in page.pieces for part in piece)
    texts += (part for mark in envelope.marks for part in (mark.label, mark.kind, mark.name, mark.row))
    return (
        all(isinstance(text, str) for text in texts)
        and all(isinstance(result, dict) and isinstance(result.get("inputs"), dict) for result in envelope.results)
        and all(type(mark.result) is int and 0 <= mark.result < len(envelope.results) for mark in envelope.marks)
    )
