"""The checks that advise, as findings: those that failed, and those that could not be made."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.numbers import Fraction
from ...core.problems import Problem
from ...core.text import Text, join, sentences
from ...core.values import Key
from ...language.definitions import Input
from ...language.facts import Facts, Finding
from ...language.program import Program
from ..check_messages import Failure, failure_message
from ..missing import Missing
from ..outcome import Outcome, lack_of
from .retrial import Reading, Retrial, corrected
from .slips import likely_slips


def failed_checks(retrial: Retrial) -> Iterator[Finding]:
    for failure in retrial.outcome.failures:
        check = failure.check.definition
        severity, message, flips = check.severity, failure_message(failure, retrial.program), None
        if check.doubt:
            slip, flips = retrial.most_telling(_cures(failure, retrial))
            message = sentences(message, slip)
            # Where the retrials ran out, the doubt may still be decisive.
            severity = "info" if check.doubt == "if_decisive" and flips is False else severity
            flips = flips if slip.en else None
        yield Finding(severity, check.name, message, about=check.about, flips=flips).citing(check.origin)


def _cures(failure: Failure, retrial: Retrial) -> Iterator[Reading]:
    """Readings of the input that a check is about, under which it passes and fails in no new row."""

    def failing(outcome: Outcome) -> set[Key]:
        return {other.key for other in outcome.failures if other.check is failure.check}

    def cures(reading: Reading) -> bool:
        other = retrial.under(reading)
        return other is not None and failing(other) <= failing(retrial.outcome) - {failure.key}

    check = failure.check.definition
    declared = retrial.program.declarations.inputs[check.about or ""]
    rows = _rows_in_doubt(failure, declared, retrial.facts)
    if options := check.tries or declared.options:
        if declared.default and all(retrial.facts.get(declared.name, row) is None for row in rows):
            # The default is what was assessed, so naming it would tell the reader nothing.
            options = tuple(option for option in options if option != declared.default.value)
        yield from filter(cures, (Reading(declared, dict.fromkeys(rows, option)) for option in options if rows))
        return
    written = retrial.facts.numbers(declared.name)
    in_doubt = {key: written[key] for key in rows if key in written}
    explained = set()
    for slip in likely_slips(declared) if in_doubt else ():
        # Of two figures that are far apart, the larger may be too large or the smaller too small.
        kind = "unit" if slip.is_habit else "too large" if slip.correction < 1 else "too small"
        if kind not in explained:
            worst = (max if slip.correction < 1 else min)(in_doubt, key=in_doubt.__getitem__)
            scopes: list[dict[Key, Fraction]] = [{worst: in_doubt[worst]}, in_doubt, written]
            readings = (corrected(declared, scope, slip) for scope in (scopes[::-1] if slip.is_habit else scopes))
            if cure := next(filter(cures, filter(None, readings)), None):
                explained.add(kind)
                yield cure


def _rows_in_doubt(failure: Failure, declared: Input, facts: Facts) -> list[Key]:
    """The input's rows that agree with the row in which the check failed."""
    if declared.table is None:
        return [()]
    at, dims = dict(zip(failure.check.dims, failure.key, strict=True)), facts.declarations.dims(declared.name)
    rows = facts.rows.get(declared.table, ())
    return [key for key in rows if all(at.get(dim, part) == part for dim, part in zip(dims, key, strict=True))]


def unmade_checks(outcome: Outcome, program: Program, facts: Facts) -> Iterator[Finding]:
    for check in outcome.unmade:
        from ..traced import TracedRun

        causes = lack_of(check, TracedRun(program, facts)).causes
        lacking = [facts.declarations.entry(cause.name).title for cause in causes if isinstance(cause, Missing)]
        what = Text("「{label}」の確認", 'The check "{label}"').fill(label=check.definition.title)
        what = what if check.definition.label else Text("この条項の確認", "A check of this clause")
        if lacking:
            said = Text("{what}は、{inputs}がないため行っていません。", "{what} was not made, for lack of: {inputs}.")
            message = said.fill(what=what, inputs=join(dict.fromkeys(lacking)))
        else:
            reasons = [cause.message for cause in causes if isinstance(cause, Problem)]
            message = sentences(
                Text("{what}はできませんでした。", "{what} could not be made.").fill(what=what), *reasons[:1]
            )
        yield Finding("info", "check-not-made", message).citing(check.definition.origin)
