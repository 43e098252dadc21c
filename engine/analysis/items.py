"""The items of a rule set, as a tree: each stands under the first item that reads it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..language.expressions import Ref
from ..language.program import Program


class ItemNode(NamedTuple):
    name: str
    parts: tuple[ItemNode, ...]


def item_tree(program: Program) -> tuple[ItemNode, ...]:
    seen: set[Ref] = set()

    def items_from(refs: tuple[Ref, ...]) -> Iterator[ItemNode]:
        fresh = [ref for ref in refs if ref not in seen]
        # What a rule reads directly is claimed first, so an item is not buried under its sibling.
        seen.update(fresh)
        for ref in fresh:
            parts = tuple(items_from(program.needs(ref)))
            if ref.kind == "rule" and program.rules[ref.name].definition.item:
                yield ItemNode(ref.name, parts)
            else:
                yield from parts

    starts = ([program.headline] if program.headline else [], program.results)
    return tuple(item for names in starts for item in items_from(tuple(Ref("rule", name) for name in names)))


def flattened(items: tuple[ItemNode, ...], depth: int = 0) -> Iterator[tuple[int, ItemNode]]:
    for item in items:
        yield depth, item
        yield from flattened(item.parts, depth + 1)
