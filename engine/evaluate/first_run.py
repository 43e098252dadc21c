"""The first assessment under some rules, which a command's is. Tracing a small one is quicker than compiling them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple
from weakref import WeakSet

from ..core.values import Key, Value
from ..language.facts import Facts
from ..language.program import Program
from .outcome import Outcome, assess

_MOST_ROWS = 40
_seen: WeakSet[Program] = WeakSet()


class FirstRun(NamedTuple):
    outcome: Outcome
    figures: Mapping[str, Mapping[Key, Value]]

    def figures_of(self, name: str) -> Mapping[Key, Value]:
        return self.figures.get(name, {})


def first_run(program: Program, facts: Facts) -> FirstRun | None:
    """None where the compiled evaluator should be asked. Raises InputError."""
    if program in _seen:
        return None
    _seen.add(program)
    if program.derived or sum(map(len, facts.rows.values())) > _MOST_ROWS:
        return None
    from .traced import TracedRun

    run = TracedRun(program, facts)
    outcome = assess(run)
    # Past a gap the trace reads on, to name all that is lacking. What it read there was not needed.
    if run.met_gap:
        return None
    figures: dict[str, dict[Key, Value]] = {}
    for cell, step in run.steps.items():
        figures.setdefault(cell.ref.name, {})[cell.key] = step.value
    return FirstRun(outcome, figures)
