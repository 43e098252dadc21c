"""Whether a figure as a report prints it is the figure that the rules give.

A report may be older than this program, so its wording is read for what it means and not compared letter by letter.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date

from ...core.numbers import Fraction, from_decimal
from ...core.problems import TaishinError
from ...core.text import Lang
from ...core.values import Key, Value, key_text
from ...evaluate.assessment import Assessment
from ...evaluate.missing import Gap, Unavailable
from ...evaluate.row_finder import TooMuchWork
from ...evaluate.trace import Cell
from ...inputs.reports.envelope import Mark
from ...inputs.reports.pages import squeezed
from ...inputs.values.eras import era_text
from ...language.definitions import Named
from ...language.expressions import Ref
from ...language.phrases import say_value

GETA = "〓"
"""What printers set for a character that they do not have."""
_NUMBER = re.compile(r"(-?1/)?(-?[0-9]{1,400}(?:\.([0-9]{1,400}))?)…?")


class Recomputed:
    """The figures of a result, looked up as a report's marks name them."""

    def __init__(self, result: Assessment) -> None:
        self.result = result
        self._rows: dict[Ref, dict[str, Cell]] = {}

    def cell(self, mark: Mark) -> Cell | None:
        if mark.kind not in ("rule", "input"):
            return None
        ref = Ref("rule" if mark.kind == "rule" else "input", mark.name)
        if ref not in self._rows:
            self._rows[ref] = {key_text(key): Cell(ref, key) for key in self._keys(ref)}
        return self._rows[ref].get(mark.row)

    def _keys(self, ref: Ref) -> Iterable[Key]:
        program = self.result.program
        if ref.kind == "input" and (declared := program.declarations.inputs.get(ref.name)):
            return self.result.facts.rows.get(declared.table, {}) if declared.table else [()]
        if ref.kind == "rule" and ref.name in program.rules:
            with suppress(Unavailable, TooMuchWork):
                return self.result.trace.rows.of(ref)
        return ()

    def value(self, mark: Mark) -> Value | None:
        with suppress(TooMuchWork, TaishinError):
            if (cell := self.cell(mark)) and not isinstance(value := self.result.trace.read(cell), Gap):
                return value
        return None

    def text(self, mark: Mark, lang: Lang) -> str:
        cell, value = self.cell(mark), self.value(mark)
        if cell is None or value is None:
            return ""
        return self.result.say(value, self.result.program.named(cell.ref)).say(lang)

    def is_printed_as(self, mark: Mark, text: str, lang: Lang) -> bool:
        cell, value = self.cell(mark), self.value(mark)
        if cell is None or value is None:
            return False
        return _means(squeezed(text), value, self.result.program.named(cell.ref), lang)


def _means(text: str, value: Value, named: Named, lang: Lang) -> bool:
    if text in (squeezed(say_value(value, named, brief).say(lang)) for brief in (True, False)):
        return True
    options: list[Value] = [True, False] if isinstance(value, bool) else [choice.value for choice in named.choices]
    if text in (squeezed(say_value(other, named).say(lang)) for other in options):
        return False
    if isinstance(value, Fraction):
        return _rounds_to(value, text)
    if isinstance(value, date):
        return text in (squeezed(era_text(value, with_day=with_day)) for with_day in (True, False))
    if isinstance(value, str) and not options:
        return all(part in squeezed(value) for part in text.split(GETA))
    # The words for yes and no are the program's own, and an earlier one may have had others.
    return isinstance(value, bool)


def _rounds_to(value: Fraction, text: str) -> bool:
    if (found := _NUMBER.fullmatch(text)) is None or (found[1] and not value):
        return False
    meant = from_decimal(found[1].rstrip("/")) / value if found[1] else value
    return bool(abs(meant - from_decimal(found[2])) * 2 * 10 ** len(found[3] or "") <= 1)
