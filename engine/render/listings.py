"""A rule set, and the differences between two, in whichever format is asked for."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from ..analysis.compare.differences import Difference
from ..core.text import Lang
from .json.diff_json import diff_json
from .json.result_json import Json, json_notices, json_packs
from .json.rule_book_json import rule_book_json
from .text.diff_text import diff_outline, diff_text, version_lines
from .text.rule_book_text import rule_book_text
from .text.score_text import notice_lines
from .views.rule_book import Entry, RuleBook


@dataclass(frozen=True)
class RuleListing:
    """`str()` gives the text."""

    book: RuleBook
    only: list[Entry] | None
    """The entries that were asked for. With none, the whole book is listed."""
    lang: Lang
    day: date

    def text(self) -> str:
        listing = rule_book_text(self.book, self.only, self.lang)
        return "\n".join([listing, *notice_lines(self.book.rules, self.day, self.lang)])

    def json(self) -> Json:
        return rule_book_json(self.book, self.only, self.lang) | {
            "notices": json_notices(self.book.rules, self.day, self.lang)
        }

    def __str__(self) -> str:
        return self.text()


@dataclass(frozen=True)
class DiffListing:
    """`str()` gives the text."""

    differences: list[Difference]
    books: tuple[RuleBook, RuleBook]
    lang: Lang
    day: date

    def text(self, brief: bool = False) -> str:
        """In brief, only the names, by clause."""
        first, second = (book.rules for book in self.books)
        blocks = [
            version_lines(first, second, self.lang),
            [(diff_outline if brief else diff_text)(self.differences, self.books, self.lang)],
            notice_lines(first, self.day, self.lang),
            notice_lines(second, self.day, self.lang),
        ]
        return "\n\n".join(dict.fromkeys("\n".join(block) for block in blocks if block))

    def json(self) -> Json:
        sides = {
            key: {"packs": json_packs(book.rules), "notices": json_notices(book.rules, self.day, self.lang)}
            for key, book in zip(("before", "after"), self.books, strict=True)
        }
        return diff_json(self.differences, self.books) | sides

    def __str__(self) -> str:
        return self.text()
