"""The differences between two rule sets as JSON."""

from __future__ import annotations

from ...analysis.compare.differences import Difference
from ..views.diff_view import CHANGES, entries_of
from ..views.rule_book import RuleBook
from .result_json import Json
from .rule_book_json import json_book_entry


def diff_json(found: list[Difference], books: tuple[RuleBook, RuleBook]) -> Json:
    grouped: Json = {change: [] for change in CHANGES}
    grouped["unread"] = [it.name for it in found if it.change == "unread"]
    for difference in (it for it in found if it.change != "unread"):
        sides = {
            key: entry and json_book_entry(entry)
            for key, entry in zip(("before", "after"), entries_of(difference, books), strict=True)
        }
        grouped[difference.change].append(
            {"name": difference.name, "kind": difference.kind, "aspects": list(difference.aspects), **sides}
        )
    return grouped
