"""The differences between two rule sets as terminal text."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from difflib import ndiff

from ...analysis.compare.differences import Difference
from ...core.text import Lang, Text, join
from ...language.rule_set import RuleSet, side_titles
from ..terminal import indented, wrapped
from ..views.diff_view import CHANGES, entries_of
from ..views.rule_book import RuleBook
from ..views.step_view import located

_KINDS = {"rule": Text("規則", "rules"), "check": Text("検査", "checks"), "input": Text("入力", "inputs")}


def version_lines(first: RuleSet, second: RuleSet, lang: Lang) -> list[str]:
    """Where the sides have a pack in two versions: the sides, and what each such pack says can move."""
    earlier = {pack.id: pack.version for pack in first.packs}
    changed = [pack for pack in second.packs if earlier.get(pack.id, pack.version) != pack.version]
    lines = [" → ".join(side_titles(first, second))] if changed else []
    for pack in changed:
        lines.append(f"  {pack.id} {earlier[pack.id]} → {pack.version}")
        lines += wrapped(pack.changes.say(lang), "    ") if pack.changes else ()
    return lines


def diff_text(found: list[Difference], books: tuple[RuleBook, RuleBook], lang: Lang) -> str:
    if not found:
        return Text("意味の違いはありません。", "The two mean the same.").say(lang)
    lines: list[str] = []
    for change, heading in CHANGES.items():
        for kind, plural in _KINDS.items():
            listed = [it for it in found if (it.change, it.kind) == (change, kind)]
            if listed:
                lines += [
                    Text("## {kind}の{change}", "## {change} {kind}").fill(change=heading, kind=plural).say(lang),
                    "",
                ]
                lines += (line for it in listed for line in (*_difference_lines(it, books, lang), ""))
    if unread := [it.name for it in found if it.change == "unread"]:
        lines += [Text("使われなくなるもの: {names}", "No longer read: {names}").fill(names=join(unread)).say(lang), ""]
    counts = Counter[str](it.change for it in found)
    totals = join(
        Text("{change} {n}", "{change}: {n}").fill(change=heading, n=counts[change])
        for change, heading in CHANGES.items()
    )
    return "\n".join([*lines, totals.say(lang)])


def diff_outline(found: list[Difference], books: tuple[RuleBook, RuleBook], lang: Lang) -> str:
    """A line for each difference, under the clause that it comes from."""
    by_clause: dict[str, list[str]] = {}
    for difference in (it for it in found if it.change in CHANGES):
        before, after = entries_of(difference, books)
        shown = after or before
        assert shown is not None
        line = f"{CHANGES[difference.change].say(lang)}: {shown.title} [{difference.name}]"
        by_clause.setdefault(shown.origin.clause.say(lang) or shown.origin.layer.pack.id, []).append(line)
    clauses = sorted(by_clause, key=lambda clause: re.sub("[0-9]+", lambda number: number[0].zfill(6), clause))
    lines = [line for clause in clauses for line in (clause, *indented(by_clause[clause], "  "))]
    return "\n".join(lines) or diff_text(found, books, lang)


def _difference_lines(difference: Difference, books: tuple[RuleBook, RuleBook], lang: Lang) -> Iterator[str]:
    before, after = entries_of(difference, books)
    shown = after or before
    assert shown is not None
    yield f"{difference.name}: {shown.title}"
    if before is None or after is None:
        yield from indented([*shown.lines, located(shown.origin, lang)], "    ")
        return
    for line in ndiff([*before.lines, located(before.origin, lang)], [*after.lines, located(after.origin, lang)]):
        if line[0] in "+-":
            yield from (f"  {line[0]} {part}" for part in indented([line[2:]], ""))
    if located(before.origin, lang) == located(after.origin, lang):
        yield f"    {located(after.origin, lang)}"
