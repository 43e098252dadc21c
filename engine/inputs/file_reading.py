"""How a file of sheets is read, worked out without assessing anything."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from ..core.problems import InputError, Place, Problem
from ..core.text import Text, join, plain
from ..language.declarations import Declarations
from .sheets.buildings.opening import open_sheets
from .sheets.columns.layout import unit_needed
from .sheets.columns.roles import Matched
from .sheets.grids.grid import text_of
from .sheets.vocabulary.table_words import Target
from .source import JSON_LINES, LEDGERS, Source

_OWN_KEYS = {"id": Text("建物ID", "Building id"), "name": Text("名称", "Name")}


@dataclass(frozen=True)
class ColumnReading:
    column: str
    """Its letters, or on a sheet that is read on its side, the number of its row."""
    heading: str
    use: Literal["read", "carried", "passed-over", "total", "ignored", "units"]
    first: str
    """The first value in it."""
    input: str | None = None
    label: Text | None = None
    """With the row or the reading that the heading picks."""
    keys: tuple[tuple[str, str], ...] = ()
    units: tuple[str, ...] = ()
    """Those that its bare figures are read in."""
    own_unit: str | None = None
    """The input's, which they are converted to."""


@dataclass(frozen=True)
class TableReading:
    sheet: str | None
    header: str
    """The number of the header's first row, or the letters of its first column."""
    transposed: bool
    holds: str | None
    """The name of a table of inputs. None for buildings."""
    label: Text | None
    rows: int
    columns: tuple[ColumnReading, ...]


@dataclass(frozen=True)
class FileReading:
    file: str
    buildings: int
    tables: tuple[TableReading, ...]
    unread_sheets: tuple[str, ...]
    notes: tuple[Problem, ...]
    problems: tuple[Problem, ...]
    """Rows that cannot be read, whatever their values."""


def file_reading(source: Source, known: Declarations) -> FileReading:
    """Raises InputError."""
    source.check()
    if source.suffix not in LEDGERS or source.suffix in JSON_LINES:
        message = Text(
            "読み取り方を示せるのは、表（.csv、.xlsx、.xls、.ods）だけです。",
            "Only the reading of a sheet can be shown: .csv, .xlsx, .xls or .ods.",
        )
        raise InputError(Problem("unknown-format", message, Place(source.name)))
    book, tables, sheets, notes = open_sheets(source, known)
    count, problems = 0, list(book.strays)
    for building in book.buildings():
        count += 1
        problems += building.problems
    read = {table.layout.sheet.title for table in tables}
    unread = tuple(title for title in sheets if title and title not in read)
    readings = tuple(_table(table, known) for table in tables)
    return FileReading(source.name, count, readings, unread, tuple(notes), tuple(problems))


def _table(matched: Matched, known: Declarations) -> TableReading:
    table, layout = matched.table, matched.layout
    firsts: dict[int, str] = {}
    units: dict[int, dict[str | None, None]] = {at: {} for at in layout.measures}
    for row in table.body:
        for at, cell in enumerate(row.cells):
            if cell != "":
                shown = row.marks[at].unit if at in row.marks else None
                if at not in firsts:
                    firsts[at] = text_of(row.cells, at) + (shown or "")
                if at in units:
                    beside = text_of(row.cells, layout.unit_columns[at]) if at in layout.unit_columns else None
                    units[at][shown or beside] = None
    columns = []
    for at, (heading, target, _, aside) in enumerate(matched.columns):
        name, first = table.name.column(at), firsts.get(at, "")
        if target is None:
            if heading or first:
                columns.append(
                    ColumnReading(name, heading, aside or ("passed-over" if matched.feeds else "carried"), first)
                )
            continue
        own = layout.measures.get(at)
        written = (shown or target.unit for shown in units.get(at) or [None])
        read_in = tuple(filter(None, dict.fromkeys(unit_needed(unit, own) or own for unit in written)))
        input_name = ".".join(filter(None, (target.name, target.column)))
        label = _label(target, known)
        columns.append(
            ColumnReading(name, heading, "read", first, input_name, label, target.keys, read_in, own or None)
        )
    top, sideways = table.header.rows[0].number, table.name.transposed
    header = table.name._replace(transposed=False).column(top - 1) if sideways else str(top)
    label_of_table = known.tables[matched.feeds].title if matched.feeds in known.tables else None
    return TableReading(table.name.title, header, sideways, matched.feeds, label_of_table, table.size, tuple(columns))


def _label(target: Target, known: Declarations) -> Text:
    number = str(target.number or "")
    if target.column is None:
        declared = known.inputs.get(target.name)
        return join([declared.title if declared else _OWN_KEYS.get(target.name, plain(target.name)), number], " ", " ")
    table = known.tables.get(target.name)
    if table is None:
        return plain(target.column)
    fields = known.fields(table)
    keys = []
    for dimension in (known.dimensions[key] for key in table.keys):
        if (value := dict(target.keys).get(dimension.column)) is not None:
            pattern = dimension.pattern if value.isdecimal() else None
            keys.append(Text(*(it.replace("{}", value) for it in pattern)) if pattern else plain(value))
    return join([join([table.title, number, *keys], " ", " "), fields[target.column].title], ": ", ": ")
