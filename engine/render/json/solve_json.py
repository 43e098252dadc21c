"""The answers of `solve` as JSON."""

from __future__ import annotations

from ...analysis.solve.bounds import Bounds
from ...analysis.solve.sensitivity import Move, Sensitivity, Swing
from ...analysis.solve.solution import Solution
from ...core.numbers import Fraction
from ...core.text import Lang
from ...core.version import RESULT_FORMAT
from ...inputs.binding.plain_data import plain_value
from ..views.solve_view import solution_sentences
from .result_json import Json, json_notices, json_packs, json_value


def solution_json(solution: Solution, lang: Lang) -> Json:
    cap, search = solution.cap, solution.search
    return {
        "format": RESULT_FORMAT,
        "packs": json_packs(solution.result.rules),
        "notices": json_notices(solution.result.rules, solution.result.as_of, lang),
        "input": solution.knob.declared.name,
        "rows": [[plain_value(part) for part in key] for key in solution.knob.values if key],
        "until": solution.until,
        "current": json_value(solution.current),
        "value": json_value(solution.value),
        "year": solution.year,
        "already": bool(solution.now.holds),
        "monotonic": solution.monotonic,
        "exhaustive": solution.exhaustive,
        "step": json_value(solution.step),
        "searched": [json_value(search.low), json_value(search.high)] if search else None,
        "cap": {"rule": cap.rule.name, "held_at": json_value(cap.held_at), "needed": json_value(cap.needed)}
        if cap
        else None,
        "text": [said.say(lang) for said in solution_sentences(solution)],
    }


def sensitivity_json(sensitivity: Sensitivity, lang: Lang) -> Json:
    def move(swing: Swing, end: Move) -> Json:
        return {
            "to" if swing.is_choice else "by": json_value(end.to),
            "value": json_value(end.figure),
            "flips": end.flips,
        }

    return {
        "format": RESULT_FORMAT,
        "packs": json_packs(sensitivity.result.rules),
        "notices": json_notices(sensitivity.result.rules, sensitivity.result.as_of, lang),
        "headline": sensitivity.result.program.headline,
        "value": json_value(sensitivity.figure),
        "inputs": [
            {"input": s.declared.name, "lowest": move(s, s.lowest), "highest": move(s, s.highest)}
            for s in sensitivity.swings
        ],
    }


def bounds_json(bounds: Bounds, lang: Lang) -> Json:
    return {
        "format": RESULT_FORMAT,
        "packs": json_packs(bounds.rules),
        "notices": json_notices(bounds.rules, bounds.as_of, lang),
        "open": bounds.open,
        "blank": bounds.blank,
        "bounds": {
            name: [json_value(end) if isinstance(end, Fraction) else None for end in ends]
            for name, ends in bounds.figures.items()
        },
        "verdicts": [json_value(value) for value in bounds.verdicts],
        "settled": bounds.settled,
    }
