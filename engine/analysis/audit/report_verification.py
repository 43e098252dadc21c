"""A report against its recomputation, in two links: the pages against their transcript, and that against the rules."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from ...core.text import Text, plain
from ...evaluate.assessment import Assessment
from ...inputs.reports.edits import Edit
from ...inputs.reports.envelope import Envelope, Mark
from ...inputs.reports.issued import IssuedReport
from ...inputs.reports.pages import marked_texts, squeezed, without_marks
from ...language.phrases import say_key
from .check_code import CODE_PATTERN, code_of
from .printed_figures import Recomputed
from .verification import Verification

_CHECK_CODE = Text("確認コード", "Check code")


class Alteration(NamedTuple):
    """Something on a page that is not as it should be. An empty text stands for none."""

    label: Text
    expected: str
    shown: str
    page: str = ""
    address: str = ""
    name: str | None = None
    """Of the rule or input, where it is the figure of one."""
    building: int | None = None
    """Its place among the report's buildings, from 0."""


class VerifiedBuilding(NamedTuple):
    name: str
    check_code: str
    """As the inputs, rules and date in the report give it."""
    verification: Verification
    result: Assessment | None
    """Under the rules that made it. None if they cannot assess its inputs."""


@dataclass(frozen=True)
class ReportVerification:
    issued: date
    buildings: list[VerifiedBuilding]
    alterations: list[Alteration]
    figures_checked: int
    """How many printed figures were recomputed."""

    @property
    def holds(self) -> bool:
        return not self.alterations and all(building.verification.holds for building in self.buildings)


def report_verification(
    report: IssuedReport, checked: list[tuple[Verification, Assessment | None]]
) -> ReportVerification:
    """`checked` has each of the report's results, verified and recomputed."""
    envelope = report.envelope
    buildings = [
        VerifiedBuilding(
            " ".join(str(part) for part in (saved["inputs"].get("id"), saved["name"]) if part),
            code_of(saved["inputs"], date.fromisoformat(saved["as_of"]), (pack["digest"] for pack in saved["packs"])),
            *found,
        )
        for saved, found in zip(envelope.results, checked, strict=True)
    ]
    figures = [None if it.result is None else Recomputed(it.result) for it in buildings]
    alterations = [
        *(_edited(edit, envelope, figures) for edit in report.edits),
        *_wrong_codes(envelope, buildings),
        *_misprints(envelope, figures),
    ]
    count = sum(mark.kind in ("rule", "input") and figures[mark.result] is not None for mark in envelope.marks)
    return ReportVerification(envelope.issued, buildings, list(dict.fromkeys(alterations)), count)


def _edited(edit: Edit, envelope: Envelope, figures: list[Recomputed | None]) -> Alteration:
    where = edit.page, edit.address
    if edit.mark is not None and edit.mark < len(envelope.marks):
        mark = envelope.marks[edit.mark]
        label = _label(mark, figures[mark.result])
        return Alteration(label, edit.issued, edit.shown, *where, mark.name or None, mark.result)
    then, now = (re.findall(CODE_PATTERN, text) for text in (edit.issued, edit.shown))
    is_of_code = len(then) == 1 and any(then[0] == saved.get("check_code") for saved in envelope.results)
    if is_of_code and edit.shown and then != now:
        return Alteration(_CHECK_CODE, then[0], now[0] if now else edit.shown, *where)
    if re.match(r"<(style|script)\b", edit.issued or edit.shown):
        return Alteration(
            Text("表示の設定（スタイルかスクリプト）", "A style or a script"), edit.issued, edit.shown, *where
        )
    beside = Text("「{words}」の後の文字", 'The text after "{words}"').fill(words=edit.beside[-30:])
    return Alteration(beside if edit.beside else Text("文字", "Text"), edit.issued, edit.shown, *where)


def _label(mark: Mark, figures: Recomputed | None) -> Text:
    """In both languages where it is a rule's or an input's, and otherwise in the report's own."""
    if figures is None or (cell := figures.cell(mark)) is None:
        return plain(mark.label)
    program = figures.result.program
    title, row = program.named(cell.ref).title, say_key(cell.key, program.dims(cell.ref), program.declarations)
    return Text("{title}（{row}）", "{title} ({row})").fill(title=title, row=row) if cell.key else title


def _wrong_codes(envelope: Envelope, buildings: list[VerifiedBuilding]) -> Iterator[Alteration]:
    text = squeezed("".join(without_marks(piece.text) for page in envelope.pages for piece in page.pieces))
    for number, (building, saved) in enumerate(zip(buildings, envelope.results, strict=True)):
        if building.check_code not in text:
            printed = saved.get("check_code", "")
            yield Alteration(_CHECK_CODE, building.check_code, printed if printed in text else "", building=number)


def _misprints(envelope: Envelope, figures: list[Recomputed | None]) -> Iterator[Alteration]:
    """The figures and findings of the transcript that its results do not bear out."""
    printed = marked_texts(envelope.pages)
    for number, mark in enumerate(envelope.marks):
        text, page, address = printed.get(number, ("", "", ""))
        recomputed, expected = figures[mark.result], None
        if mark.kind == "finding":
            messages = [it["message"] for it in envelope.results[mark.result]["findings"] if it["rule"] == mark.name]
            expected = None if squeezed(text) in map(squeezed, messages) else " ".join(messages)
        elif mark.kind and recomputed and not recomputed.is_printed_as(mark, text, envelope.lang):
            expected = recomputed.text(mark, envelope.lang)
        if expected is not None:
            yield Alteration(_label(mark, recomputed), expected, text, page, address, mark.name, mark.result)
