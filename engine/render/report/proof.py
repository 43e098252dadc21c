"""What makes a report checkable: its figures marked, and a record of its results and of what its pages show.

The transcript is read back from a draft of the file itself, so it holds for any layout.
"""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from functools import partial

from ...analysis.audit.check_code import check_code
from ...analysis.audit.printed_figures import Recomputed
from ...core.text import Lang, Speaker
from ...core.values import key_text
from ...inputs.reports.envelope import Envelope, Mark
from ...inputs.reports.pages import Page, marked_texts, squeezed, with_mark
from ..json.result_json import json_result
from .blocks import Report, Run, Worked
from .rewriting import rewritten


class Proof:
    def __init__(self, reports: Sequence[Report], issued: date) -> None:
        self._issued = issued
        self._lang: Lang = "ja" if reports[0].lang == "ja" else "en"
        self._say = Speaker(self._lang)
        self._results = [report.result for report in reports if report.result is not None]
        self._marks: list[Mark] = []
        self.reports = [self._prepared(report, number) for number, report in enumerate(reports)]
        """With their stamps and their marks."""

    @property
    def needs_transcript(self) -> bool:
        return bool(self._results)

    def envelope(self, pages: list[Page]) -> Envelope:
        """`pages` are those of a draft, with their marks."""
        recomputed = [Recomputed(result) for result in self._results]
        printed = marked_texts(pages)
        results = [json_result(result, self._lang) for result in self._results]
        findings = [{squeezed(it["message"]): it["rule"] for it in result["findings"]} for result in results]

        def checked(number: int, mark: Mark) -> Mark:
            """Text that cannot be read back as its figure is only held against the transcript."""
            if number not in printed:
                return Mark("")
            if rule := findings[mark.result].get(squeezed(printed[number][0])):
                return Mark(mark.label, mark.result, "finding", rule)
            is_legible = mark.kind and recomputed[mark.result].is_printed_as(mark, printed[number][0], self._lang)
            return mark if is_legible else Mark(mark.label, mark.result)

        marks = [checked(number, mark) for number, mark in enumerate(self._marks)]
        return Envelope(self.reports[0].title, self._issued, self._lang, results, pages, marks)

    def _prepared(self, report: Report, number: int) -> Report:
        stamp = self._say("発行日 {day}", "Issued {day}", day=self._issued)
        if report.result is None:
            return report._replace(stamp=stamp)
        stamp += self._say("　確認コード {code}", " · Check code {code}", code=check_code(report.result))
        return rewritten(report, Run | Worked, partial(self._marked, number))._replace(stamp=stamp)

    def _marked(self, result: int, part: Run | Worked) -> Run | Worked:
        if isinstance(part, Run):
            return self._run(result, part)
        line = self._run(result, Run(part.line, shows=part.result.shows)).text
        reads = tuple(self._run(result, read) for read in part.reads)
        return part._replace(line=line, result=self._run(result, part.result), reads=reads)

    def _run(self, result: int, run: Run) -> Run:
        """The figure is the last of its kind in the text. What comes before it is its working."""
        if (shown := run.shows) is None or not run.text:
            return run
        before, figure, after = run.text.rpartition(shown.text) if shown.text else ("", "", run.text)
        if not figure:
            return run._replace(text=self._with_mark(run.text, Mark(shown.label, result)))
        mark = Mark(shown.label, result)
        if shown.cell:
            mark = Mark(shown.label, result, *shown.cell.ref, key_text(shown.cell.key))
        working = Mark(self._say("{label}の計算", "The working of {label}", label=shown.label), result)
        return run._replace(text=self._with_mark(before, working) + self._with_mark(figure, mark) + after)

    def _with_mark(self, text: str, mark: Mark) -> str:
        if text:
            self._marks.append(mark)
        return with_mark(text, len(self._marks) - 1)
