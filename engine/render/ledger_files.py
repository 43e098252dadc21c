"""The entries of a ledger as JSON Lines, CSV or xlsx."""

from __future__ import annotations

import codecs
import csv
import json
import pickle
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache
from itertools import chain, islice
from typing import IO, Any

from ..analysis.audit.verification import flat_figures
from ..analysis.tally import Entry, Tally
from ..core.numbers import DECIMAL
from ..core.output import BUFFER
from ..core.text import Lang, Text
from ..core.version import RESULT_FORMAT
from ..inputs.values.as_shown import cell_text
from ..language.program import Program
from .json.cause_json import json_causes
from .json.problem_json import json_problem
from .json.result_json import Json
from .views.cause_view import say_causes
from .views.doubts_view import say_to_check
from .views.stock_view import StockView

SIDES = ("before", "after")
_ROWS_IN_A_BLOCK = 200
_FORMULA = re.compile(r"[\s\x00-\x1f\x7f\u200b-\u200f\u2060\ufeff]*[-=+@＝＋－＠]| *[\t\r]")
"""A spreadsheet may drop spaces, line breaks and unseen characters before it looks for a formula."""
_LABELS = {
    "row": Text("台帳の行", "Row of the ledger"),
    "id": Text("建物ID", "Building id"),
    "name": Text("名称", "Name"),
    "difference": Text("増減", "Difference"),
    "flips": Text("判定が変わる", "The verdict flips"),
    "errors": Text("エラー", "Errors"),
    "warnings": Text("警告", "Warnings"),
    "notes": Text("注記", "Notes"),
    "as_of": Text("規則の基準日", "Rules in force on"),
    "rules": Text("規則の版", "Versions of the rules"),
    "flipped_by": Text("判定を変えた規則", "The changed rules that flipped the verdict"),
}


def _passed_through(value: Any) -> Any:
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else float(cell_text(value))
    return value if value is None or isinstance(value, str | int | list | dict) else cell_text(value)


def json_entry(entry: Entry, tally: Tally, lang: Lang) -> Json:
    if not entry.results:
        found: Json = {
            "format": RESULT_FORMAT,
            "name": entry.name,
            "errors": [json_problem(it, lang) for it in entry.problems],
        }
    elif len(entry.results) == 1:
        found = dict(entry.results[0])
    else:
        found = {"format": RESULT_FORMAT, "name": entry.name, **dict(zip(SIDES, entry.results, strict=True))}
        found |= {"difference": tally.difference(entry), "flips": tally.flipped(entry)}
        found |= {"causes": json_causes(entry.causes, lang)} if found["flips"] else {}
    found["row"] = entry.place.line
    if entry.id is not None:
        found["id"] = entry.id
    if entry.carried:
        found["carried"] = {heading: _passed_through(value) for heading, value in entry.carried.items()}
    return found


def write_json_lines(file: IO[bytes], entries: Iterable[Entry], tally: Tally, lang: Lang) -> None:
    encode = json.JSONEncoder(ensure_ascii=False).encode
    for entry in entries:
        file.write(encode(json_entry(entry, tally, lang)).encode(errors="backslashreplace") + b"\n")


@lru_cache(maxsize=500)
def _lines(*messages: str) -> str:
    """Rows that have the same notes share one text, which a block then stores once."""
    return "\n".join(dict.fromkeys(messages))


