"""A verdict together with its doubts, so that neither is read without the other."""

from __future__ import annotations

from ...core.text import Text, join, plain
from ...evaluate.assessment import Assessment
from ...language.facts import Finding


def say_to_check(count: int) -> Text:
    return Text(f"要確認 {count} 件", f"{count} value{'s' * (count != 1)} to check")


def with_doubts(verdict: Text | str, count: int) -> Text:
    """`dangerous, with 2 values to check`"""
    verdict = verdict if isinstance(verdict, Text) else plain(verdict)
    said = Text("{verdict}（{doubts}）", "{verdict}, with {doubts}")
    return said.fill(verdict=verdict, doubts=say_to_check(count)) if count else verdict


def doubts_in_brief(result: Assessment) -> Text | None:
    """The verdict, what is to be checked, and whether the verdict hangs on any of it."""
    if not result.to_check:
        return None
    opening = say_to_check(result.to_check)
    if (name := result.program.verdict) and (verdict := result[name]) is not None and not isinstance(verdict, dict):
        rule = result.program.rules[name].definition
        opening = join([rule.title, with_doubts(result.say(verdict, rule), result.to_check)], ": ", ": ")
    warnings = [finding for finding in result.findings if finding.severity == "warning" and not finding.of_rules]
    subjects = join(dict.fromkeys(_subject(finding, result) for finding in warnings))
    parts = [opening, Text("対象: {subjects}", "Concerning: {subjects}").fill(subjects=subjects) if subjects.en else ""]
    if any(finding.flips for finding in warnings):
        parts.append(Text("誤記であれば判定が変わります", "If there is a slip, the verdict changes"))
    return join([*parts, Text("内容は「所見」にあります。", "The findings have the details.")], "。", ". ")


def _subject(finding: Finding, result: Assessment) -> Text:
    known, about = result.program.declarations, finding.about or ""
    return known.entry(about).title if about in known.inputs or about in known.tables else plain("")
