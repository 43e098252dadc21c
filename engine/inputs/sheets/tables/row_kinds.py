"""Telling by its look what a row is: values, a total, a note, or a row of units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

from ....core.characters import narrowed
from ....core.units import is_unit
from ...values.blanks import is_blank
from ..grids.grid import Row, text_of
from ..vocabulary.headings import split_unit

_FIGURE = re.compile(r"[-+▲△]?\d[\d.,/;:、．，；\s-]*[A-Za-z%㎜-㎥²/]*\d?")
_SUMMARY = "合計|総計|小計|累計|総合計|平均|中央値|偏差|変動係数|最大|最小|最高|最低"
_TOTAL = re.compile(
    rf"(?:.{{0,20}}(?:{_SUMMARY})値?|平均値?[a-zσ]{{1,2}}|(?:.{{0,20}}[校棟園市町村区階部体)])?計|[σ∑]|x\u0304"
    r"|(?:grand|sub)?totals?|sum|mean|average|ave\.?|avg\.?|std\.?|stdev|standarddeviation|min\.?|max\.?)"
    r"(?:\(.{0,20}\)|[0-9]+[棟件校本])?:?"
)
_MAY_BE_A_TOTAL = re.compile(r"[計均央差係σΣ∑\u0304]|最|(?i:total|sum|mean|av[eg]|st[ad]|min|max)")
_NOTE_START = re.compile(
    r"[※＊*■□◆●○◎・【〔<＜]\s*[0-9]*\s*[^\d\s.]|[(（]?(?:注|備考|出典|凡例|単位|以上|note|source)", re.IGNORECASE
)
_SETS_APART = re.compile(
    r"除外|不採用|棄却|無効|欠番|対象外|(?:参考|採用|代表|設計|基準|規格|目標)値|設計基準"
    r"|(?i:exclude|reject|discard|invalid)"
)
_NO_DIGIT_FIRST = re.compile(r"\D.*(?:[。:：]|.{25})", re.DOTALL)
UNIT_LABELS = ("単位", "unit", "units")


def filled(row: Row) -> list[int]:
    return [at for at, cell in enumerate(row.cells) if cell != "" and text_of(row.cells, at)]


def is_figure(cell: Any) -> bool:
    """A number, a date or a list of readings, with or without a unit."""
    return type(cell) is not str or _FIGURE.fullmatch(cell.strip()) is not None


def is_wordy(cells: Sequence[Any]) -> bool:
    """With so few figures that it may be a header, a title or a note. A row of values is told in a few cells."""
    allowed = min((len(cells) - cells.count("") - 1) // 4, 4)
    figures = (cell for cell in cells if cell != "" and is_figure(cell))
    return next(islice(figures, max(allowed, 0), None), None) is None


def is_total_label(text: str) -> bool:
    """`合 計`, `小学校計` or `平均値`, but not `設計`."""
    if len(text) > 60 or not _MAY_BE_A_TOTAL.search(text):
        return False
    words = narrowed(text).casefold().split()
    joined = "".join(words).strip("【】<>[]")
    joined = joined[1:-1] if joined.startswith("(") and joined.endswith(")") else joined
    return bool(words) and (words[-1] == "計" or _TOTAL.fullmatch(joined) is not None)


def sets_a_row_apart(text: str) -> bool:
    """A remark by which its row may be no measurement, or one that does not count."""
    return _SETS_APART.search(text) is not None


def starts_as_a_note(text: str) -> bool:
    return _NOTE_START.match(text) is not None


def reads_as_a_sentence(text: str) -> bool:
    return _NO_DIGIT_FIRST.match(text) is not None


def is_numbering(row: Row) -> bool:
    """1, 2, 3 and so on across the columns, as printed forms have."""
    texts = [text_of(row.cells, at).strip("()（）") for at in filled(row)]
    return len(texts) > 5 and all(
        text in (str(count), chr(ord("①") + count - 1)) for count, text in enumerate(texts, 1)
    )


@lru_cache(maxsize=4096)
def unit_in(text: str) -> str | None:
    """The unit of a cell that holds nothing else."""
    rest, unit = split_unit(text)
    return unit if unit and not rest else text if is_unit(text) else None


def units_in(row: Row) -> dict[int, str] | None:
    """For a row of units. One that is not known is kept, so that the figures under it are not read in another."""
    texts = {at: text for at in filled(row) if not is_blank(text := text_of(row.cells, at))}
    labels = {at for at, text in texts.items() if text.strip("()（）").casefold() in UNIT_LABELS}
    known = {at: unit for at, text in texts.items() if (unit := unit_in(text))}
    if any(is_figure(row.cells[at]) for at in texts) or not (labels or (known and len(known) * 2 >= len(texts))):
        return None
    return {at: known.get(at, text.strip("()（）[]")) for at, text in texts.items() if at not in labels}
