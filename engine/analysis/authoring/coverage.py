"""Which rows, branches and segments of a pack no case reaches."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...core.problems import Place
from ...core.text import Text
from ...language.definitions import Layer
from ...language.expressions import nodes_in
from ...language.kinds.protocol import bodies_in
from ...language.program import Linked
from ...language.rule_set import RuleSet
from ...language.statements import Check, Rule


class Way(NamedTuple):
    """One way that a rule can go."""

    rule: str
    place: Place
    what: Text


class Coverage(NamedTuple):
    total: int
    unreached: list[Way]


def coverage(rules: RuleSet, layers: Collection[Layer], marks: set[object]) -> Coverage:
    """Over the rules that the given layers wrote, on every date. A way is the same way on each date."""
    reached: dict[tuple[Way, int], bool] = {}
    for program in rules.programs:
        for linked in program.statements:
            seen: dict[Way, int] = {}
            for mark, layer, way in _ways(linked):
                if layer in layers:
                    identity = (way, seen.setdefault(way, 0))
                    seen[way] += 1
                    reached[identity] = reached.get(identity, False) or mark in marks
    return Coverage(len(reached), [way for (way, _), done in reached.items() if not done])


def _ways(linked: Linked[Rule] | Linked[Check]) -> Iterator[tuple[object, Layer, Way]]:
    definition, name = linked.definition, linked.name
    origin = definition.origin
    what = Text("規則", "the rule") if isinstance(definition, Rule) else Text("検査が該当する場合", "the check failing")
    if not (isinstance(definition, Rule) and definition.is_placeholder):
        yield definition, origin.layer, Way(name, origin.place, what)
    for body in bodies_in(definition.body if isinstance(definition, Rule) else None):
        for way in body.ways():
            yield way.mark, way.origin.layer, Way(name, way.origin.place, way.what)
    for formula, expression in linked.expressions.items():
        for node in nodes_in(expression.tree):
            if isinstance(node, ast.IfExp):
                for side, word in ((True, "if"), (False, "else")):
                    what = Text(f"{word} の側", f'the "{word}" side')
                    yield (node, side), formula.origin.layer, Way(name, formula.origin.place, what)
