"""The report on one building: its pack's pages, then its findings, local rules and calculation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from ...core.document import Node
from ...core.numbers import exact_text
from ...core.text import Lang, Text
from ...core.version import VERSION
from ...evaluate.assessment import Assessment
from ...evaluate.trace import Cell
from ...language.definitions import Layer
from ...language.expressions import Ref
from ...language.facts import Finding
from ...language.phrases import say_key
from ...language.reading.report_layout import Layout, Written, read_layout
from ...language.rule_set import RuleSet
from ...language.statements import Rule
from ..views.doubts_view import doubts_in_brief, with_doubts
from ..views.severities import SEVERITIES
from ..views.step_view import StepView, citation
from ..views.summary import summarise
from . import charts, forms
from .blocks import Block, Box, Grid, Paragraph, Picture, Report, Run, Section, Shown, box
from .calculation import calculation
from .figures import Figures, unless_removed

CAVEAT = Text(
    "この結果は、資格を持つ技術者の判断を助けるものであり、それに代わるものではありません。",
    "These results support the judgement of a licensed engineer. They do not replace it.",
)


def footer(*sides: RuleSet) -> str:
    packs = {(pack.id, pack.digest): pack for rules in sides for pack in rules.packs}.values()
    return " · ".join(
        [*(f"{it.id} {it.version} {it.digest.partition(':')[2][:12]}" for it in packs), f"taishin {VERSION}"]
    )


def assessment_report(result: Assessment, lang: Lang, drawings: Sequence[Picture] = ()) -> Report:
    figures = Figures(result, lang)
    layout = read_layout(result.rules)
    sections = pages(layout, figures, drawings)
    if doubts := doubts_in_brief(result):
        sections[0].blocks.insert(0, Paragraph(doubts.say(lang), "strong"))
    if not any(isinstance(block, Picture) for section in sections for block in section.blocks) and drawings:
        sections.append(Section(figures.say("図面", "Drawings"), list(drawings)))
    sections.append(
        Section(figures.say("所見と適用した規則", "Findings, and the rules applied"), list(_basis(figures)))
    )
    sections.append(Section(figures.say("計算書", "Calculation"), list(calculation(figures))))
    title = result.rules.main_packs[0].title.say(lang)
    return Report(title, result.name or "", lang, footer(result.rules), sections, result)


def pages(layout: Layout, figures: Figures, drawings: Sequence[Picture] = ()) -> list[Section]:
    """Those of the layout that have anything to show, or with no layout, a summary."""
    sections = []
    for page in layout.pages.values():
        blocks: list[Block] = []
        for written in layout.blocks(page, figures.holds):
            with unless_removed():
                blocks += _blocks(written, figures, drawings)
        if blocks:
            title = figures.text(page.node, "title")
            sections.append(Section(title, blocks, page.node.get("one_page", False), page.node.get("new_page", True)))
    if sections:
        return sections
    chart = charts.points(figures.say("得点と満点", "Points earned, against the maximum"), figures)
    return [
        Section(
            figures.result.rules.main_packs[0].title.say(figures.lang),
            [*summary_grids(figures), *([chart] if chart else [])],
        )
    ]


def _blocks(written: Written, figures: Figures, drawings: Sequence[Picture]) -> Iterable[Block]:
    node, layer = written
    if "summary" in node:
        return summary_grids(figures)
    if "drawings" in node:
        return drawings or [Grid((1,), [[box(figures.text(node, "drawings"), "note")]], height=170)]
    if "text" in node:
        return [Paragraph(figures.text(node, "text"), "note")]
    found: Block | None
    if "points" in node:
        found = charts.points(figures.text(node, "points"), figures)
    else:
        kind = next(kind for kind in _KINDS if kind in node)
        found = _KINDS[kind](node[kind], layer, figures)
    return [found] if found else []


_KINDS: dict[str, Callable[[Node, Layer, Figures], Block | None]] = {
    "form": forms.form,
    "table": forms.table,
    "figures": forms.figure_list,
    "checklist": forms.checklist,
    "bars": charts.bars,
    "curves": charts.curves,
}


def summary_grids(figures: Figures) -> Iterator[Grid]:
    """What `score` prints: the conclusions, the results by row, and the items."""
    summary, program, lang = summarise(figures.result, figures.lang), figures.program, figures.lang
    if summary.conclusions:
        yield Grid((1, 1), [_conclusion(view, figures) for view in summary.conclusions])
    for grid in summary.grids:
        rows = [
            [
                box(say_key(key, grid.dims, program.declarations).say(lang), align="left"),
                *(
                    box(figures.of_cell(Cell(Ref("rule", name), key), values[key])) if key in values else Box()
                    for name, values in grid.columns.items()
                ),
            ]
            for key in grid.keys
        ]
        yield forms.fitted(["", *(figures.heading(program.rules[name].definition) for name in grid.columns)], rows)
    rows = []
    for depth, view in summary.items:
        most = view.named.item.out_of if isinstance(view.named, Rule) and view.named.item else None
        label = box("\u3000" * depth + figures.heading(view.named), "plain" if depth else "head", "left")
        rows.append(
            [
                label,
                box(figures.of_cell(view.cell, view.value), align="right"),
                box(exact_text(most) if most else "", align="right"),
            ]
        )
    if rows:
        yield forms.fitted(
            [figures.say("項目", "Item"), figures.say("値", "Value"), figures.say("満点", "Out of")], rows
        )


def _conclusion(view: StepView, figures: Figures) -> list[Box]:
    figure = figures.of_cell(view.cell, view.value)
    if view.cell.ref.name == figures.program.verdict:
        figure = figure._replace(text=with_doubts(figure.text, figures.result.to_check).say(figures.lang))
    return [box(figures.heading(view.named), "head", "left"), box(figure, "strong")]


def findings_grid(findings: Iterable[Finding], lang: Lang, title: str = "") -> list[Grid]:
    rows = [
        [
            box(Run(SEVERITIES[finding.severity].say(lang), marked=finding.severity != "info")),
            box(Run(finding.message.say(lang), shows=Shown(SEVERITIES[finding.severity].say(lang), "")), align="left"),
            box(finding.clause.say(lang) if finding.clause else "", "note"),
        ]
        for finding in findings
    ]
    return [Grid((2, 16, 4), rows, title)] if rows else []


def _basis(figures: Figures) -> Iterator[Block]:
    result, lang = figures.result, figures.lang
    yield from findings_grid(result.findings, lang, figures.say("所見", "Findings"))
    if local := list(_local_rules(figures)):
        header = [
            figures.say("規則", "Rule"),
            figures.say("値", "Value"),
            figures.say("根拠", "Source"),
            figures.say("元の規則", "In place of"),
        ]
        yield forms.fitted(header, local, figures.say("適用した独自の規則", "Local rules that were applied"))
    rows = [
        [box(pack.title.say(lang), align="left"), box(f"{pack.id} {pack.version}"), box(pack.digest, "note")]
        for pack in result.rules.packs
    ]
    title = figures.say(f"規則（{result.as_of} 時点）", f"Rules, as in force on {result.as_of}")
    yield Grid((4, 3, 7), rows, title)
    cited = {f"{key}: {it.title.say(lang)}" for pack in result.rules.packs for key, it in pack.sources.items()}
    limits = [it.say(lang) for pack in result.rules.packs for it in pack.limits]
    for title, lines in ((figures.say("出典", "Sources"), sorted(cited)), (figures.say("制限", "Limits"), limits)):
        if lines:
            yield Grid((1,), [[box(line, align="left")] for line in lines], title)
    yield Paragraph(CAVEAT.say(lang), "note")


def _local_rules(figures: Figures) -> Iterator[list[Box]]:
    """Whatever an overlay added or changed and this building used, so that none depends on a layout to be seen."""
    for name, linked in figures.program.rules.items():
        rule, figure = linked.definition, figures.result.used(name)
        if rule.latest_origin.layer.is_overlay and figure not in (None, {}):
            values = list(figure.items()) if isinstance(figure, dict) else [((), figure)] if figure is not None else []
            runs = [figures.of_cell(Cell(Ref("rule", name), key), value) for key, value in values[:6]]
            line = [run for it in runs for run in (Run(", "), it)][1:] + [Run(" …")] * (len(values) > 6)
            displaced = citation(rule.displaced.origin) if rule.displaced else ""
            yield [
                box(figures.heading(rule), align="left"),
                Box((tuple(line),)),
                box(citation(rule.latest_origin), "note"),
                box(displaced, "note"),
            ]
