"""The differences between two rule sets, in words."""

from __future__ import annotations

from ...analysis.compare.differences import Difference
from ...core.text import Text
from .rule_book import Entry, RuleBook

CHANGES = {"changed": Text("変更", "Changed"), "added": Text("追加", "Added"), "removed": Text("削除", "Removed")}


def entries_of(difference: Difference, books: tuple[RuleBook, RuleBook]) -> tuple[Entry | None, Entry | None]:
    return (
        None if difference.change == "added" else books[0].entry(difference.kind, difference.name),
        None if difference.change == "removed" else books[1].entry(difference.kind, difference.name),
    )
