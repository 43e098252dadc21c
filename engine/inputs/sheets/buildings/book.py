"""The buildings of a file, each with its rows from the further sheets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ....core.problems import InputError, Place, Problem
from ....core.text import Text, join
from ....language.declarations import Declarations
from ...values.blanks import is_blank
from ..columns.layout import Layout
from ..columns.table_sheets import Joinable, identity_of
from ..grids.grid import Row, text_of
from ..tables.table import Table
from .row_decoder import Raw, RowDecoder

EXAMPLE_ID = Text("記入例", "example")
"""The id of the rows that `new` writes only to help."""


class Book:
    """The sheet of buildings, and the sheets that join it."""

    def __init__(
        self, main: Table, others: list[Joinable], layout: Layout, notes: list[Problem], known: Declarations
    ) -> None:
        self._main, self._header, self._others, self._known = main, main.header, others, known
        self.layout = layout
        self.notes = notes
        self.decoder = RowDecoder(layout, tuple(other.sheet for other in others))
        self._drop_empty_columns()

    def _drop_empty_columns(self) -> None:
        """A column with no heading is carried through only if it holds something."""
        unheaded = {title: at for title, at in self.layout.carried.items() if not self._header.columns[at].heading}
        filled = (
            {at for _, cells, *_ in self._lines() for at in unheaded.values() if text_of(cells, at)}
            if unheaded
            else set()
        )
        for title in (title for title, at in unheaded.items() if at not in filled):
            del self.layout.carried[title]
        if filled:
            message = Text(
                "見出しのない列は、そのまま出力に写します: {columns}",
                "Columns with no heading are carried through: {columns}",
            )
            said = message.fill(columns=join(title for title, at in unheaded.items() if at in filled))
            self.notes.append(Problem("unread-columns", said, Place(self._main.name.file, cell=self._main.name.title)))

    def _lines(self) -> Iterator[Row]:
        """The rows that hold a building."""
        known = [(at, it.heading) for at, it in enumerate(self._header.columns) if it.target][:3]
        for row in self._main.body():
            cells = row.cells
            # A header is often repeated at the top of each printed page.
            is_header = len(known) > 1 and all(cells[at : at + 1] == [heading] for at, heading in known)
            if not is_header and any(cell != "" and not is_blank(cell) for cell in cells):
                yield row

    def rows(self) -> Iterator[Raw]:
        rows = self._filled(self._without_example(self._lines()))
        return self._joined(list(rows)) if self._others else rows

    def _is_example(self, cells: list[Any], at: int | None) -> bool:
        return at is not None and at < len(cells) and cells[at] in EXAMPLE_ID

    def _without_example(self, lines: Iterator[Row]) -> Iterator[Row]:
        """The example row is a building only while it is the only one."""
        at = self.layout.singles["id"].at if "id" in self.layout.singles else None
        example, others = None, False
        for line in lines:
            if self._is_example(line.cells, at):
                example = line
            else:
                others = True
                yield line
        if example and not others:
            message = Text(
                "記入例の行を評価しました。実際の建物は、別の ID で次の行に記入してください。",
                "This is the example row. Enter a real building on the next row, under an id of its own.",
            )
            self._note(Problem("example-row", message, self._main.name.place(example.number)))
            yield example
        elif example:
            message = Text("記入例の行は評価しません。", "The example row is left out.")
            self._note(Problem("example-row", message, self._main.name.place(example.number)))

    def _note(self, note: Problem) -> None:
        if all(note.code != it.code for it in self.notes):
            self.notes.append(note)

    def _filled(self, lines: Iterator[Row]) -> Iterator[Raw]:
        """Each row at the header's width. In CSV a name that was merged down is blank, and is taken from above."""
        width = len(self._header.columns)
        naming = [it.at for name, it in self.layout.singles.items() if name in ("name", *self._known.name_from[:1])]
        above = dict.fromkeys(() if self._main.name.transposed else naming, "")
        lengths = {len(cells) for _, cells, *_ in islice(self._lines(), 5)}
        for number, cells, *_ in lines:
            overflows = len(cells) > width and (any(cells[width:]) or len(lengths) > 1 or len(cells) not in lengths)
            cells = cells + [""] * (width - len(cells))
            for at, value in above.items():
                if cells[at] == "" and value != "":
                    message = Text(
                        "名称が空欄の行は、上の行と同じ名称としました。",
                        "Where the name is blank, the name above is used.",
                    )
                    self._note(Problem("filled-down", message, self._main.name.place(number, at)))
                above[at] = cells[at] = value if cells[at] == "" else cells[at]
            yield Raw(number, cells, problems=(self._overflow(number, width),) if overflows else ())

    def _overflow(self, number: int, width: int) -> Problem:
        message = Text(
            "見出しより値が多く、列がずれています。1,560 のようにカンマを含む値は引用符で囲んでください。",
            "This row has more values than the header, so its columns have slipped. "
            "Put a value such as 1,560 in quotes.",
        )
        return Problem("wrong-shape", message, self._main.name.place(number, width))

    def _joined(self, rows: list[Raw]) -> Iterator[Raw]:
        joined: list[list[tuple[int, list[Row]]]] = [[] for _ in rows]
        problems: list[list[Problem]] = [[] for _ in rows]
        for position, other in enumerate(self._others):
            by_building = self._by_building(other, rows, problems)
            for at, lines in by_building.items():
                joined[at].append((position, lines))
        for raw, lines_of, faults in zip(rows, joined, problems, strict=True):
            yield raw._replace(joined=tuple(lines_of), problems=(*raw.problems, *faults))

    def _by_building(self, other: Joinable, rows: list[Raw], problems: list[list[Problem]]) -> dict[int, list[Row]]:
        """The rows of a further sheet, by the position of their building. A row that belongs to none stops the file."""
        shared = [name for name in other.identity if name in self.layout.singles]
        by = ["id"] if "id" in shared else shared
        lines = other.lines
        if not (len(rows) == 1 and self._is_example(rows[0].cells, self.layout.singles.get("id", (None,))[0])):
            lines = [line for line in lines if not self._is_example(line.cells, other.identity.get("id"))]
        identities = [identity_of(raw.cells, [self.layout.singles[name].at for name in by]) for raw in rows]
        counts = Counter(identities)
        positions = {identity: at for at, identity in enumerate(identities)}
        found: dict[int, list[Row]] = {}
        strays = []
        for number, cells, *_ in lines:
            identity = identity_of(cells, [other.identity[name] for name in by])
            if len(rows) == 1 and not any(identity):
                identity = identities[0]
            if identity in positions and (any(identity) or len(rows) == 1):
                found.setdefault(positions[identity], []).append(Row(number, cells))
            else:
                strays.append(_stray(other, number, identity, by))
        if strays:
            raise InputError(strays)
        for at, identity in enumerate(identities):
            if counts[identity] > 1 and positions[identity] in found:
                message = Text(
                    "同じ ID の建物がほかにもあり、別シートの行がどちらのものか分かりません。ID を別々にしてください。",
                    "Another building has this id, so the rows on the other sheets could be either's. "
                    "Make the ids differ.",
                )
                problems[at].append(
                    Problem(
                        "duplicate-row", message, self.decoder.place(rows[at], self.layout.singles[by[0]].at), by[0]
                    )
                )
        return found


def _stray(other: Joinable, number: int, identity: tuple[str, ...], by: list[str]) -> Problem:
    """It may belong to any building, whose score would then be silently wrong."""
    if any(identity):
        written = " ".join(identity)
        message = Text(
            f"「{written}」という建物は一覧にありません。ID を直すか、行を消してください。",
            f'No building is listed as "{written}". Correct the id, or delete the row.',
        )
    else:
        message = Text(
            "どの建物の行か分かりません。両方のシートの id 列に建物の ID を書いてください。",
            'This row names no building. Give its id in an "id" column on both sheets.',
        )
    return Problem(
        "unknown-building",
        message,
        other.sheet.name.place(number, other.identity[by[0]] if by else None),
        by[0] if by else None,
    )
