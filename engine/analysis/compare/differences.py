"""The inputs, rules and checks that differ between two rule sets, by meaning."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from typing import Literal, NamedTuple

from ...language.program import Program
from ...language.rule_set import RuleSet
from ...language.statements import Check
from .canonical_form import Form, input_form, statement_form

Kind = Literal["input", "rule", "check"]


class Difference(NamedTuple):
    change: Literal["added", "removed", "changed", "unread"]
    """`unread`: an overlay leaves it in place, but nothing reads it any more."""
    kind: Kind
    name: str
    aspects: tuple[str, ...] = ()
    """What changed: its calculation, rounding and so on."""


def _forms(rules: RuleSet, program: Program) -> dict[tuple[Kind, str], Form]:
    found: dict[tuple[Kind, str], Form] = {}
    for linked in rules.statements_shown(program):
        found["check" if isinstance(linked.definition, Check) else "rule", linked.name] = statement_form(linked)
    for declared in rules.inputs_shown(program):
        found["input", declared.name] = input_form(declared)
    return found


def differences(first: RuleSet, second: RuleSet, days: tuple[date, date]) -> Iterator[Difference]:
    earlier, program = first.on(days[0]), second.on(days[1])
    before, after = _forms(first, earlier), _forms(second, program)
    for key, form in after.items():
        if key in before and (aspects := tuple(it for it in form if form[it] != before[key][it])):
            yield Difference("changed", *key, aspects)
    # A rule that is kept for `base()` is the old rule under another name, and no change of its own.
    bases = {("rule", it.name) for side in (earlier, program) for it in side.rules.values() if it.definition.is_base}
    yield from (Difference("added", *key) for key in after if key not in before and key not in bases)
    for kind, name in (key for key in before if key not in after and key not in bases):
        remains = name in (second.declarations.inputs if kind == "input" else program.rules)
        yield Difference("unread" if remains and first.same_standard(second) else "removed", kind, name)
