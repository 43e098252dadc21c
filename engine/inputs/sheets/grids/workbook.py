"""The grids of a workbook, whose format is told by what it holds and not by its name."""

from __future__ import annotations

import io
import lzma
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from ....core import limits
from ....core.problems import InputError, Place, Problem
from ....core.text import Text
from ...source import Source
from ...wrong_files import COMPOUND_FILE, refuse_as_workbook
from .archive import NotAWorkbook, check_size
from .grid import Grid
from .ods_grids import ods_grids
from .xls_grids import xls_grids
from .xlsx_grids import xlsx_grids

_DAMAGE = (
    *(NotAWorkbook, zipfile.BadZipFile, zlib.error, lzma.LZMAError, ParseError),
    *(LookupError, StopIteration, RuntimeError, EOFError, OSError, ValueError, OverflowError),
)


def workbook_grids(source: Source) -> list[Grid]:
    data = source.read(limits.WORKBOOK_BYTES)
    refuse_as_workbook(data, source.name)
    try:
        if data.startswith(COMPOUND_FILE):
            return xls_grids(data, source.name)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_size(archive, source.name)
            return (ods_grids if "content.xml" in archive.namelist() else xlsx_grids)(archive, source.name)
    except _DAMAGE:
        message = Text(
            "ブックとして読めません。壊れているようです。Excel で開いて、xlsx として保存し直してください。",
            "This cannot be read as a workbook, and seems to be damaged. Open it in Excel, and save it again as xlsx.",
        )
        raise InputError(Problem("not-a-workbook", message, Place(source.name))) from None
