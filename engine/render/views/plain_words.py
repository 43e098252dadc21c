"""Rules and their sources for a reader who has never seen a rule file: by titles and labels, and not by names."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from ...core.text import Lang, Speaker
from ...language.definitions import Named
from ...language.rule_set import RuleSet
from .rule_book import RuleBook

_WORD = re.compile(r"(?<![\w.-])[a-z][\w.-]{2,}", re.ASCII)


@lru_cache(maxsize=64)
def _labels(rules: RuleSet) -> dict[str, str]:
    known = rules.declarations
    named: list[Named] = [*known.dimensions.values(), *known.tables.values(), *known.inputs.values()]
    named += (linked.definition for program in rules.programs for linked in program.rules.values())
    sources = {key: it.title.say("ja") for pack in rules.packs for key, it in pack.sources.items()}
    return {it.name: it.title.say("ja") for it in named} | sources


def in_labels(text: str, rules: RuleSet, lang: Lang) -> str:
    """For a pack's own text, never a user's. In English a name cannot be told from a word, and reads as one."""
    return _WORD.sub(lambda name: _labels(rules).get(name[0], name[0]), text) if lang == "ja" else text


def plain_book(book: RuleBook, lang: Lang) -> str:
    """Passages between blank lines, with `#` before a heading."""
    return "\n\n".join(_passages(book, lang))


def _passages(book: RuleBook, lang: Lang) -> Iterator[str]:
    say = Speaker(lang)
    for pack in book.rules.main_packs:
        yield say("# {title}（第{version}版）", "# {title} ({version})", title=pack.title, version=pack.version)
        yield from (text.say(lang) for text in (pack.description, *pack.limits) if text)
    entries = sorted(book.entries(), key=lambda it: it.origin.layer not in book.rules.stack.main)
    headings = {"rule": say("計算の規則", "Rules"), "input": say("入力", "Inputs"), "check": say("検査", "Checks")}
    for kind, heading in headings.items():
        yield f"# {heading}"
        for entry in (it for it in entries if it.kind == kind):
            source = entry.origin.source and say("根拠: {source}", "Source: {source}", source=entry.origin.source)
            lines = [f"    {in_labels(line, book.rules, lang)}" for line in (*entry.lines, source) if line]
            yield "\n".join([heading if entry.title == entry.name else entry.title, *lines])
