"""An audit in words."""

from __future__ import annotations

from collections import Counter

from ...analysis.audit.judgements import Audit, Judgement, Status
from ...core.numbers import Fraction, fixed, from_decimal, printed_places
from ...core.text import Lang, Text, join
from ...core.values import Value
from ...evaluate.trace import Cell
from ...language.phrases import say_value
from .step_view import StepView, StepWriter, titled

STATUSES: dict[Status, Text] = {
    "wrong": Text("この段階で誤り", "Wrong at this step"),
    "inherits": Text("前の誤りを引き継ぐだけ", "Only inherits an earlier error"),
    "agrees": Text("一致", "Agrees"),
}


class AuditView:
    def __init__(self, audit: Audit, lang: Lang) -> None:
        self.audit = audit
        self._program = audit.result.program
        self._lang = lang

    def with_status(self, status: Status) -> list[Judgement]:
        return [judgement for judgement in self.audit.judgements if judgement.status == status]

    def title(self, cell: Cell) -> str:
        return titled(self._program.named(cell.ref), cell, self._program).say(self._lang)

    def step(self, judgement: Judgement) -> StepView:
        """The step as it works out from the report's own figures, where it can be."""
        cell = judgement.claim.cell
        return StepWriter(
            self.audit.as_reported if cell in self.audit.as_reported.steps else self.audit.result.trace, self._lang
        ).view(cell)

    def figure(self, judgement: Judgement, value: Value) -> str:
        """Like the claim, with one more digit."""
        rule, written = self._program.named(judgement.claim.cell.ref), judgement.claim.written.lower()
        if (
            not isinstance(value, Fraction)
            or "/" in written
            or not written.replace(".", "").lstrip("-").replace("e", "").isdecimal()
        ):
            return say_value(value, rule).say(self._lang)
        digits, _, exponent = written.partition("e")
        scaled = value / Fraction(10) ** int(exponent or 0)
        text = fixed(scaled, printed_places(digits))
        if from_decimal(text) != scaled:
            text = fixed(scaled, printed_places(digits) + 1)
        return text + (f"e{exponent}" if exponent else "")

    def remark(self, judgement: Judgement) -> str:
        if judgement.causes:
            return "← " + join(self.title(cause) for cause in judgement.causes).say(self._lang)
        carried = judgement.status == "agrees" and judgement.following is not None
        return Text("印刷値の丸めの範囲内", "within the rounding of printed figures").say(self._lang) if carried else ""

    def verdict(self) -> str:
        audit = self.audit
        if audit.reported_verdict is None or audit.verdict is None or self._program.verdict is None:
            return ""
        rule = self._program.rules[self._program.verdict].definition
        words = (
            Text(
                "判定が変わります。報告書の数値では「{a}」、再計算では「{b}」です。",
                "The verdict changes: {a} by the report's figures, {b} as recomputed.",
            )
            if audit.verdict_changes
            else Text("判定は変わりません: {b}", "The verdict does not change: {b}.")
        )
        return words.fill(a=say_value(audit.reported_verdict, rule), b=say_value(audit.verdict, rule)).say(self._lang)

    def totals(self) -> str:
        counts = Counter(judgement.status for judgement in self.audit.judgements)
        parts = (
            Text("{status} {n} 件", "{status}: {n}").fill(status=word, n=counts[status])
            for status, word in STATUSES.items()
        )
        return join(parts, "、", ". ").say(self._lang)
