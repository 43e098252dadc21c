"""The check of a saved result, or of a report, as JSON."""

from __future__ import annotations

from ...analysis.audit.report_verification import ReportVerification
from ...analysis.audit.verification import Recomputation, Verification, VerifiedLine, VerifiedLines
from ...core.text import Lang
from .cause_json import json_causes
from .problem_json import json_problem
from .result_json import Json


def verification_json(found: Verification, lang: Lang) -> Json:
    return {
        "verified": found.holds,
        "rules_changed": bool(found.packs),
        "figures_changed": found.moves_today,
        **_differences(found, lang),
        "reproduced": found.is_reproduced,
        "original": _differences(found.original, lang),
        "pinned": found.is_pinned,
        "causes": {name: json_causes(causes, lang) for name, causes in found.causes.items()},
    }


def report_verification_json(found: ReportVerification, lang: Lang) -> Json:
    return {
        "verified": found.holds,
        "issued": found.issued.isoformat(),
        "figures_checked": found.figures_checked,
        "alterations": [it._asdict() | {"label": it.label.say(lang)} for it in found.alterations],
        "buildings": [
            {"name": it.name, "check_code": it.check_code, **verification_json(it.verification, lang)}
            for it in found.buildings
        ],
    }


def verified_lines_json(found: VerifiedLines, lang: Lang) -> Json:
    return {
        "verified": found.holds,
        "agreeing": found.agreeing,
        "not_reproduced": found.not_reproduced,
        "moved_today": found.moved_today,
        "bad_rows": found.bad_rows,
        "lines": [_line(line, lang) for line in found.lines],
    }


def _line(line: VerifiedLine, lang: Lang) -> Json:
    unread = {"verified": False, "problems": [json_problem(problem, lang) for problem in line.problems]}
    checked = verification_json(line.verification, lang) if line.verification else unread
    return {"line": line.place.line, "name": line.title, **checked}


def _differences(found: Verification | Recomputation, lang: Lang) -> Json:
    return {
        **{key: [it._asdict() for it in getattr(found, key)] for key in ("packs", "figures", "findings")},
        "problems": [json_problem(problem, lang) for problem in found.problems],
    }
