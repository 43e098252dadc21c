"""The differences between two rule sets, in words."""

from __future__ import annotations

from ...analysis.compare.differences import Difference
from ...core.text import Text
from .rule_book import Entry, RuleBook

CHANGES = {"changed": Text("変更", "Changed"), "added": Text("追加", "Added"), "removed": Text("削除", "Removed")}


def entries_of(it: Difference, books: tuple[RuleBook, RuleBook]) -> tuple[Entry | None, Entry | None]:
    return (
        None if it.change == "added" else books[0].entry(it.kind, it.name),
        None if it.change == "removed" else books[1].entry(it.kind, it.name),
    )
