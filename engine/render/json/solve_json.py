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
from .result_json import Json, json_packs, json_value


def solution_json(it: Solution, lang: Lang) -> Json:
    cap, search = it.cap, it.search
    return {
        "format": RESULT_FORMAT,
        "packs": json_packs(it.result.rules),
        "input": it.knob.declared.name,
        "rows": [[plain_value(part) for part in key] for key in it.knob.values if key],
        "until": it.until,
        "current": json_value(it.current),
        "value": json_value(it.value),
        "year": it.year,
        "already": bool(it.now.holds),
        "monotonic": it.monotonic,
        "exhaustive": it.exhaustive,
        "step": json_value(it.step),
        "searched": [json_value(search.low), json_value(search.high)] if search else None,
        "cap": {"rule": cap.rule.name, "held_at": json_value(cap.held_at), "needed": json_value(cap.needed)}
        if cap
        else None,
        "text": [said.say(lang) for said in solution_sentences(it)],
    }


def sensitivity_json(it: Sensitivity) -> Json:
    def move(swing: Swing, end: Move) -> Json:
        return {
            "to" if swing.is_choice else "by": json_value(end.to),
            "value": json_value(end.figure),
            "flips": end.flips,
        }

    return {
        "format": RESULT_FORMAT,
        "packs": json_packs(it.result.rules),
        "headline": it.result.program.headline,
        "value": json_value(it.figure),
        "inputs": [
            {"input": s.declared.name, "lowest": move(s, s.lowest), "highest": move(s, s.highest)} for s in it.swings
        ],
    }


def bounds_json(it: Bounds) -> Json:
    return {
        "format": RESULT_FORMAT,
        "packs": json_packs(it.rules),
        "open": it.open,
        "blank": it.blank,
        "bounds": {
            name: [json_value(end) if isinstance(end, Fraction) else None for end in ends]
            for name, ends in it.figures.items()
        },
        "verdicts": [json_value(value) for value in it.verdicts],
        "settled": it.settled,
    }
