"""A whole assessment: every result and every check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ..core import limits
from ..core.problems import InputError, Problem
from ..core.text import Text
from ..core.values import Key, Value
from ..language.expressions import Ref
from ..language.facts import Facts
from ..language.program import Linked, Program
from ..language.statements import Check
from .check_messages import Failure, failure_problem
from .missing import Gap, Unavailable, gap_in, problems_of
from .row_finder import TooMuchWork
from .trace import Cell, Step

if TYPE_CHECKING:
    from .traced import TracedRun

Figure: TypeAlias = Value | dict[Key, Value] | None
"""A rule's value, its values by key if it has dimensions, or None where it does not apply."""


class Outcome(NamedTuple):
    figures: dict[str, Figure]
    failures: list[Failure]
    defaulted: list[str]
    """The inputs whose default a reader should hear of, by name."""
    unmade: list[Linked[Check]]
    """Checks that only advise, and that the inputs do not allow to be made in full."""


def outcome_of(
    figures: dict[str, Figure], failed: list[Any], defaulted: Iterable[str], unmade: Iterable[Linked[Check]]
) -> Outcome | None:
    """From what compiled code gives. None where a check that failed is an error."""
    for check, _, _ in failed:
        if check.definition.severity == "error":
            return None
    return Outcome(figures, list(map(Failure._make, failed)), list(defaulted), list(unmade))


def defaults_to_show(program: Program, used: Iterable[str], by_results: Set[str]) -> list[str]:
    """A quiet default is left out only where it cannot have moved a result."""
    inputs = program.declarations.inputs
    return sorted(name for name in used if name in by_results or not inputs[name].is_quiet)


def assess(run: TracedRun) -> Outcome:
    """Raises InputError with everything that is missing or wrong."""
    program = run.program
    gaps: list[Gap] = []
    figures: dict[str, Figure] = {}
    failures: list[Failure] = []
    unmade: dict[Linked[Check], None] = {}
    try:
        for name in program.results:
            figure = figure_of(run, name)
            if isinstance(figure, Gap):
                gaps.append(figure)
            else:
                figures[name] = figure
        by_results = set(run.defaulted)
        for check in (*program.requirements, *program.checks.values()):
            for found in _failures(run, check):
                if not isinstance(found, Gap):
                    failures.append(found)
                elif check.definition.severity == "error":
                    gaps.append(found)
                else:
                    unmade[check] = None
    except TooMuchWork:
        raise too_much_work(run.facts) from None
    errors = [failure_problem(it, program, run.facts) for it in failures if it.check.definition.severity == "error"]
    problems = [*run.facts.problems, *errors, *problems_of(gap_in(gaps) or Gap(), run.facts)]
    if problems:
        raise InputError(problems)
    return Outcome(figures, failures, defaults_to_show(program, run.defaulted, by_results), list(unmade))


def too_much_work(facts: Facts) -> InputError:
    message = Text(
        f"計算で扱う行数が上限の {limits.ROWS_VISITED} を超えます。行を減らすか、規則を見直してください。",
        f"The rules would visit more than the limit of {limits.ROWS_VISITED} rows. Give fewer rows, or simpler rules.",
    )
    return InputError(Problem("too-large", message, facts.document.place(())))


def figure_of(run: TracedRun, name: str) -> Figure | Gap:
    ref = Ref("rule", name)
    try:
        found = {key: run.read(Cell(ref, key)) for key in run.rows.of(ref)}
    except Unavailable as error:
        return error.gap
    values = {key: value for key, value in found.items() if not isinstance(value, Gap)}
    return gap_in(found.values()) or (values if run.program.rules[name].dims else values.get(()))


def lack_of(check: Linked[Check], run: TracedRun) -> Gap:
    """Why a check could not be made."""
    return gap_in(_failures(run, check)) or Gap()


def _failures(run: TracedRun, check: Linked[Check]) -> Iterator[Failure | Gap]:
    try:
        keys = run.rows.keys(check.rows)
    except Unavailable as error:
        yield error.gap
        return
    definition = check.definition
    for key in keys:
        step = Step(Cell(Ref("rule", check.name), key))
        applies = True if definition.when is None else run.formula(check, definition.when, step)
        holds = run.formula(check, definition.require, step) if applies is True else applies or True
        if holds is False:
            run.marks.add(definition)
            quoted = [run.formula(check, formula, step) for formula in definition.fields.values()]
            gap = gap_in(quoted) if definition.severity == "error" else None
            yield gap or Failure(check, key, tuple(None if isinstance(it, Gap) else it for it in quoted))
        elif isinstance(holds, Gap):
            yield holds
