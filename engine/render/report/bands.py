"""The bands of a table or an interpolation, as a form prints them, with the one that applied marked."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from ...core.values import Value
from ...evaluate.trace import Cell, Step
from ...language.definitions import Band
from ...language.kinds.bodies import Branch, Constant, Interpolation, Table, bodies_in
from ...language.phrases import say_band, say_unit, say_value
from ...language.program import Linked
from ...language.statements import Rule
from ..views.formula_view import in_symbols, subject_of
from .blocks import Run
from .figures import Figures

Line = tuple[str, str, bool]
"""A condition, its outcome, and whether it applied."""


def band_lines(rule: Linked[Rule], cell: Cell, figures: Figures) -> tuple[tuple[Run, ...], ...]:
    step = figures.result.trace.step(cell) if cell in figures.result.computed else None
    within = [it.branch.outcome for it in reversed(step.path)] if step else []
    bodies = (it for start in (*within, rule.definition.body) for it in bodies_in(start))
    body = next((it for it in bodies if isinstance(it, Interpolation | Table)), None)
    if isinstance(body, Interpolation):
        lines = list(_segments(rule, body, step, figures))
    else:
        lines = list(_rows(rule, body, step, figures)) if body and len(body.of) == 1 else []
    if step and not any(applied for _, _, applied in lines):
        lines.append((_reason(rule, step, figures), figures.of_cell(cell, step.value).text, True))
    return tuple(
        (Run(f"{'●' if applied else '○'} {condition} … {outcome}", marked=applied),)
        for condition, outcome, applied in lines
    )


def _reason(rule: Linked[Rule], step: Step, figures: Figures) -> str:
    """Why none of the bands applied: a proviso, a figure that was given, or a local rule."""
    case = step.path[-1].branch if step.path else None
    if case and case.label:
        return case.label.say(figures.lang)
    if case and case.when:
        return (
            in_symbols(rule.expressions[case.when].tree, figures.program, figures.lang)
            .replace("[", "")
            .replace("]", "")
        )
    return figures.say("記入値", "as given") if step.given else figures.writer.view(step.cell).origin.source or ""


def _segments(rule: Linked[Rule], body: Interpolation, step: Step | None, figures: Figures) -> Iterator[Line]:
    tree = rule.expressions[body.of].tree
    subject = subject_of(tree, figures.program)
    x = (subject and subject.symbol) or in_symbols(tree, figures.program, figures.lang)
    used = step.segment.number if step and step.segment and step.segment.interpolation is body else None
    first, last = body.points[0], body.points[-1]
    yield f"{x} ≤ {first.x_text}", first.y_text, used == 0
    for number, (start, end) in enumerate(pairwise(body.points), 1):
        yield f"{start.x_text} < {x} < {end.x_text}", figures.say("直線補間", "linear"), used == number
    yield f"{x} ≥ {last.x_text}", last.y_text, used == len(body.points)


def _rows(rule: Linked[Rule], table: Table, step: Step | None, figures: Figures) -> Iterator[Line]:
    [key] = table.of
    tree = rule.expressions[key].tree
    subject = subject_of(tree, figures.program)
    value = step.workings[key].value if step and key in step.workings else None
    taken = [it.branch for it in step.path] if step else []
    order = [choice.value for choice in subject.choices] if subject else []

    def rank(option: Value) -> tuple[int, str]:
        return order.index(option) if option in order else len(order), str(option)

    for row in table.rows:
        [condition] = row.conditions
        outcome = _outcome(row)
        if row.label:
            yield row.label.say(figures.lang), outcome, row in taken
        elif isinstance(condition, Band):
            unit = f" {say_unit(subject.unit).say(figures.lang)}" if subject and subject.unit else ""
            yield say_band(condition, in_symbols(tree, figures.program, figures.lang)) + unit, outcome, row in taken
        elif condition is None:
            yield figures.say("その他", "otherwise"), outcome, row in taken
        else:
            for option in sorted(condition, key=rank):
                yield say_value(option, subject).say(figures.lang), outcome, row in taken and option == value


def _outcome(row: Branch) -> str:
    return row.outcome.text if isinstance(row.outcome, Constant) else "→"
