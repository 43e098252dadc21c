"""A rule set as JSON."""

from __future__ import annotations

from ...core.text import Lang
from ..views.rule_book import Entry, RuleBook
from .result_json import Json, json_origin, json_packs


def json_book_entry(entry: Entry) -> Json:
    return {"label": entry.title, "text": entry.lines, **json_origin(entry.origin), "file": entry.origin.place.file}


def rule_book_json(book: RuleBook, only: list[Entry] | None, lang: Lang) -> Json:
    """The whole book, or only some of its entries."""

    def listed(entries: list[Entry]) -> list[Json]:
        return [
            {"name": it.name, "kind": it.kind, **json_book_entry(it), "reads": list(dict(it.names))} for it in entries
        ]

    packs = [
        described
        | {
            "title": pack.title.say(lang),
            "sources": {key: source.title.say(lang) for key, source in pack.sources.items()},
            "limits": [limit.say(lang) for limit in pack.limits],
        }
        for described, pack in zip(json_packs(book.rules), book.rules.packs, strict=True)
    ]
    rest = {} if only else {"dimensions": listed(book.dimensions()), "layout": listed(book.layout())}
    return {"packs": packs, "results": book.results, "entries": listed(only or book.entries()), **rest}
