"""The workbench's routes for files. All of them travel in requests and responses: none is on the server's disk."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response
from pydantic import Base64Bytes

from ..core.problems import InputError, Problem
from ..core.text import Lang, Text, join
from ..inputs.binding.form_entries import as_entered, as_typed
from ..inputs.building import as_document, read_building
from ..inputs.source import Source
from ..language.declarations import Declarations
from ..render.report.building_report import assessment_report
from ..render.report.formats import drawing, report_bytes
from ..render.starters.building_file import building_file
from ..render.starters.input_workbook import input_workbook
from .requests import Packs, Upload, WithBuilding, WithRules

router = APIRouter(prefix="/ui", include_in_schema=False)


class ToSave(WithBuilding):
    format: Literal["yaml", "xlsx"]


class ToReport(WithBuilding):
    format: Literal["html", "pdf", "xlsx"]
    drawings: tuple[tuple[str, Base64Bytes], ...] = ()


def _download(content: bytes) -> Response:
    return Response(content, media_type="application/octet-stream", headers={"Content-Disposition": "attachment"})


@router.post("/example")
def example(asked: WithRules, offered: Packs) -> dict[str, Any]:
    rules = offered.load(asked.rules)
    if (found := rules.example()) is None:
        raise InputError(Problem("no-example", Text("このパックには記入例がありません。", "This pack has no example.")))
    return {"building": as_entered(found.facts.document, rules.binder), "notes": []}


@router.post("/open")
def open_building(
    content: Upload, offered: Packs, lang: Lang, name: str, rules: Annotated[list[str], Query()]
) -> dict[str, Any]:
    loaded = offered.load(rules)
    document = as_document(read_building(Source(name, content)), loaded.declarations())
    return {"building": as_entered(document, loaded.binder), "notes": [note.say(lang) for note in document.notes]}


@router.post("/save")
def save(asked: ToSave, offered: Packs, lang: Lang) -> Response:
    """Whether or not the building is finished or right."""
    loaded = offered.load(asked.rules)
    rules, known = loaded.rule_set, loaded.declarations()
    program = rules.on(asked.as_of)
    data = as_entered(as_document(asked.building, known), loaded.binder)
    if asked.format == "yaml":
        return _download(building_file(rules, program, data, lang, whole=True).encode())
    if homeless := _without_a_column(data, known):
        message = Text(
            "{names} は Excel のブックに入りません。YAML で保存してください。",
            "A workbook has no place for {names}. Save as YAML.",
        )
        raise InputError(Problem("would-lose-data", message.fill(names=join(homeless))))
    return _download(input_workbook(rules, program, as_typed(data, known), lang, is_example=False))


def _without_a_column(data: dict[str, Any], known: Declarations) -> list[str]:
    found = known.undeclared(data)
    for name, table in known.tables.items():
        written = {column for row in data.get(name, ()) if not table.is_list for column in row}
        found += (f"{name}.{column}" for column in sorted(written - known.fields(table).keys()))
    return found


@router.post("/report")
def report(asked: ToReport, offered: Packs, lang: Lang) -> Response:
    pictures = [drawing(name, content) for name, content in asked.drawings]
    return _download(report_bytes(assessment_report(asked.evaluated(offered), lang, pictures), f".{asked.format}"))
