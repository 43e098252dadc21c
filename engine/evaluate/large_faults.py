"""Saying what is wrong with a large building, without tracing all of it."""

from __future__ import annotations

from dataclasses import replace

from ..core.problems import InputError
from ..language.facts import Facts
from ..language.program import Program
from .general import GeneralCode
from .outcome import assess
from .traced import TracedRun


def refuse_large(program: Program, facts: Facts) -> None:
    """Raises InputError if anything is wrong. A whole trace would take minutes, and might pass the limit on rows."""
    if facts.problems:
        raise InputError(facts.problems)
    known = GeneralCode(program).salvaged(program, facts)
    for rules in (replace(program, checks={}), program):
        assess(TracedRun(rules, facts, known))
