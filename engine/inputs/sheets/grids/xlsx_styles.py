"""The parts of an xlsx file that its sheets share: cell styles and texts."""

from __future__ import annotations

import re
import zipfile
from typing import TypeAlias
from xml.etree.ElementTree import Element

from ....core import limits
from ....core.problems import Place
from .archive import local, pieces
from .excel_styles import BUILT_IN, Style
from .number_formats import sections
from .packed_rows import too_much_text
from .rich_text import Run

CellText: TypeAlias = str | tuple[Run, ...]

_UPKEEP = 30
"""What it takes to hold a text at all, in characters."""
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")


def cell_styles(styles: Element) -> dict[str, Style]:
    """By the number that cells give. Those that change nothing of what is read are left out."""
    codes = BUILT_IN | {
        it.get("numFmtId", ""): it.get("formatCode", "") for it in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {str(at) for at, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return {
        str(at): style
        for at, entry in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if (style := Style(sections(codes.get(entry.get("numFmtId", ""), "")), entry.get("fontId") in struck))
        != Style()
    }


def striking_conditions(styles: Element) -> set[str]:
    """The conditional formats that strike a cell out."""
    formats = enumerate(styles.iterfind("{*}dxfs/{*}dxf"))
    return {str(at) for at, entry in formats if any(map(_is_struck, entry.iterfind("{*}font")))}


def shared_texts(archive: zipfile.ZipFile, part: str, file: str) -> list[CellText]:
    """They are all held in memory, used or not, so they have the limit that the cells have. Raises InputError."""
    if part not in archive.namelist():
        return []
    texts: list[CellText] = []
    left = limits.WORKBOOK_CHARACTERS
    for entry, _ in pieces(archive, part, lambda _: False):
        if local(entry) == "si":
            texts.append(text := text_in(entry))
            left -= _UPKEEP + len(text) if isinstance(text, str) else sum(3 * _UPKEEP + len(it.text) for it in text)
            if left < 0:
                raise too_much_text(Place(file))
    return texts


def text_in(entry: Element) -> CellText:
    """Without the reading in kana that Japanese Excel keeps beside what was typed."""
    if len(entry) == 1 and entry[0].tag.endswith("}t"):
        return unescaped(entry[0].text or "")
    runs = []
    for part in entry:
        if local(part) == "t":
            runs.append(Run(unescaped(part.text or "")))
        elif local(part) == "r":
            font = part.find("{*}rPr")
            raised = part.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None
            runs.append(Run(unescaped(part.findtext("{*}t") or ""), None if font is None else _is_struck(font), raised))
    return "".join(run.text for run in runs) if all(run.struck is None for run in runs) else tuple(runs)


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda it: chr(int(it[1], 16)), text) if "_x" in text else text


def _is_struck(font: Element) -> bool:
    return any(it.get("val") not in ("0", "false") for it in font.iterfind("{*}strike"))
