"""Finding the header of a sheet among title rows, whether it takes one row or two."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ....core.units import is_unit
from ..grids.grid import Grid, Row, text_of
from ..vocabulary.headings import Target, split_unit

Finder = Callable[[str], Target | None]


class Column(NamedTuple):
    heading: str
    target: Target | None
    loose: bool = False
    """Taken as a reading of a list only because it stands under that list's heading."""


class Header(NamedTuple):
    row: int
    """The number of its last row."""
    columns: list[Column]

    @property
    def recognised(self) -> int:
        return len({column.heading for column in self.columns if column.target and not column.loose})

    @property
    def read(self) -> int:
        return sum(column.target is not None for column in self.columns)


def find_header(sheet: Grid, top: list[Row], find: Finder, is_list: Callable[[str], bool]) -> Header | None:
    """The row, or pair of rows, in which the most headings are known."""
    best = None
    for (number, cells, *_), following in zip(top, [*top[1:], None], strict=False):
        texts = [text_of(cells, at) for at in range(len(cells))]
        found = _with_spans(Header(number, [Column(text, find(text)) for text in texts]), sheet, is_list)
        if following and any(following.cells) and _is_subheader(cells, following.cells, find):
            both = _two_rows(sheet, Row(number, cells), following.cells, find, is_list)._replace(row=following.number)
            # Under a mere title, the lower row is the whole header, and is tried on its own next.
            if both.read >= found.read and sum(map(bool, texts)) > 1:
                found = both
        if found.recognised > (best.recognised if best else 0):
            best = found
    return best


def _with_spans(header: Header, sheet: Grid, is_list: Callable[[str], bool]) -> Header:
    """A list's heading also covers the columns that it is merged across. In CSV those have no heading."""
    columns = list(header.columns)
    for at in range(1, len(columns)):
        before = columns[at - 1]
        spanned = (header.row, at) in sheet.spans or (sheet.name.title is None and not columns[at].heading)
        if spanned and before.target and is_list(before.target.name) and before.target.number is None:
            columns[at] = before
    return header._replace(columns=columns)


def _is_subheader(upper: Sequence[Any], lower: Sequence[Any], find: Finder) -> bool:
    """Whether the row under a heading is more heading, and not a first building.

    Under a known heading that is complete in itself, a second header row has nothing, a unit or another name for it.
    """
    for at in range(len(lower)):
        above, below = text_of(upper, at), text_of(lower, at)
        target = find(above)
        heads_a_group = at + 1 < len(lower) and not text_of(upper, at + 1) and bool(text_of(lower, at + 1))
        more_heading = find(below) or find(f"{above} {below}") or _unit_of(below)
        if target and below and below != above and not more_heading and not (heads_a_group and not _is_figure(below)):
            return False
    return True


def _is_figure(text: str) -> bool:
    return text.replace(".", "", 1).isdecimal()


def _unit_of(text: str) -> str | None:
    return split_unit(text)[1] if not split_unit(text)[0] else text if is_unit(text) else None


def _two_rows(sheet: Grid, upper: Row, lower: Sequence[Any], find: Finder, is_list: Callable[[str], bool]) -> Header:
    number, cells = upper.number, upper.cells
    columns = []
    group = ""
    merged = any(row == number for row, _ in sheet.spans)
    for at in range(max(len(cells), len(lower))):
        own, below = text_of(cells, at), text_of(lower, at)
        # With no merged cells to go by, a heading is taken to run on over the blanks to its right.
        group = own or (group if (number, at) in sheet.spans or (below and not merged) else "")
        columns.append(_under(group, own, "" if below == own else below, find, is_list))
    return Header(number + 1, columns)


def _under(group: str, own: str, below: str, find: Finder, is_list: Callable[[str], bool]) -> Column:
    above = find(group)
    if not below:
        return Column(group, above if own or (above and is_list(above.name)) else None)
    if unit := _unit_of(below):
        return Column(f"{group} ({unit})", above and above._replace(unit=unit))
    title, unit = split_unit(group)
    heading = f"{title} {below}".strip()
    target = find(heading) or find(below)
    if target:
        inherits = above is None or above.name == target.name
        return Column(heading, target._replace(unit=target.unit or (unit if inherits else None)))
    if above and is_list(above.name):
        return Column(heading, above._replace(unit=split_unit(below)[1] or above.unit), loose=True)
    return Column(heading if own else below, None)
