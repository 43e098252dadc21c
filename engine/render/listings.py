"""A rule set, and the differences between two, in whichever format is asked for."""

from __future__ import annotations

from dataclasses import dataclass

from ..analysis.compare.differences import Difference
from ..core.text import Lang
from .json.diff_json import diff_json
from .json.result_json import Json
from .json.rule_book_json import rule_book_json
from .text.diff_text import diff_outline, diff_text
from .text.rule_book_text import rule_book_text
from .views.rule_book import Entry, RuleBook


@dataclass(frozen=True)
class RuleListing:
    """`str()` gives the text."""

    book: RuleBook
    only: list[Entry] | None
    """The entries that were asked for. With none, the whole book is listed."""
    lang: Lang

    def text(self) -> str:
        return rule_book_text(self.book, self.only, self.lang)

    def json(self) -> Json:
        return rule_book_json(self.book, self.only, self.lang)

    def __str__(self) -> str:
        return self.text()


@dataclass(frozen=True)
class DiffListing:
    """`str()` gives the text."""

    differences: list[Difference]
    books: tuple[RuleBook, RuleBook]
    lang: Lang

    def text(self, brief: bool = False) -> str:
        """In brief, only the names, by clause."""
        return (diff_outline if brief else diff_text)(self.differences, self.books, self.lang)

    def json(self) -> Json:
        return diff_json(self.differences, self.books)

    def __str__(self) -> str:
        return self.text()
