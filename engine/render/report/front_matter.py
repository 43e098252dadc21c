"""The cover of a report, the numbers of its chapters, and its contents."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from ...core.document import Node
from ...language.definitions import Layer
from .blocks import Box, Contents, Entry, Grid, Section, box
from .figures import Figures


def cover(node: Node, layer: Layer, figures: Figures) -> Grid:
    """The standard and its overlays, then the layout's own entries. One that is not given says so."""
    standard, *overlays = (pack.title.say(figures.lang) for pack in figures.result.rules.main_packs)
    lines = [
        (figures.say("適用した基準", "Standard"), box(standard, align="left")),
        (
            figures.say("重ねて適用した規則", "Overlays"),
            box("\n".join(overlays) or figures.say("なし", "none"), align="left"),
        ),
    ]
    for formula in node.each("of"):
        named, runs = figures.subject(formula, layer), tuple((run,) for run in figures.runs(formula, layer))
        value = Box(runs, align="left") if runs else box(figures.say("（記入なし）", "(not given)"), align="left")
        lines.append((figures.heading(named) if named else formula.text, value))
    return Grid((2, 5), [[box(label, "head"), value] for label, value in lines], height=9)


def with_contents(sections: Sequence[Section]) -> list[Section]:
    """Where a page holds the contents, those after it are numbered as chapters and listed there.

    A chapter of one page keeps that page to itself.
    """
    start = next((at for at, it in enumerate(sections, 1) if Contents() in it.blocks), len(sections))
    chapters = [
        section._replace(number=str(number), anchor=f"chapter-{number}", new_page=section.new_page or before.one_page)
        for number, (before, section) in enumerate(pairwise(sections[start - 1 :]), 1)
    ]
    contents = Contents(tuple(Entry(it.number, it.title, it.anchor) for it in chapters))
    front = [
        section._replace(blocks=[contents if isinstance(it, Contents) else it for it in section.blocks])
        for section in sections[:start]
    ]
    return [*front, *chapters]
