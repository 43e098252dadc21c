"""The figures on the pages of a report, as the claims of an audit."""

from __future__ import annotations

import re

from ...core.document import Document
from ...inputs.reports.issued import IssuedReport
from ...inputs.reports.pages import marked_texts, squeezed
from ...language.declarations import CLAIMED

_FIGURE = re.compile(r"(1/)?-?[0-9]+(\.[0-9]+)?")


def with_printed_claims(report: IssuedReport) -> Document:
    """Its building, claiming each rule's number where it is first printed, or where it was edited."""
    marks = report.envelope.marks
    printed = [(number, text) for number, (text, _, _) in marked_texts(report.envelope.pages).items()]
    edited = [(edit.mark, edit.shown) for edit in report.edits if edit.mark is not None]
    claims: dict[tuple[str, str], str] = {}
    for number, text in (*edited, *printed):
        if number < len(marks) and marks[number].kind == "rule" and _FIGURE.fullmatch(squeezed(text)):
            claims.setdefault((marks[number].name, marks[number].row), squeezed(text))
    rows = [{"rule": name, "row": row, "value": text} for (name, row), text in claims.items()]
    building = report.building()
    return building._replace(data=building.data | {CLAIMED: rows})
