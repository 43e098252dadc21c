"""A problem as JSON."""

from __future__ import annotations

from ...core.problems import Problem
from ...core.text import Lang
from .result_json import Json


def json_problem(problem: Problem, lang: Lang) -> Json:
    file, line, cell = problem.place or (None, None, None)
    found = {
        "code": problem.code,
        "message": problem.message.say(lang),
        "field": problem.field,
        "file": file,
        "line": line,
    }
    return found | ({"cell": cell} if cell else {})
