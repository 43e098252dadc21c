"""The changes that moved a figure, in words."""

from __future__ import annotations

from ...analysis.compare.causes import Cause, Causes
from ...core.text import Text, join


def say_cause(cause: Cause) -> Text:
    said = Text("{title} [{name}]", "{title} [{name}]")
    if cause.kind == "input":
        said = Text("{title}の扱い（未記入時の値など） [{name}]", "Default or reading of {title} [{name}]")
    return said.fill(title=cause.title, name=cause.name)


def say_causes(causes: Causes) -> Text:
    if not causes:
        return Text("個々の規則には分けられません", "not traced to particular rules")
    groups = join((join(map(say_cause, group), " と ", " and ") for group in causes), "、または ", ", or ")
    if len(causes) > 1:
        return Text("{groups}（いずれでも）", "{groups} (any one is enough)").fill(groups=groups)
    return Text("{groups} の組合せ", "{groups} together").fill(groups=groups) if len(causes[0]) > 1 else groups
