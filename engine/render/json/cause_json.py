"""The changes that moved a figure, as JSON."""

from __future__ import annotations

from ...analysis.compare.causes import Cause, Causes
from ...core.text import Lang
from .result_json import Json


def json_cause(cause: Cause, lang: Lang) -> Json:
    return {"name": cause.name, "kind": cause.kind, "label": cause.title.say(lang), "source": cause.source}


def json_causes(causes: Causes, lang: Lang) -> list[list[Json]]:
    return [[json_cause(cause, lang) for cause in group] for group in causes]
