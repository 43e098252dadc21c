"""The check of a saved result as JSON."""

from __future__ import annotations

from ...analysis.audit.verification import Verification
from ...core.text import Lang
from .problem_json import json_problem
from .result_json import Json


def verification_json(found: Verification, lang: Lang) -> Json:
    return {
        "verified": found.holds,
        "rules_changed": bool(found.packs),
        "figures_changed": bool(found.figures or found.problems),
        **{key: [it._asdict() for it in getattr(found, key)] for key in ("packs", "figures", "findings")},
        "problems": [json_problem(problem, lang) for problem in found.problems],
    }
