"""Holding the compiled evaluators to the traced one."""

from contextlib import suppress
from functools import lru_cache

import taishin
from taishin.evaluate.compiled import shape_of
from taishin.evaluate.first_run import traced_run
from taishin.evaluate.general import GeneralCode
from taishin.evaluate.shaped import code_for_shape
from taishin.evaluate.traced import TracedRun


@lru_cache(maxsize=4)
def code_of(program):
    """The general code, and by shape the code made from the first building that had it."""
    return GeneralCode(program), {}


def all_of(run, program):
    """The outcome with its rows in order, and every figure that was needed."""
    figures = [list(it.items()) if isinstance(it, dict) else it for it in run.outcome.figures.values()]
    needed = {name: dict(found) for name in program.rules if (found := run.figures_of(name))}
    return run.outcome, figures, needed


def assert_all_agree(program, facts):
    """Gives the traced outcome, and whether the code for the building's shape came to one too."""
    trace, reference = TracedRun(program, facts), None
    with suppress(taishin.InputError):
        reference = traced_run(trace)
    if facts.problems:
        assert reference is None
        return None, False
    general, shaped = code_of(program)
    shape = shape_of(facts)
    if shape not in shaped:
        shaped[shape] = shape and code_for_shape(program, facts)
    general, by_shape = general.run(program, facts), shaped[shape] and shaped[shape].run(program, facts)
    if reference is None:
        assert (general, by_shape) == (None, None)
        return None, False
    outcome, in_order, needed = all_of(reference, program)
    if trace.met_gap:
        # In a check that cannot be made the trace reads on, to name all that is lacking, and so meets more.
        defaulted, figures = general.outcome.defaulted, all_of(general, program)[2]
        assert set(defaulted) <= set(outcome.defaulted)
        assert all(rows.items() <= needed[name].items() for name, rows in figures.items())
        outcome, needed = outcome._replace(defaulted=defaulted), figures
    assert all_of(general, program) == (outcome, in_order, needed)
    if by_shape:
        assert all_of(by_shape, program) == all_of(general, program)
    return reference.outcome, by_shape is not None
