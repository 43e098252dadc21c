"""Aggregates over the rows on one side of a limit: `sum(x, where=y >= limit)`, and those that run along a dimension.

Asked for many limits, each would visit every row again. Here the rows are sorted once, and each joins a running
result when a limit first reaches it. So a term is worked out for just the rows that some limit chooses.
"""

from __future__ import annotations

import ast
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Any

from ...core.values import Key
from ...language.expressions import Aggregate, KeyOf, Present, Read, nodes_in
from .. import functions
from ..row_finder import RowFinder
from .runtime import Stop

_COMBINED_BY = {"count": "sum"} | {name: name for name in ("sum", "product", "min", "max", "any", "all")}
"""The aggregates whose result is an aggregate of the results for parts of the rows."""

_SIDES: dict[type[ast.AST], tuple[bool, bool]] = {
    ast.Gt: (True, False),
    ast.GtE: (True, True),
    ast.Lt: (False, False),
    ast.LtE: (False, True),
}


@dataclass(frozen=True, eq=False)
class Cut:
    node: Aggregate
    rank: ast.expr
    """Of the row that is aggregated."""
    limit: ast.expr
    """The same for every row that is aggregated."""
    takes_above: bool
    takes_equal: bool
    where: ast.expr | None = None
    """A further condition on the row."""

    @property
    def combined_by(self) -> str:
        return _COMBINED_BY[self.node.function]


def cut_of(node: Aggregate) -> Cut | None:
    """None unless the limit is all that differs between two results for one group of rows."""

    def is_of_row(tree: ast.expr | None) -> bool:
        return tree is None or _dims_in(tree) <= set(node.rows.dims)

    if node.function not in _COMBINED_BY or not is_of_row(node.term):
        return None
    if node.running:
        along = KeyOf(node.over[0])
        return Cut(node, along, along, node.running == "onward", True, node.where) if is_of_row(node.where) else None
    match node.where:
        case ast.Compare(left, [op], [right]) if type(op) in _SIDES:
            above, equal = _SIDES[type(op)]
            for rank, limit, takes_above in ((left, right, above), (right, left, not above)):
                if is_of_row(rank) and _dims_in(limit).isdisjoint(node.over):
                    return Cut(node, rank, limit, takes_above, equal)
    return None


def is_of_group(node: Aggregate) -> bool:
    """Whether its result depends on nothing but which group of rows it is of."""
    inner = {dim for part in (node.term, node.where) if part for dim in _dims_in(part)}
    outer = _dims_in(node.default) if node.default else set()
    return not node.running and inner <= set(node.rows.dims) and outer <= set(node.fixed)


def _dims_in(tree: ast.expr) -> set[str]:
    """Every dimension that a tree might vary along."""
    dims: set[str] = set()
    for node in nodes_in(tree):
        if isinstance(node, Read | Present):
            dims.update(node.dims)
        elif isinstance(node, Aggregate):
            dims.update(node.rows.dims)
        elif isinstance(node, KeyOf):
            dims.add(node.dimension)
    return dims


class _Running:
    """One group of rows, in the order that limits reach them."""

    def __init__(self, cut: Cut, keys: Collection[Key], rank: Callable[[Key], Any]) -> None:
        ranked = sorted((rank(key), position, key) for position, key in enumerate(keys))
        self._cut = cut
        self._ranks = [rank for rank, _, _ in ranked]
        self.rows = [(position, key) for _, position, key in (reversed(ranked) if cut.takes_above else ranked)]
        self._results: list[list[Any]] = [[]]
        """For each number of rows taken: their result, or nothing while none of them has been chosen."""

    def result(self, limit: Any, term: Callable[[Key], list[Any]]) -> list[Any]:
        cut, results = self._cut, self._results
        below = (bisect_left if cut.takes_above == cut.takes_equal else bisect_right)(self._ranks, limit)
        taken = len(self.rows) - below if cut.takes_above else below
        combine, counts = functions.AGGREGATES[cut.combined_by], cut.node.function == "count"
        reached = self.rows[len(results) - 1 : taken]
        # In the rows' own order, so that it is the same row that stops it where a term has no value.
        terms = {position: term(key) for position, key in sorted(reached)}
        for position, _ in reached:
            added = terms[position]
            results.append([combine(results[-1] + ([functions.ONE] if counts else added))] if added else results[-1])
        return results[taken]


def cumulated(
    finder: RowFinder,
    cut: Cut,
    group: Key,
    rank: Callable[[Key], Any],
    limit: Callable[[], Any],
    term: Callable[[Key], list[Any]],
) -> list[Any]:
    """The result, in a list that is empty where no row is chosen. `term` gives a row's part in the same way."""
    node = cut.node
    running: _Running | None = finder.kept.get((cut, group))
    if running is None:
        running = finder.kept[cut, group] = _Running(cut, finder.group(node.rows, node.fixed, group), rank)
    if running.rows:
        return running.result(limit(), term)
    if node.default is None and node.function in ("sum", "product"):
        raise Stop
    return []
