"""The documented API. Each route answers as its command does with `--format json`."""

from __future__ import annotations

from typing import Any

from fastapi import APIRouter

from ..core.text import Lang
from ..render.json.comparison_json import comparison_json
from .requests import Faults, Packs, ToCompare, ToExplain, WithBuilding

router = APIRouter(prefix="/api", responses={422: {"model": Faults, "description": "Input that cannot be used"}})


@router.get("/packs")
def packs(offered: Packs, lang: Lang = "ja") -> dict[str, Any]:
    """The packs on offer. `overlay_on` names the standard that an overlay applies to."""
    return {"packs": offered.described(lang)}


@router.post("/score")
def score(asked: WithBuilding, offered: Packs, lang: Lang = "ja") -> dict[str, Any]:
    """A building's results and findings."""
    return asked.evaluated(offered).json(lang) | {"rules": asked.rules}


@router.post("/explain")
def explain(asked: ToExplain, offered: Packs, lang: Lang = "ja") -> dict[str, Any]:
    """The steps behind a figure, each with its formula, clause and inputs."""
    return asked.evaluated(offered).explain(asked.rule, lang).json()


@router.post("/compare")
def compare(asked: ToCompare, offered: Packs, lang: Lang = "ja") -> dict[str, Any]:
    """A building under two rule sets, item by item."""
    comparison = offered.load(asked.rules).compare(asked.building, offered.load(asked.against), asked.as_of)
    return comparison_json(comparison, lang)
