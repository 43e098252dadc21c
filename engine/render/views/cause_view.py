"""The changes that moved a figure, in words."""

from __future__ import annotations

from ...analysis.compare.causes import Cause, Causes
from ...core.text import Text, join
from .step_view import with_name


def say_cause(cause: Cause) -> Text:
    of_input = Text("{title}の扱い（未記入時の値など）", "Default or reading of {title}")
    return with_name(of_input.fill(title=cause.title) if cause.kind == "input" else cause.title, cause.name)


def say_causes(causes: Causes) -> Text:
    if not causes:
        return Text("個々の規則には分けられません", "not traced to particular rules")
    groups = join((join(map(say_cause, group), " と ", " and ") for group in causes), "、または ", ", or ")
    if len(causes) > 1:
        return Text("{groups}（いずれでも）", "{groups} (any one is enough)").fill(groups=groups)
    return Text("{groups} の組合せ", "{groups} together").fill(groups=groups) if len(causes[0]) > 1 else groups
