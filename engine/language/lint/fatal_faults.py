"""Faults that would make a figure silently wrong. Rules that have one are not evaluated."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.problems import Problem
from ..kinds.protocol import bodies_in
from ..rule_set import RuleSet
from ..statements import Rule


def fatal_faults(rules: RuleSet) -> list[Problem]:
    definitions = (linked.definition for program in rules.programs for linked in program.rules.values())
    return list(dict.fromkeys(problem for rule in definitions for problem in _fatal_faults(rule)))


def _fatal_faults(rule: Rule) -> Iterator[Problem]:
    for body in bodies_in(rule.body):
        for fault in body.fatal_faults():
            # Rows that overlap still give a figure: the first one wins. Points out of order give none.
            if fault.code != "band-overlap" or fault.code not in rule.acknowledged:
                yield fault._replace(field=rule.name)
