"""The blocks of a layout that are pictures of figures."""

from __future__ import annotations

from ...analysis.items import flattened, item_tree
from ...core.document import Node
from ...core.numbers import exact_text
from ...core.values import as_value
from ...language.definitions import Layer
from .blocks import Bar, Bars, Curves, Run
from .figures import Figures, as_float


def points(title: str, figures: Figures) -> Bars | None:
    """Each item that has a maximum and no such items beneath it."""
    rules = figures.program.rules
    maxima = {name: it.definition.item.out_of for name, it in rules.items() if it.definition.item}
    bars = []
    for _, item in flattened(item_tree(figures.program)):
        most, value = maxima[item.name], figures.result.used(item.name)
        if most and value is not None and not isinstance(value, dict) and not any(maxima[it.name] for it in item.parts):
            rule = rules[item.name].definition
            text = f"{figures.run(value, rule).text} / {exact_text(most)}"
            bars.append(Bar(rule.title.say(figures.lang), as_float(value) or 0, text, float(most)))
    return Bars(title, bars) if bars else None


def bars(node: Node, layer: Layer, figures: Figures) -> Bars | None:
    """A figure in each of its rows, against a line."""
    named, dims = figures.subject(node["of"], layer), figures.asked(node["of"], layer).dims
    against = next(figures.runs(node["against"], layer), None) if "against" in node else None
    target = figures.subject(node["against"], layer) if against else None
    limit = against.number if against else None
    found = []
    values = {tuple(row[dim] for dim in dims): value for row, value, _ in figures.answers(node["of"], layer)}
    for row in figures.in_order(values, dims)[:60]:
        if (number := as_float(value := values[row])) is not None:
            key = figures.say_row(row, dims)
            label = (named.title if named and not dims else key).say(figures.lang)
            most = float(node.get("most")) if "most" in node else None
            short = figures.holds(node["fails"], layer) if "fails" in node else limit is not None and number < limit
            found.append(Bar(label, number, figures.run(value, named).text, most, bool(short)))
    line = (
        Run(f"{figures.heading(target, short=True) if target else ''} {against.text}".strip(), limit)
        if against
        else None
    )
    return Bars(figures.text(node, "title"), found, line) if found else None


def curves(node: Node, layer: Layer, figures: Figures) -> Curves | None:
    """A figure along its last dimension, with a curve for each key of the others."""
    named = figures.subject(node["of"], layer)
    *others, along = figures.asked(node["of"], layer).dims or ("",)
    series: dict[str, list[tuple[float, float]]] = {}
    for row, value, _ in figures.answers(node["of"], layer) if along else ():
        x, y = as_float(as_value(row[along])), as_float(value)
        if x is not None and y is not None:
            name = figures.say_row(tuple(row[dim] for dim in others), tuple(others)).say(figures.lang)
            series.setdefault(name, []).append((x, y))
    axes = figures.text(node, "across"), figures.heading(named) if named else node["of"].text
    return (
        Curves(figures.text(node, "title"), axes, {name: sorted(it) for name, it in series.items()}) if series else None
    )
