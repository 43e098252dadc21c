"""A file of many buildings: JSON Lines, or a sheet with one building to a row."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from ..core import limits
from ..core.problems import InputError, Place, Problem
from ..core.text import Text, fold, join
from ..language.declarations import Declarations
from .names import top_names
from .sheets.columns import header_notes, row_decoder
from .sheets.grid import TOP_ROWS, Line, Sheet, csv_sheet
from .sheets.header import Column, Header, find_header, text_of
from .sheets.headings import Headings
from .sheets.row_decoder import LineDecoder, Raw, Record, RowDecoder
from .sheets.table_sheets import Joinable, identity_of, joinable, table_header
from .sheets.workbook import workbook_sheets
from .source import JSON_LINES, LEDGERS, WORKBOOKS, Source
from .values.blanks import is_blank
from .values.units import is_unit

EXAMPLE_ID = Text("記入例", "example")
GUIDE_SHEET = Text("説明", "guide")
"""The row and the sheet that `new` writes only to help. Neither is data."""

_VALUE_HEADINGS = ("値", "入力値", "記入欄", "value")


class Ledger(NamedTuple):
    rows: Callable[[], Iterator[Raw]]
    decoder: Callable[[Raw], Record]
    notes: list[Problem]
    """On how the file was read. Reading the rows may add to them."""
    size: Callable[[], int]
    """About how many buildings it holds."""


def open_ledger(source: Source, known: Declarations) -> Ledger:
    if source.suffix in JSON_LINES:
        return Ledger(
            lambda: _limited(_json_lines(source), source),
            LineDecoder(source.name, top_names(known)),
            [],
            source.count_lines,
        )
    if source.suffix not in LEDGERS:
        message = Text(
            "台帳は .jsonl、.csv、.xlsx のどれかです。1棟のファイルには taishin score を使ってください。",
            'A ledger is .jsonl, .csv or .xlsx. For a file of one building, use "taishin score".',
        )
        raise InputError(Problem("unknown-format", message, Place(source.name)))
    headings = Headings(known)
    sheets = (
        workbook_sheets(source)
        if source.suffix in WORKBOOKS
        else [csv_sheet(source, lambda it: bool(headings.find(it.strip())))]
    )
    book = _Book([it for it in sheets if it.name.title not in GUIDE_SHEET], headings, source.name)
    return Ledger(lambda: _limited(book.rows(), source), book.decoder, book.notes, book.size)


def _json_lines(source: Source) -> Iterator[Raw]:
    return (Raw(number, line) for number, line in enumerate(source.lines(), 1) if not line.isspace())


def _limited(rows: Iterator[Raw], source: Source) -> Iterator[Raw]:
    yield from islice(rows, limits.LEDGER_ROWS)
    if next(rows, None):
        message = Text(
            f"行数が上限の {limits.LEDGER_ROWS} を超えています。分割してください。",
            f"The ledger is over the limit of {limits.LEDGER_ROWS} rows. Split it.",
        )
        raise InputError(Problem("too-large", message, Place(source.name)))


class _Book:
    """The sheet of buildings, and the sheets that join it."""

    def __init__(self, sheets: list[Sheet], headings: Headings, file: str) -> None:
        self._headings = headings
        self.notes: list[Problem] = []
        self._main, self._header, self._across = self._main_sheet(sheets, file)
        self.decoder: RowDecoder = row_decoder(self._main.name, self._header, headings, self._across is not None)
        self.notes += header_notes(self._main.name, self._header.columns, headings, carried=True)
        self._others = [it for sheet in sheets if sheet is not self._main and (it := self._other(sheet))]
        self.decoder.sheets += (other.sheet for other in self._others)
        self._drop_empty_columns()

    def size(self) -> int:
        return len(self._across) if self._across is not None else max(self._main.size() - self._header.row, 0)

    def _is_list(self, name: str) -> bool:
        return name in self._headings.known.tables and self._headings.known.tables[name].is_list

    def _main_sheet(self, sheets: list[Sheet], file: str) -> tuple[Sheet, Header, list[Line] | None]:
        """The sheet that names the most inputs of a building's own."""
        options: list[tuple[Sheet, Header, list[Line] | None]] = []
        for sheet in sheets:
            if len(sheets) == 1 or self._headings.top.find(sheet.name.title or "") not in self._headings.known.tables:
                top = list(islice(sheet.lines(), TOP_ROWS))
                if header := find_header(sheet, top, self._headings.find, self._is_list):
                    options.append((sheet, header, None))
                options += self._downward(sheet, top, header.recognised if header else 0)

        def own_inputs(option: tuple[Sheet, Header, list[Line] | None]) -> tuple[int, int]:
            return sum(bool(it.target and not it.target.column) for it in option[1].columns), option[1].recognised

        if not options:
            message = Text(
                "見出しの行が見つかりません。項目名を1行に並べてください。"
                "taishin new -o FILE.xlsx でひな形を作れます。",
                'No header row names an input of these rules. "taishin new -o FILE.xlsx" writes a sheet to fill in.',
            )
            raise InputError(Problem("no-header", message, Place(file)))
        return max(options, key=own_inputs)

    def _downward(self, sheet: Sheet, top: list[Line], to_beat: int) -> Iterator[tuple[Sheet, Header, list[Line]]]:
        """A form with its headings down one of the first columns, and a building in each column to the right."""
        find = self._headings.find
        counts = [len({find(text_of(cells, at)) for _, cells in top} - {None}) for at in range(3)]
        if max(counts) <= max(to_beat, 1):
            return
        at = counts.index(max(counts))
        by_number = dict(islice(sheet.lines(), limits.SHEET_COLUMNS + 1))
        if len(by_number) > limits.SHEET_COLUMNS:
            return
        grid = [by_number.get(number, []) for number in range(1, max(by_number) + 1)]
        first = next(row for row, cells in enumerate(grid) if find(text_of(cells, at)))
        across = [[cells[it] if it < len(cells) else "" for cells in grid] for it in range(max(map(len, grid)))]
        units = next((it for it in range(at + 1, len(across)) if _only_units(across[it][first:])), None)
        columns = []
        for row, cells in enumerate(grid):
            heading, unit = text_of(cells, at) if row >= first else "", text_of(cells, units) if units else ""
            target = find(heading)
            columns.append(Column(heading, target._replace(unit=unit) if target and unit else target))
        marked = [
            it
            for it in range(at + 1, len(across))
            if any(fold(text_of(across[it], row)) in _VALUE_HEADINGS for row in range(first))
        ]
        chosen = marked or [it for it in range(at + 1, len(across)) if it != units]
        yield sheet, Header(0, columns), [(it, [""] * first + across[it][first:]) for it in chosen]

    def _other(self, sheet: Sheet) -> Joinable | None:
        found = table_header(sheet, self._headings)
        if found is not None:
            other = joinable(sheet, *found, self._headings)
            self.notes += other.notes
            return other
        if any(not is_blank(cell) for _, cells in islice(sheet.lines(), TOP_ROWS) for cell in cells):
            message = Text(
                "このシートは読みません。表のシートなら、シート名を表の名前にしてください。",
                "This sheet is not read. If it holds a table, give it that table's name.",
            )
            self.notes.append(Problem("unread-sheet", message, Place(sheet.name.file, cell=sheet.name.title)))
        return None

    def _drop_empty_columns(self) -> None:
        """A column with no heading is carried through only if it holds something."""
        unheaded = {title: at for title, at in self.decoder.carried.items() if not self._header.columns[at].heading}
        filled = (
            {at for _, cells in self._lines() for at in unheaded.values() if text_of(cells, at)} if unheaded else set()
        )
        for title in (title for title, at in unheaded.items() if at not in filled):
            del self.decoder.carried[title]
        if filled:
            message = Text(
                "見出しのない列は、そのまま出力に写します: {it}", "Columns with no heading are carried through: {it}"
            )
            said = message.fill(it=join(title for title, at in unheaded.items() if at in filled))
            self.notes.append(Problem("unread-columns", said, Place(self._main.name.file, cell=self._main.name.title)))

    def _lines(self) -> Iterator[Line]:
        """The rows that hold a building."""
        if self._across is not None:
            lines = iter(self._across)
        else:
            lines = (line for line in self._main.lines() if line[0] > self._header.row)
        known = [(at, it.heading) for at, it in enumerate(self._header.columns) if it.target][:3]
        for number, cells in lines:
            # A header is often repeated at the top of each printed page.
            is_header = len(known) > 1 and all(cells[at : at + 1] == [heading] for at, heading in known)
            if not is_header and any(cell != "" and not is_blank(cell) for cell in cells):
                yield number, cells

    def rows(self) -> Iterator[Raw]:
        rows = self._filled(self._without_example(self._lines()))
        return self._joined(list(rows)) if self._others else rows

    def _is_example(self, cells: list[Any], at: int | None) -> bool:
        return at is not None and at < len(cells) and cells[at] in EXAMPLE_ID

    def _without_example(self, lines: Iterator[Line]) -> Iterator[Line]:
        """The example row is a building only while it is the only one."""
        at = self.decoder.singles["id"].at if "id" in self.decoder.singles else None
        example, others = None, False
        for line in lines:
            if self._is_example(line[1], at):
                example = line
            else:
                others = True
                yield line
        if example and not others:
            message = Text(
                "記入例の行を評価しました。実際の建物は、別の ID で次の行に記入してください。",
                "This is the example row. Enter a real building on the next row, under an id of its own.",
            )
            self._note(Problem("example-row", message, self._main.name.place(example[0])))
            yield example
        elif example:
            message = Text("記入例の行は評価しません。", "The example row is left out.")
            self._note(Problem("example-row", message, self._main.name.place(example[0])))

    def _note(self, note: Problem) -> None:
        if all(note.code != it.code for it in self.notes):
            self.notes.append(note)

    def _filled(self, lines: Iterator[Line]) -> Iterator[Raw]:
        """Each row at the header's width. In CSV a name that was merged down is blank, and is taken from above."""
        width = len(self._header.columns)
        naming = [
            it.at for name, it in self.decoder.singles.items() if name in ("name", *self._headings.known.name_from[:1])
        ]
        above = dict.fromkeys(naming if self._across is None else (), "")
        lengths = {len(cells) for _, cells in islice(self._lines(), 5)}
        for number, cells in lines:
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
        joined: list[list[tuple[int, list[Line]]]] = [[] for _ in rows]
        problems: list[list[Problem]] = [[] for _ in rows]
        for position, other in enumerate(self._others):
            by_building = self._by_building(other, rows, problems)
            for at, lines in by_building.items():
                joined[at].append((position, lines))
        for raw, lines_of, faults in zip(rows, joined, problems, strict=True):
            yield raw._replace(joined=tuple(lines_of), problems=(*raw.problems, *faults))

    def _by_building(self, other: Joinable, rows: list[Raw], problems: list[list[Problem]]) -> dict[int, list[Line]]:
        """The rows of a further sheet, by the position of their building. A row that belongs to none stops the file."""
        shared = [name for name in other.identity if name in self.decoder.singles]
        by = ["id"] if "id" in shared else shared
        lines = other.lines
        if not (len(rows) == 1 and self._is_example(rows[0].cells, self.decoder.singles.get("id", (None,))[0])):
            lines = [line for line in lines if not self._is_example(line[1], other.identity.get("id"))]
        identities = [identity_of(raw.cells, [self.decoder.singles[name].at for name in by]) for raw in rows]
        counts = Counter(identities)
        positions = {identity: at for at, identity in enumerate(identities)}
        found: dict[int, list[Line]] = {}
        strays = []
        for number, cells in lines:
            identity = identity_of(cells, [other.identity[name] for name in by])
            if len(rows) == 1 and not any(identity):
                identity = identities[0]
            if identity in positions and (any(identity) or len(rows) == 1):
                found.setdefault(positions[identity], []).append((number, cells))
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
                        "duplicate-row", message, self.decoder.place(rows[at], self.decoder.singles[by[0]].at), by[0]
                    )
                )
        return found


def _only_units(cells: list[Any]) -> bool:
    written = [text_of(cells, at) for at in range(len(cells)) if not is_blank(cells[at])]
    return bool(written) and all(map(is_unit, written))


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