class Table:
    """The entries as rows. Their columns are known only at the end, so they wait in a temporary file."""

    def __init__(self, tally: Tally, programs: Sequence[Program], lang: Lang) -> None:
        self._tally = tally
        self._lang = lang
        self._prefixes = [f"{side}." for side in SIDES] if len(programs) > 1 else [""]
        self._results = {
            prefix + name: program.rules[name].definition.title
            for prefix, program in zip(self._prefixes, programs, strict=True)
            for name in program.results
        }
        self._figures: dict[str, None] = {}
        self._carried: dict[str, None] = {}
        self._has_ids = False
        self._packs: tuple[list[Any], str] = [], ""
        """Those of the last entry, and their text, which the next entry will mostly share."""

    def label(self, column: str) -> str:
        label = _LABELS.get(column) or self._results.get(column.partition("[")[0])
        return label.say(self._lang) if label else ""

    def rows(self, entries: Iterable[Entry]) -> Iterator[list[Any]]:
        """The header, then a row for each entry."""
        with tempfile.TemporaryFile(buffering=BUFFER) as spool:
            count, waiting = 0, ((self._own(entry), entry.carried) for entry in entries)
            while block := list(islice(waiting, _ROWS_IN_A_BLOCK)):
                pickle.dump(block, spool)
                self._carried |= {heading: None for _, carried in block for heading in carried}
                count += 1
            own = self._columns()
            # After the carried columns too, so that those stay where a user's formulas expect them.
            last = ["flipped_by"] if len(self._prefixes) > 1 else []
            yield [*own, *(f"{it} (input)" if it in (*own, *last) else it for it in self._carried), *last]
            spool.seek(0)
            for values, carried in chain.from_iterable(pickle.load(spool) for _ in range(count)):
                yield [*map(values.get, own), *map(carried.get, self._carried), *map(values.get, last)]

    def _columns(self) -> list[str]:
        order = list(self._results)
        figures = sorted(
            self._figures, key=lambda it: order.index(name) if (name := it.partition("[")[0]) in order else len(order)
        )
        compared = ["difference", "flips"] if len(self._prefixes) > 1 else []
        identity = ["row", "id", "name"] if self._has_ids else ["row", "name"]
        return [*identity, *(figures or order), *compared, "errors", "warnings", "notes", "as_of", "rules"]

    def _own(self, entry: Entry) -> dict[str, Any]:
        self._has_ids |= entry.id is not None
        row: dict[str, Any] = {"row": entry.place.line, "id": entry.id, "name": entry.name}
        if not entry.results:
            return row | {"errors": "\n".join(problem.say(self._lang) for problem in entry.problems)}
        figures: dict[str, Any] = {}
        for prefix, result in zip(self._prefixes, entry.results, strict=True):
            figures.update(flat_figures(result["results"], prefix))
        self._figures |= dict.fromkeys(figures)
        findings = [finding for result in entry.results for finding in result["findings"]]
        for column, severity in (("warnings", "warning"), ("notes", "info")):
            row[column] = _lines(*[it["message"] for it in findings if it["severity"] == severity])
        if count := max(map(entry.to_check, range(len(entry.results)))):
            row["warnings"] = f"{say_to_check(count).say(self._lang)}\n{row['warnings']}"
        packs = [result["packs"] for result in entry.results]
        if packs != self._packs[0]:
            sides = (" + ".join(f"{it['id']} {it['version']} {it['digest'][7:15]}" for it in side) for side in packs)
            self._packs = packs, " → ".join(sides)
        row["rules"] = self._packs[1]
        return (
            row
            | figures
            | {
                "as_of": entry.results[-1]["as_of"],
                "difference": self._tally.difference(entry),
                "flips": self._tally.flipped(entry),
                "flipped_by": say_causes(entry.causes).say(self._lang) if self._tally.flipped(entry) else None,
            }
        )


def write_csv(file: IO[bytes], rows: Iterable[list[Any]]) -> None:
    """With a byte-order mark, without which Japanese Excel reads the file as CP932."""
    text = codecs.getwriter("utf-8-sig")(file, "backslashreplace")
    csv.writer(text).writerows([_csv_cell(value) for value in row] for row in rows)


def _csv_cell(value: Any) -> Any:
    if type(value) is not str:
        return json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else cell_text(value)
    # Excel would run it as a formula. The apostrophe keeps it text.
    return "'" + value if _FORMULA.match(value) and not re.fullmatch(rf"{DECIMAL}|-", value) else value


def write_xlsx(file: IO[bytes], entries: Iterable[Entry], view: StockView) -> None:
    """The columns of the CSV, what they mean, and an overview for a person to read."""
    from .ledger_overview import Overview
    from .xlsx import new_workbook

    table = Table(view.tally, view.programs, view.lang)
    with tempfile.TemporaryFile(buffering=BUFFER) as spool:
        overview = Overview(view, spool)
        rows = table.rows(overview.keeping(entries))
        # The header comes once all the work is done, so the workbook's temporary files exist only briefly.
        header = next(rows)
        with new_workbook(file, streaming=True) as book:
            _write_columns(book, header, rows, table.label, view.lang)
            overview.write(book)


def _write_columns(
    book: Any, header: list[Any], rows: Iterator[list[Any]], label: Callable[[str], str], lang: Lang
) -> None:
    from .xlsx import write_cell

    sheet = book.add_worksheet(Text("結果", "Results").say(lang))
    bold, day = book.add_format({"bold": True, "bottom": 1}), book.add_format({"num_format": "yyyy-mm-dd"})
    for at, heading in enumerate(header):
        sheet.set_column(at, at, 30 if heading in ("name", "errors", "warnings") else 13)
        write_cell(sheet, 0, at, heading, bold)
    count = 0
    for count, row in enumerate(rows, 1):
        for at, value in enumerate(row):
            write_cell(sheet, count, at, value, day if isinstance(value, date) else None)
    sheet.freeze_panes(1, header.index("name") + 1)
    sheet.autofilter(0, 0, count, len(header) - 1)
    legend = book.add_worksheet(Text("列の説明", "Columns").say(lang))
    legend.set_column(0, 1, 34)
    for number, heading in enumerate(filter(label, header)):
        write_cell(legend, number, 0, heading)
        write_cell(legend, number, 1, label(heading))
