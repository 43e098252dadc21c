"""Sharing out the difference in a headline figure among the items.

The items are switched from one assessment to the other one at a time, and each is credited with the change
that it makes to the unrounded headline. That is done in the order of the form and again in reverse, and
the two credits are averaged. What rounding the totals adds is kept apart, so the shares add up exactly.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...core.numbers import Fraction
from ...core.values import Value
from ...evaluate.assessment import Assessment
from ...evaluate.missing import Gap
from ...evaluate.outcome import Figure, figure_of
from ...evaluate.trace import Cell
from ...evaluate.traced import TracedRun
from ...language.expressions import Ref
from ...language.statements import Item
from ..items import ItemNode, flattened, item_tree

HEADLINE = ""
"""The match of the root, which no item can have."""


class Pairing(NamedTuple):
    """One item, by its name on each side. A side that lacks it has None."""

    match: str
    names: tuple[str | None, str | None]
    parts: tuple[Pairing, ...]


class _Side:
    def __init__(self, result: Assessment) -> None:
        self.result = result
        program = result.program
        self.tree = ItemNode(program.headline or "", item_tree(program))
        self.nodes = {self.match(node): node for _, node in flattened(self.tree.parts)} | {HEADLINE: self.tree}

    def item(self, node: ItemNode) -> Item:
        return self.result.program.rules[node.name].definition.item or Item(node.name)

    def match(self, node: ItemNode) -> str:
        return self.item(node).match

    def computed(self, node: ItemNode, parts: dict[str, Figure]) -> Figure:
        """An item's unrounded figure, were its parts to have these figures."""
        pinned: dict[Cell, Value] = {}
        for name, figure in parts.items():
            values = figure if isinstance(figure, dict) else {} if figure is None else {(): figure}
            pinned |= {Cell(Ref("rule", name), key): value for key, value in values.items()}
        run = TracedRun(
            self.result.program, self.result.facts, self.result.unaffected_by(parts, node.name) | pinned, rounded=False
        )
        found = figure_of(run, node.name)
        return self.result.used(node.name) if isinstance(found, Gap) else found


class Sharing:
    def __init__(self, before: Assessment, after: Assessment) -> None:
        self._sides = _Side(before), _Side(after)
        self.root = self._paired(HEADLINE, {HEADLINE})
        self._memo: dict[tuple[str, bool, tuple[object, ...]], Figure] = {}

    def _paired(self, match: str, seen: set[str]) -> Pairing:
        first, second = (side.nodes.get(match) for side in self._sides)
        order = [self._sides[1].match(part) for part in second.parts] if second else []
        at = 0
        for part in (self._sides[0].match(part) for part in first.parts) if first else ():
            # An item that only the first side has goes after the one that it follows there.
            if part not in order and part not in self._sides[1].nodes:
                order.insert(at, part)
            at = order.index(part) + 1 if part in order else at
        fresh = [part for part in order if part not in seen]
        seen.update(fresh)
        names = (first.name if first else None, second.name if second else None)
        return Pairing(match, names, tuple(self._paired(part, seen) for part in fresh))

    def shares(self) -> dict[str, Fraction] | None:
        """Each item's own share, apart from its parts'. The headline's holds the rounding. None with no headline."""
        ends = [side.result.used(side.tree.name) if side.tree.name else None for side in self._sides]
        if not isinstance(ends[0], Fraction) or not isinstance(ends[1], Fraction):
            return None
        found: dict[str, Fraction] = {}
        for backwards in (False, True):
            switched: set[str] = set()
            last = self._figure(HEADLINE, switched, ())
            for match in _order(self.root, backwards):
                switched.add(match)
                now = self._figure(HEADLINE, switched, ())
                step = now - last if isinstance(now, Fraction) and isinstance(last, Fraction) else Fraction(0)
                found[match], last = found.get(match, Fraction(0)) + step / 2, now
        found[HEADLINE] += ends[1] - ends[0] - sum(found.values())
        return found

    def _figure(self, match: str, switched: set[str], path: tuple[str, ...]) -> Figure:
        is_after = match in switched
        side, other = self._sides[is_after], self._sides[not is_after]
        node = side.nodes.get(match)
        if node is None:
            neutral = other.item(other.nodes[match]).neutral
            figure = other.result.used(other.nodes[match].name)
            if neutral is None:
                return figure
            return dict.fromkeys(figure, neutral) if isinstance(figure, dict) else neutral
        if not node.parts or match in path:
            return side.result.used(node.name)
        parts = {part.name: self._figure(side.match(part), switched, (*path, match)) for part in node.parts}
        key = (match, is_after, tuple(tuple(it.items()) if isinstance(it, dict) else it for it in parts.values()))
        if key not in self._memo:
            self._memo[key] = side.computed(node, parts)
        return self._memo[key]


def _order(pairing: Pairing, backwards: bool) -> Iterator[str]:
    """Parts before their whole, except those that only the second side has: they exist once its formula is in."""
    parts = pairing.parts[::-1] if backwards else pairing.parts
    for part in (it for it in parts if it.names[0] is not None):
        yield from _order(part, backwards)
    yield pairing.match
    for part in (it for it in parts if it.names[0] is None):
        yield from _order(part, backwards)
