"""What the workbench's panels show, in the markup of the HTML report. These routes are not a public API."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from datetime import date
from typing import Annotated, Literal

from fastapi import APIRouter, Query

from ..analysis.solve.bounds import Bounds
from ..core import limits
from ..core.progress import counted
from ..core.text import Lang, Text
from ..evaluate.assessment import Assessment
from ..language.notices import notices
from ..render.json.problem_json import json_problem
from ..render.json.result_json import Json
from ..render.report.as_html import blocks_html
from ..render.report.blocks import Block, Grid, Paragraph, box, figure_run
from ..render.report.building_report import findings_grid, summary_grids
from ..render.report.calculation import worked_rule
from ..render.report.figures import Figures, cell_at
from ..render.report.forms import fitted
from ..render.report.reviews import comparison_blocks
from ..render.report.stock_report import Ranking, stock_blocks
from ..render.views.reading_view import column_rows, note_rows, reading_totals, table_title
from ..render.views.solve_view import (
    SENSITIVITY_METHOD,
    bounds_rows,
    bounds_sentences,
    sensitivity_rows,
    solution_sentences,
)
from ..render.views.stock_view import StockView
from .requests import OwnHeadings, PackIds, Packs, ToCompare, Upload, WithBuilding, WithRules

router = APIRouter(prefix="/ui", include_in_schema=False)


class ToTrace(WithBuilding):
    anchor: str


class ToSolve(WithBuilding):
    question: Literal["value", "sensitivity", "bounds"]
    vary: str = ""
    until: str = ""
    at: dict[str, str] | None = None
    open: tuple[str, ...] = ()


class ToDiff(WithRules):
    against: PackIds


def _html(blocks: Iterable[Block]) -> Json:
    return {"html": blocks_html(blocks)}


@router.post("/form")
def form(asked: WithRules, offered: Packs, lang: Lang) -> Json:
    return offered.load(asked.rules).form(asked.as_of, lang)


@router.post("/score")
def score(asked: WithBuilding, offered: Packs, lang: Lang) -> Json:
    """An unfinished building is the usual case here, so its problems are an answer and not an error."""
    draft = offered.load(asked.rules).draft(asked.building, asked.as_of)
    applying = draft.inputs_that_apply()
    found = {"applies": None if applying is None else sorted(applying), "html": "", "problems": [], "warnings": []}
    if (result := draft.result) is None:
        return found | {"problems": [json_problem(it, lang) for it in draft.problems[: limits.PROBLEMS_SHOWN]]}
    warnings = [
        {"field": finding.about, "message": finding.message.say(lang)}
        for finding in result.findings
        if finding.about and finding.severity == "warning"
    ]
    blocks = [
        *summary_grids(Figures(result, lang)),
        *findings_grid(result.findings, lang, Text("所見", "Findings").say(lang)),
    ]
    return found | _html(blocks) | {"warnings": warnings}


@router.post("/step")
def step(asked: ToTrace, offered: Packs, lang: Lang) -> Json:
    result = asked.evaluated(offered)
    return _html([worked_rule([cell_at(asked.anchor, result)], Figures(result, lang))])


@router.post("/compare")
def compare(asked: ToCompare, offered: Packs, lang: Lang) -> Json:
    comparison = offered.load(asked.rules).compare(asked.building, offered.load(asked.against), asked.as_of)
    return _html(comparison_blocks(comparison, lang))


@router.post("/ledger")
def ledger(
    content: Upload,
    offered: Packs,
    lang: Lang,
    name: str,
    rules: Annotated[list[str], Query()],
    mapping: OwnHeadings,
    against: Annotated[list[str] | None, Query()] = None,
    as_of: date | None = None,
) -> Json:
    """`name` only tells the format, and labels the errors."""
    batch = offered.load(rules).batch(
        (name, content), offered.load(against) if against else None, as_of, lang, mapping=mapping
    )
    ranking = Ranking(batch.tally)
    deque(ranking.keeping(counted(batch, batch.size)), maxlen=0)
    return _html(stock_blocks(StockView(batch.tally, batch.programs, lang), ranking, batch.notes, lang))


@router.post("/reading")
def reading(
    content: Upload, offered: Packs, lang: Lang, name: str, rules: Annotated[list[str], Query()], mapping: OwnHeadings
) -> Json:
    found = offered.load(rules).reading((name, content), mapping)
    blocks: list[Block] = [Paragraph(line, "strong") for line in reading_totals(found, lang)]
    blocks += (Paragraph(": ".join(filter(None, row))) for row in note_rows(found, lang)[: limits.PROBLEMS_SHOWN])
    for table in found.tables[: limits.PROBLEMS_SHOWN]:
        header, *rows = column_rows(table, lang)
        blocks.append(fitted(header, [[box(it, align="left") for it in row] for row in rows], table_title(table, lang)))
    return _html(blocks)


@router.post("/rules")
def rule_book(asked: WithRules, offered: Packs, lang: Lang) -> Json:
    return {"text": offered.load(asked.rules).show(as_of=asked.as_of, lang=lang).text()}


@router.post("/diff")
def diff(asked: ToDiff, offered: Packs, lang: Lang) -> Json:
    return {"text": offered.load(asked.rules).show_diff(offered.load(asked.against), asked.as_of, lang).text()}


@router.post("/solve")
def solve(asked: ToSolve, offered: Packs, lang: Lang) -> Json:
    if asked.question == "sensitivity":
        result = asked.evaluated(offered)
        rows = sensitivity_rows(result.sensitivity(), lang)
        return _html([_grid(rows), Paragraph(SENSITIVITY_METHOD.say(lang), "note"), *_notices(result, lang)])
    if asked.question == "bounds":
        bounds = offered.load(asked.rules).bounds(asked.building, asked.open, asked.as_of)
        return _html(
            [*_answer(bounds_sentences(bounds), lang), _grid(bounds_rows(bounds, lang)), *_notices(bounds, lang)]
        )
    solution = asked.evaluated(offered).solve(asked.vary, asked.until, asked.at)
    return _html([*_answer(solution_sentences(solution), lang), *_notices(solution.result, lang)])


def _notices(answer: Assessment | Bounds, lang: Lang) -> list[Grid]:
    return findings_grid(notices(answer.rules, answer.as_of), lang)


def _answer(sentences: Iterable[Text], lang: Lang) -> list[Paragraph]:
    return [Paragraph(said.say(lang), "plain" if at else "strong") for at, said in enumerate(sentences)]


def _grid(rows: list[list[str]]) -> Grid:
    header, *body = rows
    return fitted(header, [[box(first, align="left"), *(box(figure_run(it)) for it in rest)] for first, *rest in body])
