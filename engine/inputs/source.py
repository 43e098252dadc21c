"""A data file, on disk or in memory, that can be read more than once."""

from __future__ import annotations

import codecs
import io
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

from ..core import limits
from ..core.files import encodings_for, read_bytes, too_large, undecodable, unreadable
from ..core.problems import InputError, Place, Problem
from ..core.text import Text
from .wrong_files import refuse_as_text

JSON_LINES = (".jsonl", ".ndjson")
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
REPORTS = (".pdf", ".html", ".htm", ".xlsx", ".xlsm")
LEDGERS = (*JSON_LINES, *WORKBOOKS, ".csv", ".tsv", ".txt")
REGISTER = ".taishin"


class Source(NamedTuple):
    name: str
    content: Path | bytes
    mapping: Source | None = None
    """The file that maps an office's own headings, for a sheet."""

    @property
    def suffix(self) -> str:
        return Path(self.name).suffix.lower()

    def read(self, limit: int = limits.FILE_BYTES) -> bytes:
        if isinstance(self.content, Path):
            return read_bytes(self.content, limit)
        if len(self.content) > limit:
            raise too_large(self.name, limit)
        return self.content

    def lines(self) -> Iterator[str]:
        """The lines with their endings, without holding the file in memory."""
        encoding = self._encoding()
        with io.TextIOWrapper(self._open(), encoding, newline="") as text:
            for number, line in enumerate(iter(lambda: text.readline(limits.LINE_LENGTH + 1), ""), 1):
                if len(line) > limits.LINE_LENGTH:
                    message = Text(
                        f"1行が上限の {limits.LINE_LENGTH} 文字を超えています。建物ごとに改行してください。",
                        f"This line is over the limit of {limits.LINE_LENGTH} characters. "
                        "Put each building on its own.",
                    )
                    raise InputError(Problem("too-large", message, Place(self.name, number)))
                yield line

    def check(self) -> None:
        """Raises InputError if it cannot be opened, or is plainly no data file."""
        with self._open() as file:
            if self.suffix not in WORKBOOKS and file.seekable():
                refuse_as_text(file.read(4096), self.name)

    def count_lines(self) -> int:
        with self._open() as file:
            return sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 20), b""))

    def _open(self) -> BinaryIO:
        if isinstance(self.content, bytes):
            return io.BytesIO(self.content)
        try:
            if self.content.stat().st_size > limits.LEDGER_BYTES:
                raise too_large(self.name, limits.LEDGER_BYTES)
            return self.content.open("rb")
        except (OSError, ValueError) as error:
            raise unreadable(self.content, error) from None

    def _encoding(self) -> str:
        """Decided on the whole file, since its first Japanese character may come last."""
        with self._open() as file:
            for encoding in encodings_for(file.read(4096)):
                file.seek(0)
                decoder = codecs.getincrementaldecoder(encoding)()
                try:
                    for block in iter(lambda: file.read(1 << 20), b""):
                        decoder.decode(block)
                    decoder.decode(b"", final=True)
                except UnicodeError:
                    continue
                return encoding
        raise undecodable(self.name)
