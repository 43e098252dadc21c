"""The answers of `solve` as terminal text."""

from __future__ import annotations

from ...analysis.solve.bounds import Bounds
from ...analysis.solve.sensitivity import Sensitivity
from ...analysis.solve.solution import Solution
from ...core.text import Lang
from ..terminal import columns, wrapped
from ..views.solve_view import SENSITIVITY_METHOD, bounds_rows, bounds_sentences, sensitivity_rows, solution_sentences
from .score_text import notice_lines


def solution_text(solution: Solution, lang: Lang) -> str:
    lines = [line for said in solution_sentences(solution) for line in wrapped(said.say(lang))]
    return "\n".join([*lines, *notice_lines(solution.result.rules, solution.result.as_of, lang)])


def sensitivity_text(sensitivity: Sensitivity, lang: Lang) -> str:
    lines = [*columns(sensitivity_rows(sensitivity, lang), "<><><"), "", *wrapped(SENSITIVITY_METHOD.say(lang))]
    return "\n".join([*lines, *notice_lines(sensitivity.result.rules, sensitivity.result.as_of, lang)])


def bounds_text(bounds: Bounds, lang: Lang) -> str:
    lines = [line for said in bounds_sentences(bounds) for line in wrapped(said.say(lang))]
    table = columns(bounds_rows(bounds, lang), "<>>")
    return "\n".join([*lines, "", *table, *notice_lines(bounds.rules, bounds.as_of, lang)])
