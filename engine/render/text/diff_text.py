"""What `diff` and `verify` print."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator
from difflib import ndiff

from ...analysis.audit.verification import Discrepancy, Verification
from ...analysis.compare.differences import Difference
from ...core.text import Lang, Text, join
from ..json.result_json import Json, json_origin
from ..views.rule_book import Entry, RuleBook, indented
from ..views.step_view import citation
from .authoring_text import json_problem

_HEADINGS = {"changed": Text("変更", "Changed"), "added": Text("追加", "Added"), "removed": Text("削除", "Removed")}
_KINDS = {"rule": Text("規則", "rules"), "check": Text("検査", "checks"), "input": Text("入力", "inputs")}


def _entries(it: Difference, books: tuple[RuleBook, RuleBook]) -> tuple[Entry | None, Entry | None]:
    return (
        None if it.change == "added" else books[0].entry(it.kind, it.name),
        None if it.change == "removed" else books[1].entry(it.kind, it.name),
    )


def diff_text(found: list[Difference], books: tuple[RuleBook, RuleBook], lang: Lang) -> str:
    if not found:
        return Text("意味の違いはありません。", "The two mean the same.").say(lang)
    lines: list[str] = []
    for change, heading in _HEADINGS.items():
        for kind, plural in _KINDS.items():
            listed = [it for it in found if (it.change, it.kind) == (change, kind)]
            if listed:
                lines += [
                    Text("## {kind}の{change}", "## {change} {kind}").fill(change=heading, kind=plural).say(lang),
                    "",
                ]
                lines += (line for it in listed for line in (*_difference_lines(it, *_entries(it, books)), ""))
    if unread := [it.name for it in found if it.change == "unread"]:
        lines += [Text("使われなくなるもの: {it}", "No longer read: {it}").fill(it=join(unread)).say(lang), ""]
    counts = Counter[str](it.change for it in found)
    totals = join(
        Text("{it} {n}", "{it}: {n}").fill(it=heading, n=counts[change]) for change, heading in _HEADINGS.items()
    )
    return "\n".join([*lines, totals.say(lang)])


def diff_outline(found: list[Difference], books: tuple[RuleBook, RuleBook], lang: Lang) -> str:
    """A line for each difference, under the clause that it comes from."""
    by_clause: dict[str, list[str]] = {}
    for it in (it for it in found if it.change in _HEADINGS):
        before, after = _entries(it, books)
        shown = after or before
        assert shown is not None
        line = f"{_HEADINGS[it.change].say(lang)}: {shown.title} [{it.name}]"
        by_clause.setdefault(shown.origin.source or shown.origin.layer.pack.id, []).append(line)
    clauses = sorted(by_clause, key=lambda clause: re.sub("[0-9]+", lambda number: number[0].zfill(6), clause))
    lines = [line for clause in clauses for line in (clause, *indented(by_clause[clause], "  "))]
    return "\n".join(lines) or diff_text(found, books, lang)


def _difference_lines(it: Difference, before: Entry | None, after: Entry | None) -> Iterator[str]:
    shown = after or before
    assert shown is not None
    yield f"{it.name}: {shown.title}"
    if before is None or after is None:
        yield from indented([*shown.lines, citation(shown.origin)], "    ")
        return
    for line in ndiff([*before.lines, citation(before.origin)], [*after.lines, citation(after.origin)]):
        if line[0] in "+-":
            yield from (f"  {line[0]} {part}" for part in indented([line[2:]], ""))
    if citation(before.origin) == citation(after.origin):
        yield f"    {citation(after.origin)}"


def diff_json(found: list[Difference], books: tuple[RuleBook, RuleBook]) -> Json:
    grouped: Json = {change: [] for change in _HEADINGS}
    grouped["unread"] = [it.name for it in found if it.change == "unread"]
    for it in (it for it in found if it.change != "unread"):
        sides = {
            key: entry and {"label": entry.title, "text": entry.lines, **json_origin(entry.origin)}
            for key, entry in zip(("before", "after"), _entries(it, books), strict=True)
        }
        grouped[it.change].append({"name": it.name, "kind": it.kind, "aspects": list(it.aspects), **sides})
    return grouped


def verification_text(found: Verification, lang: Lang) -> str:
    def listed(discrepancies: list[Discrepancy]) -> list[str]:
        return [f"  {it.name}: {_shown(it.saved)} → {_shown(it.now)}" for it in discrepancies]

    rules = (
        Text("規則が変わっています:", "The rules have changed:")
        if found.packs
        else Text("規則は同じです。", "The rules are the same.")
    )
    lines = [rules.say(lang), *listed(found.packs)]
    if found.problems:
        lines.append(Text("保存された入力では計算できません:", "The saved inputs cannot be assessed:").say(lang))
        return "\n".join([*lines, *(f"  {problem.say(lang)}" for problem in found.problems)])
    figures = Text("数値が違います（保存 → 再計算）:", "The figures differ (saved → now):")
    lines += [
        (figures if found.figures else Text("数値は一致しました。", "The figures agree.")).say(lang),
        *listed(found.figures),
    ]
    if found.findings:
        lines += [Text("所見が違います:", "The findings differ:").say(lang), *listed(found.findings)]
    if not found.packs and not found.holds:
        lines.append(
            Text(
                "規則は同じなので、保存後にファイルが書き換えられたか、プログラムの誤りが修正されたかのどちらかです。",
                "As the rules are the same, either the file was edited after it was saved, or a fault in the program "
                "was corrected.",
            ).say(lang)
        )
    return "\n".join(lines)


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return f"{value['version']} ({value['digest'][:19]})"
    return "-" if value is None else value if isinstance(value, str) else json.dumps(value)


def verification_json(found: Verification, lang: Lang) -> Json:
    return {
        "verified": found.holds,
        "rules_changed": bool(found.packs),
        "figures_changed": bool(found.figures or found.problems),
        **{key: [it._asdict() for it in getattr(found, key)] for key in ("packs", "figures", "findings")},
        "problems": [json_problem(problem, lang) for problem in found.problems],
    }
