"""The sheet on which a workbook of results opens: labels for headings, and verdicts in words."""

from __future__ import annotations

import pickle
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple

from ..analysis.tally import Entry
from ..core.numbers import from_decimal
from ..core.text import Speaker, Text, join
from ..core.values import Value
from ..language.definitions import Dimension
from ..language.phrases import say_key, say_title, say_unit
from .views.stock_view import StockView
from .xlsx import write_cell

_SIDES = ("A", "B")
_WIDTHS = {"row": 7, "id": 12, "name": 30, "errors": 60, "warnings": 60}
_FIGURE_WIDTH = 15


class _Figure(NamedTuple):
    """One column of results."""

    side: int
    rule: str
    key: tuple[Any, ...] = ()
    """As JSON has it."""


class _Number(NamedTuple):
    value: float
    places: int


class Overview:
    """Its columns are known only after the last entry, so its rows wait in `spool`."""

    def __init__(self, view: StockView, spool: IO[bytes]) -> None:
        self._view = view
        self._say = Speaker(view.lang)
        self._spool = spool
        self._count = 0
        self._figures: dict[_Figure, None] = {}
        self._has_ids = False

    def keeping(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            pickle.dump(self._cells(entry), self._spool)
            self._count += 1
            yield entry

    def _cells(self, entry: Entry) -> dict[Any, Any]:
        self._has_ids |= entry.id is not None
        cells: dict[Any, Any] = {"row": entry.place.line, "id": entry.id, "name": entry.name}
        if not entry.results:
            return cells | {"errors": "\n".join(problem.say(self._view.lang) for problem in entry.problems)}
        for side, result in enumerate(entry.results):
            for rule, found in result["results"].items():
                for *key, value in map(dict.values, found) if isinstance(found, list) else [(found,)]:
                    figure = _Figure(side, rule, tuple(key))
                    self._figures[figure] = None
                    cells[figure] = None if value is None else self._shown(figure, value)
        findings = (finding for result in entry.results for finding in result["findings"])
        tally = self._view.tally
        return cells | {
            "difference": tally.difference(entry),
            "flips": self._say("変わる", "flips") if tally.flipped(entry) else None,
            "to_check": max(map(entry.to_check, range(len(entry.results)))) or None,
            "warnings": "\n".join({it["message"]: None for it in findings if it["severity"] == "warning"}),
        }

    def _shown(self, figure: _Figure, value: Any) -> str | _Number:
        """A number stays one, for sorting, and shows the places that the terminal gives it."""
        said = self._view.figure(figure.side, figure.rule, value)
        whole, _, decimals = said.removeprefix("-").partition(".")
        is_number = type(value) in (int, float) and (whole + decimals).isdecimal()
        return _Number(value, len(decimals)) if is_number else said

    def _columns(self) -> dict[Any, str]:
        """With their headings. The verdict and its doubts come first, so that no scrolling parts them."""
        say, programs = self._say, self._view.programs
        leading = [
            _Figure(side, name)
            for side, program in enumerate(programs)
            for name in (program.verdict, program.headline)
            if name and _Figure(side, name) in self._figures
        ]
        others = sorted(self._figures, key=lambda it: (it.side, programs[it.side].results.index(it.rule)))
        changes = {"difference": say("増減", "Difference"), "flips": say("判定の変化", "Change of verdict")}
        return {
            "row": say("台帳の行", "Row"),
            **({"id": say("建物ID", "Building id")} if self._has_ids else {}),
            "name": say("名称", "Name"),
            **{figure: self._heading(figure) for figure in leading},
            **(changes if self._view.compares else {}),
            "to_check": say("要確認の件数", "Values to check"),
            "errors": say("評価できなかった理由", "Why it was not assessed"),
            "warnings": say("警告", "Warnings"),
            **{figure: self._heading(figure) for figure in others},
        }

    def _heading(self, figure: _Figure) -> str:
        program, lang = self._view.programs[figure.side], self._view.lang
        rule, known = program.rules[figure.rule], program.declarations
        key = tuple(_key_part(it, known.dimensions.get(dim)) for it, dim in zip(figure.key, rule.dims, strict=False))
        details = join([say_key(key, rule.dims[: len(key)], known), say_unit(rule.definition.unit)])
        side = f"{_SIDES[figure.side]}: " if self._view.compares else ""
        detail = Text("（{details}）", " ({details})").fill(details=details).say(lang) if details.en else ""
        return side + say_title(rule.definition, lang) + detail

    def write(self, book: Any) -> None:
        """As the last sheet, so that a program which reads the first finds what it expects there."""
        sheet, columns = book.add_worksheet(self._say("一覧", "Overview")), self._columns()
        heading = book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"})
        styles: dict[int, Any] = {}
        sheet.set_row(0, 48)
        for at, (column, title) in enumerate(columns.items()):
            sheet.set_column(at, at, _WIDTHS.get(column, _FIGURE_WIDTH))
            write_cell(sheet, 0, at, title, heading)
        self._spool.seek(0)
        for row in range(1, self._count + 1):
            for at, cell in enumerate(map(pickle.load(self._spool).get, columns)):
                if not isinstance(cell, _Number):
                    write_cell(sheet, row, at, cell)
                    continue
                if cell.places not in styles:
                    styles[cell.places] = book.add_format({"num_format": f"{0:.{cell.places}f}"})
                write_cell(sheet, row, at, cell.value, styles[cell.places])
        sheet.freeze_panes(1, list(columns).index("name") + 1)
        sheet.autofilter(0, 0, self._count, len(columns) - 1)
        sheet.activate()


def _key_part(part: Any, dimension: Dimension | None) -> Value | int:
    """Back from its JSON form, in which a key of a series is its name."""
    for series in dimension.series if dimension and isinstance(part, str) else ():
        for count, number in enumerate(series.numbers, 1):
            if series.text(count) == part:
                return number
    exact: Value | int = from_decimal(repr(part)) if isinstance(part, float) else part
    return exact
