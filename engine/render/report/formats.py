"""A report as the bytes of a file, and the drawings that go into one."""

from __future__ import annotations

import struct
from collections.abc import Callable, Sequence
from datetime import date
from io import BytesIO
from pathlib import Path

from ...core import limits
from ...core.output import unknown_format
from ...core.problems import InputError, Place, Problem
from ...core.text import Text
from .blocks import Picture, Report
from .gaiji import CanPrint, is_public, with_geta
from .proof import Proof

FORMATS = (".html", ".pdf", ".xlsx")
Warn = Callable[[Problem], object]


def check_format(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        raise unknown_format(path, FORMATS)
    return path.suffix.lower()


def report_bytes(report: Report, suffix: str, warn: Warn | None = None) -> bytes:
    """`warn` is told of each text that holds a character which the format cannot print."""
    if suffix == ".pdf":
        return bound_pdf([report], warn)
    proof = _proof([report], is_public, warn)
    if suffix == ".xlsx":
        from .as_xlsx import report_xlsx

        return report_xlsx(proof)
    from .as_html import report_html

    return report_html(proof).encode()


def bound_pdf(reports: Sequence[Report], warn: Warn | None = None) -> bytes:
    """The reports of one or more buildings as one PDF, each under a bookmark and with its own check code."""
    from .as_pdf import report_pdf
    from .pdf_fonts import has_glyph

    return report_pdf(_proof(reports, has_glyph, warn))


def _proof(reports: Sequence[Report], can_print: CanPrint, warn: Warn | None) -> Proof:
    mended = [with_geta(report, can_print) for report in reports]
    for warning in (warning for _, warnings in mended for warning in warnings):
        if warn:
            warn(warning)
    return Proof([report for report, _ in mended], date.today())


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
