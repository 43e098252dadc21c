"""The figures of a result, arranged for reading: items, tables by row, and conclusions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...analysis.items import ItemNode, flattened, item_tree
from ...core.text import Lang
from ...core.values import Key, Value
from ...evaluate.assessment import Assessment
from ...evaluate.trace import Cell
from ...language.expressions import Dims, Ref
from .step_view import StepView, StepWriter


class Grid(NamedTuple):
    """Rules that share their dimensions, side by side."""

    dims: Dims
    columns: dict[str, dict[Key, Value]]

    @property
    def keys(self) -> list[Key]:
        return list(dict.fromkeys(key for column in self.columns.values() for key in column))


class Summary(NamedTuple):
    items: list[tuple[int, StepView]]
    """With the depth of each."""
    grids: list[Grid]
    conclusions: list[StepView]
    """The results that are single figures and not items."""


def _listed(items: tuple[ItemNode, ...], single: dict[str, StepView], depth: int = 0) -> Iterator[tuple[int, StepView]]:
    for item in items:
        if item.name in single:
            yield depth, single[item.name]
        yield from _listed(item.parts, single, depth + (item.name in single))


def summarise(result: Assessment, lang: Lang) -> Summary:
    program = result.program
    writer = StepWriter(result.trace, lang)
    tree = item_tree(program)
    names = [item.name for _, item in flattened(tree)]
    grids: dict[Dims, Grid] = {}
    single: dict[str, StepView] = {}
    for name in (*(name for name in names if name not in program.results), *program.results):
        figure, dims = result[name] if name in result else result.used(name), program.rules[name].dims
        if isinstance(figure, dict):
            if figure:
                grids.setdefault(dims, Grid(dims, {})).columns[name] = figure
        elif figure is not None:
            single[name] = writer.view(Cell(Ref("rule", name)))
    return Summary(
        list(_listed(tree, single)),
        list(grids.values()),
        [single[name] for name in program.results if name in single and name not in names],
    )
