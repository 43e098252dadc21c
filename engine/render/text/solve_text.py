"""The answers of `solve` as terminal text."""

from __future__ import annotations

from ...analysis.solve.bounds import Bounds
from ...analysis.solve.sensitivity import Sensitivity
from ...analysis.solve.solution import Solution
from ...core.text import Lang
from ..terminal import columns, wrapped
from ..views.solve_view import SENSITIVITY_METHOD, bounds_rows, bounds_sentences, sensitivity_rows, solution_sentences


def solution_text(it: Solution, lang: Lang) -> str:
    return "\n".join(line for said in solution_sentences(it) for line in wrapped(said.say(lang)))


def sensitivity_text(it: Sensitivity, lang: Lang) -> str:
    return "\n".join([*columns(sensitivity_rows(it, lang), "<><><"), "", *wrapped(SENSITIVITY_METHOD.say(lang))])


def bounds_text(it: Bounds, lang: Lang) -> str:
    lines = [line for said in bounds_sentences(it) for line in wrapped(said.say(lang))]
    return "\n".join([*lines, "", *columns(bounds_rows(it, lang), "<>>")])
