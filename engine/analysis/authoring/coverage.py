"""Which rows, branches and segments of a pack no case reaches."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...core.problems import Place
from ...core.text import Text
from ...evaluate.trace import Segment
from ...language.definitions import Layer
from ...language.expressions import nodes_in
from ...language.kinds.bodies import Interpolation, Table, bodies_in, branches_of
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
        for number, branch in enumerate(branches_of(body), 1):
            kind = (
                Text(f"表の {number} 行目", f"table row {number}")
                if isinstance(body, Table)
                else Text(f"{number} 番目の場合", f"case {number}")
            )
            yield branch, branch.origin.layer, Way(name, branch.origin.place, kind)
        if isinstance(body, Interpolation):
            for number in range(len(body.points) + 1):
                yield Segment(body, number), body.origin.layer, Way(name, body.origin.place, _segment(body, number))
    for formula, expression in linked.expressions.items():
        for node in nodes_in(expression.tree):
            if isinstance(node, ast.IfExp):
                for side, word in ((True, "if"), (False, "else")):
                    what = Text(f"{word} の側", f'the "{word}" side')
                    yield (node, side), formula.origin.layer, Way(name, formula.origin.place, what)


def _segment(body: Interpolation, number: int) -> Text:
    if number == 0:
        return Text(f"{body.points[0].x_text} 以下", f"at or below {body.points[0].x_text}")
    start = body.points[number - 1].x_text
    if number == len(body.points):
        return Text(f"{start} 以上", f"at or above {start}")
    end = body.points[number].x_text
    return Text(f"{start} と {end} の間", f"between {start} and {end}")
