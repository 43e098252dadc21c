"""The workbench's routes for files. All of them travel in requests and responses: none is on the server's disk."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response
from pydantic import Base64Bytes

from .. import api
from ..core.problems import InputError, Problem
from ..core.text import Lang, Text
from .requests import OwnHeadings, Packs, Upload, WithBuilding, WithRules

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
    return {"building": rules.draft(found.building).entries(), "notes": []}


@router.post("/open")
def open_building(
    content: Upload, offered: Packs, lang: Lang, name: str, rules: Annotated[list[str], Query()], mapping: OwnHeadings
) -> dict[str, Any]:
    draft = offered.load(rules).draft(api.read((name, content), mapping))
    return {"building": draft.entries(), "notes": [note.say(lang) for note in draft.notes]}


@router.post("/save")
def save(asked: ToSave, offered: Packs, lang: Lang) -> Response:
    """Whether or not the building is finished or right."""
    return _download(offered.load(asked.rules).draft(asked.building, asked.as_of).file(asked.format, lang))


@router.post("/report")
def report(asked: ToReport, offered: Packs, lang: Lang) -> Response:
    return _download(asked.evaluated(offered).report(asked.format, lang, asked.drawings))
