"""Faults in tables and points that would make a figure silently wrong. Rules that have one are not evaluated."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.problems import Problem
from ...core.text import Text
from ..kinds.bodies import Interpolation, Table, bodies_in
from ..rule_set import RuleSet
from ..statements import Rule
from .tables import overlaps, unordered


def flaws(rules: RuleSet) -> list[Problem]:
    definitions = (linked.definition for program in rules.programs for linked in program.rules.values())
    return list(dict.fromkeys(problem for rule in definitions for problem in _flaws(rule)))


def _flaws(rule: Rule) -> Iterator[Problem]:
    for body in bodies_in(rule.body):
        if isinstance(body, Interpolation) and (point := unordered(body)):
            message = Text(
                f"点 {point.x_text} の順序が違います。x の小さい順に並べてください。",
                f"The point at {point.x_text} is out of order. List the points by increasing x.",
            )
            yield Problem("unordered-points", message, body.origin.place, rule.name)
        if isinstance(body, Table) and "band-overlap" not in rule.acknowledged:
            for first, second in overlaps(body):
                message = Text(
                    f"この行は {first.origin.place} の行と重なります。どの値も1つの行にだけ当たるようにしてください。",
                    f"This row overlaps the row at {first.origin.place}. Let each value fall in one row only.",
                )
                yield Problem("band-overlap", message, second.origin.place, rule.name)
                break
