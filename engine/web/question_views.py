"""The answers to the workbench's questions, in words that name no internal name."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Literal

from fastapi import APIRouter

from ..analysis.solve.bounds import Bounds
from ..analysis.solve.passing_years import outlook
from ..api import Result
from ..core.problems import InputError, Problem
from ..core.text import Lang, Text
from ..evaluate.assessment import Assessment
from ..language.notices import notices
from ..language.reading.workbench_layout import workbench_layout
from ..render.json.result_json import Json
from ..render.report.as_html import blocks_html
from ..render.report.blocks import Block, Grid, Paragraph, box, figure_run
from ..render.report.building_report import findings_grid
from ..render.report.forms import fitted
from ..render.views.doubts_view import say_to_check
from ..render.views.outlook_view import outlook_sentences
from ..render.views.solve_view import (
    SENSITIVITY_METHOD,
    bounds_rows,
    bounds_sentences,
    sensitivity_rows,
    solution_sentences,
)
from .entered import Entered
from .requests import Packs

router = APIRouter(prefix="/ui", include_in_schema=False)


class ToSolve(Entered):
    question: Literal["years", "value", "sensitivity", "bounds"]
    key: str = ""
    """Of a pack's question, which then gives `vary`, `until` and `goal`."""
    vary: str = ""
    until: str = ""
    goal: str = ""
    at: dict[str, str] | None = None
    open: tuple[str, ...] = ()


@router.post("/solve")
def solve(asked: ToSolve, offered: Packs, lang: Lang) -> Json:
    rules = offered.load(asked.rules)
    if asked.question == "bounds":
        bounds = rules.bounds(asked.document(rules), asked.open, asked.as_of)
        said = _answer(bounds_sentences(bounds, with_names=False), lang)
        return {"html": blocks_html([*said, _grid(bounds_rows(bounds, lang)), *_notices(bounds, lang)])}
    result = asked.evaluated(offered)
    return {"html": blocks_html([*_blocks(asked, result, lang), *_doubts(result, lang), *_notices(result, lang)])}


def _blocks(asked: ToSolve, result: Result, lang: Lang) -> list[Block]:
    if asked.question == "sensitivity":
        rows = sensitivity_rows(result.sensitivity(), lang, with_names=False)
        return [_grid(rows), Paragraph(SENSITIVITY_METHOD.say(lang), "note")]
    own = workbench_layout(result.rules).questions.get(asked.key)
    if own and own.vary and own.goal:
        vary, until, goal = own.vary, own.until, own.goal
    elif asked.key:
        raise InputError(Problem("cannot-solve", Text("この質問はありません。", "There is no such question.")))
    else:
        vary, until, goal = (asked.vary,), asked.until, Text(*[asked.goal or asked.until] * 2)
    if asked.question == "years":
        return _answer(outlook_sentences(outlook(result, vary, until), result, goal), lang)
    quoted = Text("「{goal}」", '"{goal}"').fill(goal=goal).say(lang)
    solution = replace(result.solve(vary[0], until, asked.at), until=quoted)
    return _answer(solution_sentences(solution, with_names=False), lang)


def _doubts(result: Assessment, lang: Lang) -> list[Block]:
    said = Text("この答えは、{doubts}を含む入力によるものです。", "This rests on entries with {doubts}.")
    return [Paragraph(said.fill(doubts=say_to_check(result.to_check)).say(lang))] if result.to_check else []


def _notices(answer: Assessment | Bounds, lang: Lang) -> list[Grid]:
    return findings_grid(notices(answer.rules, answer.as_of), lang)


def _answer(sentences: Iterable[Text], lang: Lang) -> list[Block]:
    return [Paragraph(said.say(lang), "plain" if at else "strong") for at, said in enumerate(sentences)]


def _grid(rows: list[list[str]]) -> Grid:
    header, *body = rows
    return fitted(header, [[box(first, align="left"), *(box(figure_run(it)) for it in rest)] for first, *rest in body])
