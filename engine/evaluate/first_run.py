"""The first assessment under some rules, which a command's is. Tracing a small one is quicker than compiling them."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from ..core.problems import InputError
from ..core.values import Key, Value
from ..language.facts import Facts
from ..language.program import Program
from .outcome import Outcome, assess

if TYPE_CHECKING:
    from .traced import TracedRun

_MOST_ROWS = 40


class TracedFigures(NamedTuple):
    outcome: Outcome
    figures: Mapping[str, Mapping[Key, Value]]
    course: None = None
    rows: None = None

    def figures_of(self, name: str) -> Mapping[Key, Value]:
        return self.figures.get(name, {})


def first_run(program: Program, facts: Facts) -> TracedFigures | None:
    """None where the compiled evaluator should be asked."""
    if program.derived or sum(map(len, facts.rows.values())) > _MOST_ROWS:
        return None
    from .traced import TracedRun

    run = TracedRun(program, facts)
    with suppress(InputError):
        finished = traced_run(run)
        # Past a gap the trace reads on, to name all that is lacking. What it read there was not needed.
        return None if run.met_gap else finished
    return None


def traced_run(run: TracedRun) -> TracedFigures:
    """Raises InputError with everything that is missing or wrong."""
    return TracedFigures(assess(run), run.figures())
