"""Which of the changes between two rule sets moved a figure.

The changes are tried on the building: alone, then in pairs, and failing that all together with each taken away in turn.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from itertools import combinations
from typing import Literal, NamedTuple, TypeAlias

from ...core.problems import InputError
from ...core.text import Text
from ...evaluate.assessment import Assessment
from ...evaluate.compiled import quick_run
from ...language.expressions import Ref
from ...language.facts import Facts
from ...language.program import Program
from .canonical_form import input_form, statement_form

_MOST_PAIRED = 12
"""With more changes than this, trying every pair would slow a ledger down."""


class Cause(NamedTuple):
    """A changed rule, or an input whose default or reading has changed, as the second rule set has it."""

    kind: Literal["rule", "input"]
    name: str
    title: Text
    source: str | None
    clause: Text
    """Its source as a reader knows it."""


Causes: TypeAlias = tuple[tuple[Cause, ...], ...]
"""Each group is enough to move the figure, and needs every one of its members to do so."""


def causes(before: Assessment, after: Assessment, name: str) -> Causes:
    """Why a result differs. Empty where no change accounts for it, or the sides are standards with little in common."""
    if name not in before or name not in after:
        return ()
    changes = _changes(before.program, after.program, name)
    if len(changes) > _MOST_PAIRED and not before.rules.same_standard(after.rules):
        return ()
    facts = _combined(before.facts, after.facts)

    def suffices(chosen: Iterable[Ref]) -> bool:
        taken = frozenset(chosen)
        program = _mixed(before.program, after.program, name, taken)
        try:
            run = quick_run(program, _reread(facts, after.facts, taken)) if program else None
        except InputError:
            return False
        return run is not None and run.outcome.figures[name] == after[name]

    moved = [ref for ref in changes if _seen(before, ref) != _seen(after, ref)]
    pool = next((refs for refs in (moved, list(changes)) if suffices(refs)), [])
    return tuple(tuple(changes[ref] for ref in group) for group in _least(pool, suffices))


def _least(pool: list[Ref], suffices: Callable[[Iterable[Ref]], bool]) -> list[tuple[Ref, ...]]:
    """The smallest groups that suffice, given that the whole pool does."""
    for size in range(1, min(len(pool), 3 if len(pool) <= _MOST_PAIRED else 2)):
        if groups := list(filter(suffices, combinations(pool, size))):
            return groups
    needed = pool
    for ref in pool if len(pool) > 2 else ():
        rest = [other for other in needed if other != ref]
        needed = rest if suffices(rest) else needed
    return [tuple(needed)] if needed else []


def _seen(side: Assessment, ref: Ref) -> object:
    """What a rule or an input came to for this building."""
    if ref.kind == "rule":
        return side.used(ref.name)
    default = side.program.declarations.inputs[ref.name].default
    if ref.name in side.facts.values:
        return side.facts.values[ref.name]
    return side.facts.cells.get(ref.name), default and default.value


@lru_cache(maxsize=64)
def _changes(before: Program, after: Program, name: str) -> dict[Ref, Cause]:
    """What both sides have, in different meanings, on the way to a figure. What is new comes with its reader."""
    start = [Ref("rule", name)]
    found = {}
    for ref in dict.fromkeys((*after.reach(start), *before.reach(start))):
        if ref.kind == "rule" and ref.name in before.rules and ref.name in after.rules:
            if statement_form(before.rules[ref.name]) != statement_form(after.rules[ref.name]):
                rule = after.rules[ref.name].definition
                found[ref] = Cause("rule", ref.name, rule.title, rule.latest_origin.source, rule.latest_origin.clause)
        elif ref.kind == "input":
            old, new = (side.declarations.inputs.get(ref.name) for side in (before, after))
            if old and new and input_form(old) != input_form(new):
                origin = new.default_origin if new.default_origin.source else new.origin
                found[ref] = Cause("input", ref.name, new.title, origin.source, origin.clause)
    return found


@lru_cache(maxsize=512)
def _mixed(before: Program, after: Program, name: str, taken: frozenset[Ref]) -> Program | None:
    """The first side's rules for one figure, with some changes taken from the second. None if they do not fit."""
    rules = {**after.rules, **before.rules} | {it.name: after.rules[it.name] for it in taken if it.kind == "rule"}
    known = before.declarations.merged(after.declarations)
    known.inputs.update({it.name: after.declarations.inputs[it.name] for it in taken if it.kind == "input"})
    derived = {**after.derived, **before.derived}
    mixed = Program(known, rules, {}, (), derived, (name,), None, None)
    reached = mixed.reach([Ref("rule", name), *(Ref("dimension", it) for it in derived)])
    try:
        TopologicalSorter({ref: mixed.needs(ref) for ref in reached}).prepare()
    except CycleError:
        return None
    for linked in (rules[ref.name] for ref in reached if ref.kind == "rule"):
        home = before if before.rules.get(linked.name) is linked else after
        if any(_shape(home, ref) != _shape(mixed, ref) for ref in linked.needs if ref.kind in ("rule", "input")):
            return None
    return mixed


def _shape(program: Program, ref: Ref) -> object:
    holder = program.rules[ref.name] if ref.kind == "rule" else program.declarations.inputs[ref.name]
    return holder.type, program.dims(ref)


def _combined(before: Facts, after: Facts) -> Facts:
    """The building as the first side reads it, with the inputs that only the second has."""
    return replace(
        before,
        values=after.values | before.values,
        cells=after.cells | before.cells,
        rows=after.rows | before.rows,
        layout=before.layout if before.rows == after.rows else None,
    )


def _reread(facts: Facts, after: Facts, taken: frozenset[Ref]) -> Facts:
    names = [ref.name for ref in taken if ref.kind == "input"]
    if not names:
        return facts
    return replace(
        facts,
        values=facts.values | {name: after.values[name] for name in names if name in after.values},
        cells=facts.cells | {name: after.cells[name] for name in names if name in after.cells},
    )
