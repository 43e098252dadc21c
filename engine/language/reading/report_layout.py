"""The report layouts of a stack of packs. They change no figure, so they are outside the digest."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...core.document import Node
from ...core.problems import RuleError
from ...core.text import Text, sentences, suggestion
from ..definitions import Layer
from ..rule_set import RuleSet
from .pack import read_checked

Holds = Callable[[Node, Layer], bool | None]


class Written(NamedTuple):
    """A part of a layout, and the layer whose names it uses."""

    node: Node
    layer: Layer


class Layout(NamedTuple):
    pages: list[Written]
    parts: dict[str, Written]
    """Lists of blocks that pages can take in by name."""

    def blocks(self, holder: Written, holds: Holds, within: tuple[str, ...] = ()) -> Iterator[Written]:
        """The blocks of a page whose `when` holds, with each `part` opened out."""
        for node in holder.node.each("blocks") if "blocks" in holder.node else holder.node.each():
            name = node.get("part")
            if "when" in node and not holds(node["when"], holder.layer):
                continue
            if name is None:
                yield Written(node, holder.layer)
            elif name not in self.parts or name in within or len(within) > 1:
                unknown = Text(
                    "この部品はないか、入れ子が深すぎます。", "There is no such part, or parts are nested too deeply."
                )
                raise RuleError(node["part"].problem("unknown-name", sentences(unknown, suggestion(name, self.parts))))
            else:
                part = self.parts[name]
                # A shared part may show figures that only the pack that takes it in defines.
                layer = holder.layer if part.layer.prefix == holder.layer.prefix else part.layer
                yield from self.blocks(Written(part.node, layer), holds, (*within, name))


def read_layout(rules: RuleSet) -> Layout:
    """The pages of the standard and its overlays. A later page or part replaces an earlier one of the same name."""
    pages: dict[str, Written] = {}
    parts: dict[str, Written] = {}
    for layer, pack in rules.stack.layers.items():
        for named in pack.manifest.each("report"):
            root = read_checked(pack.info.contents, named.text, "report", named).root
            parts |= {name: Written(node, layer) for name, node in root.entries("parts")}
            if layer in rules.stack.main or (layer.is_overlay and layer in rules.stack.named):
                pages |= {name: Written(node, layer) for name, node in root.entries("pages")}
    return Layout(list(pages.values()), parts)
