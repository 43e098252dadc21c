"""The calculation: every step, rule by rule, each after those that it reads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...evaluate.missing import Gap
from ...evaluate.trace import Cell
from ...language.expressions import Ref
from ...language.phrases import say_key, say_unit, say_value
from ...language.program import Program
from ..views.step_view import StepView, citation
from .blocks import Calculation, Run, Worked
from .figures import Figures, anchor, as_float

_MOST_ROWS = 60
"""Of one rule, besides those that a form links to."""
_MOST_READS = 8


def _in_order(program: Program, starts: Iterable[Ref]) -> list[str]:
    found: dict[Ref, None] = {}

    def visit(ref: Ref) -> None:
        if ref not in found:
            for needed in program.needs(ref):
                visit(needed)
            found[ref] = None

    for start in starts:
        visit(start)
    return [ref.name for ref in found if ref.kind == "rule"]


def calculation(figures: Figures) -> Iterator[Calculation]:
    """Call it last: it covers whatever the forms have shown, as well as what the results and checks needed."""
    program, result = figures.program, figures.result
    extra = figures.writer.under(cell for cell in figures.linked if cell not in result.computed)
    by_rule: dict[str, list[Cell]] = {}
    for cell in dict.fromkeys([*result.computed, *(view.cell for view in extra if not view.is_input)]):
        by_rule.setdefault(cell.ref.name, []).append(cell)
    kept = {}
    for name, cells in by_rule.items():
        position = {key: at for at, key in enumerate(result.trace.rows.keys(program.rules[name].rows))}
        cells.sort(key=lambda cell: position.get(cell.key, len(position)))
        kept[name] = [cell for at, cell in enumerate(cells) if at < _MOST_ROWS or cell in figures.linked]
    shown = {cell for cells in kept.values() for cell in cells}
    ordered = _in_order(program, (Ref("rule", name) for name in (*program.results, *by_rule)))
    for number, name in enumerate((name for name in ordered if name in kept), 1):
        yield replace(worked_rule(kept[name], figures, shown, len(by_rule[name]) - len(kept[name])), number=number)


def worked_rule(cells: list[Cell], figures: Figures, shown: set[Cell] | None = None, omitted: int = 0) -> Calculation:
    """Reads link to their own steps: those in `shown`, or with None, all."""
    views = [figures.writer.view(cell) for cell in cells]
    rule = views[0].named
    common = [
        remark
        for remark in views[0].remarks
        if remark.kind in ("note", "overlay") and all(remark in view.remarks for view in views)
    ]
    one_origin = all(view.origin == views[0].origin for view in views)
    rows = []
    for view in views:
        remarks = [it.text for it in view.remarks if it not in common] + ([] if one_origin else [citation(view.origin)])
        key = say_key(view.cell.key, figures.program.dims(view.cell.ref), figures.program.declarations)
        text = say_value(view.value, rule).say(figures.lang)
        value = Run(text, as_float(view.value), shows=figures.shown(view.cell, text))
        reads = tuple(_reads(view, figures, shown))
        rows.append(
            Worked(
                anchor(view.cell), key.say(figures.lang), view.line, value, _tags(view, figures), tuple(remarks), reads
            )
        )
    more = figures.say(
        f"ほか {omitted} 行は taishin explain --all で表示できます。",
        f'{omitted} more rows: "taishin explain --all" shows them.',
    )
    return Calculation(
        rule.title.say(figures.lang),
        rule.name,
        say_unit(rule.unit).say(figures.lang),
        citation(views[0].origin if one_origin else rule.origin),
        tuple(it.text for it in common),
        rows,
        more if omitted else "",
    )


def _tags(view: StepView, figures: Figures) -> tuple[str, ...]:
    kinds = {remark.kind for remark in view.remarks}
    inputs = (figures.writer.view(cell) for cell in view.reads if cell.ref.kind == "input")
    tags = {
        figures.say("独自規則", "local rule"): view.origin.layer.is_overlay,
        figures.say("記入値", "given"): "given" in kinds,
        figures.say("既定値", "default"): any(it.written_at is None for it in inputs),
        figures.say("注", "note"): "note" in kinds,
    }
    return tuple(tag for tag, applies in tags.items() if applies)


def _reads(view: StepView, figures: Figures, shown: set[Cell] | None) -> Iterator[Run]:
    program, trace = figures.program, figures.result.trace
    most = _MOST_READS if shown is not None else _MOST_ROWS
    for cell in view.reads[:most]:
        if cell.ref.kind == "input":
            read = figures.writer.view(cell)
            text = " — ".join([f"{read.title} = {read.result}", *(remark.text for remark in read.remarks)])
            yield Run(text, shows=figures.shown(cell, say_value(read.value, read.named).say(figures.lang)))
        elif not isinstance(value := trace.read(cell), Gap):
            named = program.named(cell.ref)
            figure = figures.shown(cell, say_value(value, named).say(figures.lang))
            link = anchor(cell) if shown is None or cell in shown else None
            yield Run(f"{figure.label} = {figure.text}", link=link, shows=figure)
    if (more := len(view.reads) - most) > 0:
        yield Run(figures.say(f"ほか {more} 件", f"{more} more"))
