"""A rule set as terminal text."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.text import Lang, Text, join
from ...language.definitions import PackInfo
from ..terminal import indented, wrapped
from ..views.rule_book import Entry, RuleBook
from ..views.step_view import located


def rule_book_text(book: RuleBook, only: list[Entry] | None, lang: Lang) -> str:
    """The whole book, or only some of its entries."""
    if only:
        return "\n".join(line for entry in only for line in _entry_lines(entry, lang)).rstrip()
    lines = [line for pack in book.rules.packs for line in _pack_lines(pack, lang)]
    lines += [*wrapped(Text("結果: {names}", "Results: {names}").fill(names=join(book.results)).say(lang)), ""]
    section = ""
    for entry in (*book.dimensions(), *book.entries(), *book.layout()):
        if section != (section := book.section(entry)):
            lines += [f"## {section}", ""]
        lines += _entry_lines(entry, lang)
    return "\n".join(lines).rstrip()


def _pack_lines(pack: PackInfo, lang: Lang) -> Iterator[str]:
    yield from (f"# {pack.title.say(lang)}", f"{pack.id} {pack.version}  {pack.digest}", "")
    for paragraph in filter(None, (pack.description, pack.changes)):
        yield from (*wrapped(paragraph.say(lang)), "")
    cited = [join([f"{key}: {it.title.say(lang)}", it.publisher or ""]) for key, it in pack.sources.items()]
    for title, points in ((Text("出典", "Sources"), cited), (Text("制限", "Limits"), pack.limits)):
        if points:
            yield from (title.say(lang), *(line for point in points for line in wrapped(point.say(lang), "  - ")), "")


def _entry_lines(entry: Entry, lang: Lang) -> list[str]:
    named = join(f"{name} = {title}" for name, title in entry.names)
    reads = (
        [Text("式で使う名前: {named}", "Names for formulas: {named}").fill(named=named).say(lang)]
        if entry.names
        else []
    )
    heading = f"{entry.name}: {entry.title}" if entry.title else entry.name
    return [heading, *indented([*entry.lines, *reads], "    "), f"    {located(entry.origin, lang)}", ""]
