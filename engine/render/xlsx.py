"""Writing workbooks so that text is always text."""

from __future__ import annotations

import json
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import date
from io import BytesIO
from tempfile import TemporaryDirectory
from typing import IO, Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from ..inputs.values.as_shown import cell_text


@contextmanager
def new_workbook(target: IO[bytes], streaming: bool = False) -> Iterator[Any]:
    """A streaming workbook holds only its compressed form in memory, and its rows must be written in order."""
    options = {
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "constant_memory": streaming,
        "in_memory": not streaming,
    }
    # When it fails, the library leaves behind its temporary files, and an open archive that writes as it is dropped.
    packed = BytesIO()
    with TemporaryDirectory(ignore_cleanup_errors=True) if streaming else nullcontext() as scratch:
        book = xlsxwriter.Workbook(packed, options | {"tmpdir": scratch})
        yield book
        try:
            book.close()
        except FileCreateError as error:
            traceback.clear_frames(error.args[0].__traceback__)
            raise error.args[0] from None
    target.write(packed.getbuffer())


def write_cell(sheet: Any, row: int, column: int, value: Any, style: Any = None) -> None:
    if value is None or value == "":
        sheet.write_blank(row, column, None, style)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value, style)
    elif isinstance(value, int | float):
        sheet.write_number(row, column, value, style)
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, style)
    else:
        text = json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else cell_text(value)
        text = text.encode(errors="replace").decode()
        # The library takes a string of this shape for rich text, and writes it as markup.
        sheet.write_string(row, column, text + " " if text.startswith("<r>") and text.endswith("</r>") else text, style)
