"""A whole assessment: every result and every check."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from ..core import limits
from ..core.problems import InputError, Problem
from ..core.text import Lang, Text, join, plain, sentences
from ..core.values import Key, Value
from ..language.definitions import Input
from ..language.expressions import Read, Ref
from ..language.facts import Facts, Finding
from ..language.phrases import say_key, say_quantity, say_value
from ..language.program import Linked, Program
from ..language.reading.rules_and_checks import MESSAGE_FIELD
from ..language.statements import Check
from .missing import Gap, Unavailable, gap_in, problems_of
from .row_finder import TooMuchWork, project
from .trace import Cell, Step

if TYPE_CHECKING:
    from .traced import TracedRun

Figure: TypeAlias = Value | dict[Key, Value] | None
"""A rule's value, its values by key if it has dimensions, or None where it does not apply."""


class Failure(NamedTuple):
    """A check that did not hold in one row, with the values that its message quotes."""

    check: Linked[Check]
    key: Key
    quoted: tuple[Value, ...]


class Outcome(NamedTuple):
    figures: dict[str, Figure]
    failures: list[Failure]
    defaulted: list[str]
    """The inputs whose default was used, other than quiet ones, by name."""


def assess(run: TracedRun) -> Outcome:
    """Raises InputError with everything that is missing or wrong."""
    program = run.program
    gaps: list[Gap] = []
    figures: dict[str, Figure] = {}
    failures: list[Failure] = []
    try:
        for name in program.results:
            figure = figure_of(run, name)
            if isinstance(figure, Gap):
                gaps.append(figure)
            else:
                figures[name] = figure
        for check in (*program.requirements, *program.checks.values()):
            for found in _failures(run, check):
                if isinstance(found, Gap):
                    gaps.append(found)
                else:
                    failures.append(found)
    except TooMuchWork:
        raise too_much_work(run.facts) from None
    errors = [_as_problem(it, program, run.facts) for it in failures if it.check.definition.severity == "error"]
    problems = [*run.facts.problems, *errors, *problems_of(gap_in(gaps) or Gap(), run.facts)]
    if problems:
        raise InputError(problems)
    return Outcome(figures, failures, sorted(run.defaulted))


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
            yield gap_in(quoted) or Failure(check, key, tuple(it for it in quoted if not isinstance(it, Gap)))
        elif isinstance(holds, Gap):
            yield holds


def findings_of(outcome: Outcome, program: Program, facts: Facts) -> list[Finding]:
    """Warnings first, then notes, then the defaults that were used."""
    found = [*facts.findings, *(_finding(failure, program) for failure in outcome.failures)]
    defaults = (_default(program.declarations.inputs[name]) for name in outcome.defaulted)
    return [*sorted(found, key=lambda it: it.severity == "info"), *defaults]


@lru_cache(maxsize=1000)
def _default(declared: Input) -> Finding:
    assert declared.default is not None
    value, reason, source, _ = declared.default
    said = Text("{title}は未記入のため「{value}」としました。", "{title} is not given, and is taken as {value}.")
    message = sentences(said.fill(title=declared.title, value=say_quantity(value, declared)), reason)
    return Finding("info", declared.name, message, source, declared.name)


def _message(failure: Failure, program: Program) -> Text:
    check = failure.check
    if not failure.quoted and not failure.key:
        return check.definition.message
    said: Mapping[str, Text] = {
        text: say_value(value, program.named(tree.ref) if isinstance(tree, Read) else None)
        for (text, formula), value in zip(check.definition.fields.items(), failure.quoted, strict=True)
        for tree in (check.expressions[formula].tree,)
    }

    def filled(lang: Lang) -> str:
        return MESSAGE_FIELD.sub(lambda match: said[match[1]].say(lang), check.definition.message.say(lang))

    message = Text(filled("ja"), filled("en")) if said else check.definition.message
    return (
        join([say_key(failure.key, check.dims, program.declarations), message], ": ", ": ") if failure.key else message
    )


def _about(failure: Failure, program: Program) -> tuple[str, Key] | None:
    about = failure.check.definition.about
    if about is None:
        return None
    dims = program.declarations.dims(about)
    return about, project(failure.key, failure.check.dims, dims) if set(dims) <= set(failure.check.dims) else ()


def _finding(failure: Failure, program: Program) -> Finding:
    check = failure.check.definition
    return Finding(check.severity, check.name, _message(failure, program), check.origin.source, check.about)


def _as_problem(failure: Failure, program: Program, facts: Facts) -> Problem:
    check, about = failure.check.definition, _about(failure, program)
    clause = plain(f"[{check.origin.source}]" if check.origin.source else "")
    where = facts.locate(*about) if about else (facts.document.place(()), None)
    return Problem(check.name, sentences(_message(failure, program), clause), *where)
