"""The nearest value of one input at which a condition on the results comes true."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from ...core.numbers import Fraction, parse_number
from ...core.problems import InputError, Problem, RuleError
from ...core.text import Text, join
from ...core.values import Value
from ...evaluate.answers import answer
from ...evaluate.assessment import Assessment, rules_date
from ...evaluate.missing import Gap, Unavailable
from ...evaluate.trace import Cell
from ...evaluate.traced import TracedRun
from ...language.definitions import Band
from ...language.expressions import Read, Ref, as_written, nodes_in
from ...language.naming import with_names
from ...language.program import Linked
from ...language.query import query, typed
from ...language.statements import Rule
from .search import Search, nearest
from .varying import At, Knob, agrees, knob, row_keys

_FIGURES_TO_SPEND = 200_000
"""A search tries as many values as keeps it to about this many computed figures."""
_FEWEST_TRIES, _MOST_TRIES = 32, 2_000


class Trial(NamedTuple):
    holds: bool | None = None
    """None where the condition has no value."""
    figure: Fraction | None = None
    """The figure that the condition is about, in its least favourable row."""
    refusal: Problem | None = None


class Cap(NamedTuple):
    """A rule that follows the input only so far, and what it would have to be."""

    rule: Rule
    held_at: Fraction
    needed: Fraction


@dataclass(frozen=True)
class Solution:
    result: Assessment
    knob: Knob
    until: str
    current: Value | None
    """The input as it is. Of several rows that differ, the least."""
    value: Value | None
    """None if nothing that was tried meets the condition."""
    watched: Rule | None
    now: Trial
    trials: dict[Value, Trial]
    step: Fraction | None = None
    search: Search | None = None
    cap: Cap | None = None

    @property
    def exhaustive(self) -> bool:
        return self.search is None or self.search.exhaustive

    @property
    def monotonic(self) -> bool:
        """Over the values tried, the condition changes at most once and its figure moves one way only."""
        tried = [self.trials[it] for it in sorted(it for it in self.trials if isinstance(it, Fraction))]
        usable = [it for it in tried if it.holds is not None] if self.search else []
        figures = [it.figure for it in usable if it.figure is not None]
        ways = {after > before for before, after in pairwise(figures) if after != before}
        return len(ways) < 2 and sum(before.holds != after.holds for before, after in pairwise(usable)) < 2

    @property
    def counted_from(self) -> date:
        """The day that the data describes, which need not be the day of the rules."""
        return rules_date(self.result.rules, self.result.facts, None)

    @property
    def year(self) -> int | None:
        """For a count of years that has to grow: the year when it will."""
        if (
            self.knob.declared.unit == "years"
            and isinstance(self.value, Fraction)
            and isinstance(self.current, Fraction)
        ):
            return self.counted_from.year + int(self.value - self.current) if self.value > self.current else None
        return None

    @property
    def outcome(self) -> Assessment | None:
        """The building with the value found."""
        if self.value is None or self.now.holds:
            return None
        return self.knob.set_to(self.value, self.result)


def _condition(result: Assessment, until: str) -> Linked[Rule]:
    """Labels and symbols are only tried where names fail, since a choice may be spelt like one."""
    program = result.program
    try:
        return query(result.rules, program, typed(until, "until"), wanted="boolean", own_dims=True)
    except RuleError:
        rules = {name: it.definition for name, it in program.rules.items() if not it.definition.is_base}
        if (named := with_names(until, rules)).split() == until.split():
            raise
        return query(result.rules, program, typed(named, "until"), wanted="boolean", own_dims=True)


class _Goal:
    """A condition, to hold in every one of its rows that agrees with `at`."""

    def __init__(self, result: Assessment, until: str, at: At) -> None:
        program = result.program
        self.asked = _condition(result, until)
        self.at = at
        [expression] = self.asked.expressions.values()
        test = next((node for node in nodes_in(expression.tree) if isinstance(node, ast.Compare)), None)
        left = as_written(test.left) if test else None
        name = left.ref.name if isinstance(left, Read) and left.ref.kind == "rule" else None
        name = name if name and program.rules[name].type == "number" else program.headline
        self.watched: Linked[Rule] | None = program.rules[name] if name else None
        self.worst = max if test and isinstance(test.ops[0], ast.Lt | ast.LtE) else min

    def _keys(self, run: TracedRun, rule: Linked[Rule]) -> Iterable[tuple[Value | int, ...]]:
        return (key for key in run.rows.keys(rule.rows) if agrees(dict(zip(rule.dims, key, strict=True)), self.at))

    def trial(self, run: TracedRun) -> Trial:
        try:
            found = [answer(run, self.asked, key) for key in self._keys(run, self.asked)]
            watched = self.watched
            figures = (
                [run.read(Cell(Ref("rule", watched.name), key)) for key in self._keys(run, watched)] if watched else []
            )
        except Unavailable:
            return Trial()
        values = [it.value for it in found if not isinstance(it, Gap)]
        holds = all(values) if values and len(values) == len(found) else None
        return Trial(holds, self.worst((it for it in figures if isinstance(it, Fraction)), default=None))


def solve(
    result: Assessment, vary: str, until: str, at: Mapping[str, object] | None = None, by: str | float | None = None
) -> Solution:
    """All the rows that `at` leaves take the one value. Raises InputError, or RuleError for a bad condition."""
    keys = row_keys(at or {}, result.program.declarations)
    varied, goal = knob(result, vary, keys), _Goal(result, until, keys)
    step = _step(by, varied)
    _check(varied, [*result.program.declarations.dims(varied.declared.name), *goal.asked.dims], keys)
    trials: dict[Value, Trial] = {}

    def passes(value: Value) -> bool:
        if value not in trials:
            try:
                trials[value] = goal.trial(varied.set_to(value, result).trace)
            except InputError as error:
                trials[value] = Trial(refusal=error.problems[0])
        return bool(trials[value].holds)

    now, watched = goal.trial(result.trace), goal.watched.definition if goal.watched else None
    current = min(varied.numbers) if varied.numbers else next(iter(varied.values.values()))
    if options := varied.options:
        here = options.index(current) if current in options else 0
        passing = [it for it in options if passes(it)]
        found = min(passing, key=lambda it: abs(options.index(it) - here), default=None)
        _check_answered(until, [now, *trials.values()])
        return Solution(result, varied, until, current, current if now.holds else found, watched, now, trials)
    start = current if isinstance(current, Fraction) else Fraction(0)
    tries = min(max(_FIGURES_TO_SPEND // max(len(result.computed), 1), _FEWEST_TRIES), _MOST_TRIES)
    search = nearest(passes, start, varied.declared.bounds, step, tries)
    _check_answered(until, [now, *trials.values()])
    cap = _cap(result, varied, goal, start, step, search) if search.found is None and not now.holds else None
    value = current if now.holds else search.found
    return Solution(result, varied, until, current, value, watched, now, trials, step, search, cap)


def _step(written: str | float | None, varied: Knob) -> Fraction:
    with suppress(ValueError, ArithmeticError):
        step = varied.step if written is None else parse_number(str(written))
        if step > 0 and (varied.declared.kind != "integer" or step.denominator == 1):
            return step
    message = Text(
        "刻みは正の数（整数の入力では整数）にしてください。", "Give a step over 0, and whole for a whole number."
    )
    raise InputError(Problem("cannot-solve", message, field=varied.declared.name))


def _check(varied: Knob, dims: list[str], at: At) -> None:
    message = None
    if not varied.can_vary:
        message = Text("変えられるのは数値、選択肢、真偽の入力です。", "Vary a number, a choice or a yes-or-no input.")
    elif unknown := [dim for dim in at if dim not in dims]:
        message = Text(
            "行は {unknown} では選べません。使えるキー: {dims}",
            "Rows cannot be picked by {unknown}. The keys are: {dims}",
        )
        message = message.fill(unknown=join(unknown), dims=join(dict.fromkeys(dims or "-")))
    if message:
        raise InputError(Problem("cannot-solve", message, field=varied.declared.name))


def _check_answered(until: str, trials: list[Trial]) -> None:
    if all(it.holds is None for it in trials):
        message = Text(
            f"「{until}」はどの値でも計算できません。条件と行の指定を確認してください。",
            f'"{until}" cannot be computed at any value. Check the condition, and the rows asked for.',
        )
        raise InputError(Problem("cannot-solve", message))


def _cap(result: Assessment, varied: Knob, goal: _Goal, start: Fraction, step: Fraction, search: Search) -> Cap | None:
    """Looks for a single figure that follows the input over part of its range, and then stops short."""
    name, probes = varied.declared.name, {}
    for value in {search.low, search.low + step, start, start + step, search.high - step, search.high}:
        with suppress(InputError):
            probes[value] = varied.set_to(value, result).computed
    between = result.program.readers_of({Ref("input", name)}) & set(result.program.reach(list(goal.asked.needs)))
    for cell in (cell for cell in result.computed if not cell.key and cell.ref in between):
        if sum(figures.get(cell) == value for value, figures in probes.items()) < 2:
            continue
        kept = result.unaffected_by([cell.ref.name])

        def passes(value: Fraction, cell: Cell = cell, kept: dict[Cell, Value] = kept) -> bool:
            return bool(goal.trial(TracedRun(result.program, result.facts, {**kept, cell: value})).holds)

        for end in (search.low, search.high):
            if isinstance(limit := probes.get(end, {}).get(cell), Fraction) and limit != end:
                beyond = Band(min(limit, end), max(limit, end), with_low=end < limit, with_high=end > limit)
                if (needed := nearest(passes, limit, beyond, step, _FEWEST_TRIES).found) is not None:
                    return Cap(result.program.rules[cell.ref.name].definition, limit, needed)
    return None
