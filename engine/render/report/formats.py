"""A report as the bytes of a file, and the drawings that go into one."""

from __future__ import annotations

import struct
from dataclasses import fields, is_dataclass, replace
from io import BytesIO
from pathlib import Path
from typing import Any

from ...core import limits
from ...core.output import unknown_format
from ...core.problems import InputError, Place, Problem
from ...core.text import Text, printable
from .blocks import Picture, Report

FORMATS = (".html", ".pdf", ".xlsx")


def check_format(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        raise unknown_format(path, FORMATS)
    return path.suffix.lower()


def report_bytes(report: Report, suffix: str) -> bytes:
    report = _printable(report)
    if suffix == ".pdf":
        from .as_pdf import report_pdf

        return report_pdf(report)
    if suffix == ".xlsx":
        from .as_xlsx import report_xlsx

        return report_xlsx(report)
    from .as_html import report_html

    return report_html(report).encode()


def _printable(part: Any) -> Any:
    """The same, without control characters, which none of the formats can hold."""
    if isinstance(part, str):
        return part if part.isprintable() else printable(part.replace("\t", " ").replace("\r", ""))
    if is_dataclass(part) and not isinstance(part, type):
        return replace(part, **{it.name: _printable(getattr(part, it.name)) for it in fields(part)})
    if isinstance(part, dict):
        return {_printable(key): value for key, value in part.items()}
    if isinstance(part, list | tuple):
        return getattr(part, "_make", type(part))(map(_printable, part))
    return part


def drawing(name: str, data: bytes) -> Picture:
    from xlsxwriter.exceptions import XlsxWriterException
    from xlsxwriter.image import Image

    is_png, is_jpeg = data.startswith(b"\x89PNG\r\n\x1a\n"), data.startswith(b"\xff\xd8\xff")
    try:
        image = Image(BytesIO(data)) if is_png or is_jpeg else None
    except (struct.error, XlsxWriterException):
        image = None
    if image is None or not 0 < image.width * image.height <= limits.DRAWING_PIXELS:
        message = Text(
            f"図面は {limits.DRAWING_PIXELS} 画素までの PNG か JPEG にしてください。",
            f"A drawing must be a PNG or JPEG of up to {limits.DRAWING_PIXELS} pixels. Save it as one.",
        )
        raise InputError(Problem("not-a-picture", message, Place(name)))
    return Picture(Path(name).stem, data, "png" if is_png else "jpeg")
