"""An audit as terminal text."""

from __future__ import annotations

from collections.abc import Iterator

from ...analysis.audit.judgements import Audit, Judgement
from ...core.text import Lang, Text
from ..terminal import columns, wrapped
from ..views.audit_view import STATUSES, AuditView
from ..views.step_view import citation, with_name
from .score_text import finding_lines, heading


def audit_text(audit: Audit, lang: Lang) -> str:
    view, result = AuditView(audit, lang), audit.result
    blocks = [list(heading(result.name, result.rules, result.as_of, lang))]
    if wrong := view.with_status("wrong"):
        blocks += [[f"## {STATUSES['wrong'].say(lang)}"], *(list(_wrong_lines(view, it, lang)) for it in wrong)]
    header = [
        "",
        *(it.say(lang) for it in (Text("報告書", "Reported"), Text("再計算", "Recomputed"), Text("条項", "Clause"))),
    ]
    for status in ("inherits", "agrees"):
        rows = [
            [
                view.title(judgement.claim.cell),
                judgement.claim.written,
                view.figure(judgement, judgement.recomputed),
                view.step(judgement).origin.clause.say(lang),
                view.remark(judgement),
            ]
            for judgement in view.with_status(status)
        ]
        blocks += [[f"## {STATUSES[status].say(lang)}"], columns([header, *rows], "<>>")] if rows else []
    blocks.append(list(finding_lines([it for it in result.findings if it.is_pressing], lang)))
    blocks.append([line for line in (view.totals(), view.verdict()) if line])
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _wrong_lines(view: AuditView, judgement: Judgement, lang: Lang) -> Iterator[str]:
    claim, step = judgement.claim, view.step(judgement)
    rows = [[Text("報告書", "Reported").say(lang), claim.written, str(claim.place)]]
    if judgement.following is not None and judgement.following != judgement.recomputed:
        rows.append(
            [
                Text("報告書の前の数値から", "From the report's earlier figures").say(lang),
                view.figure(judgement, judgement.following),
            ]
        )
    rows.append(
        [Text("入力からの再計算", "Recomputed from the inputs").say(lang), view.figure(judgement, judgement.recomputed)]
    )
    yield with_name(step.title, claim.cell.ref.name, "  ").say(lang)
    yield from columns(rows, "<>", "    ")
    for text in (step.line, *(remark.text for remark in step.remarks)):
        yield from wrapped(text, "    ", "        ")
    yield f"    {citation(step.origin, lang)}"
