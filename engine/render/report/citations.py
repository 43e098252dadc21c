"""Where a rule comes from, in the words of a report."""

from __future__ import annotations

from ...core.text import Lang
from ...language.definitions import Origin
from ...language.rule_set import RuleSet


def is_local(origin: Origin) -> bool:
    """Whether it is in an office's own overlay. A bundled pack is a standard, even where it extends another."""
    return origin.layer.is_overlay and not origin.layer.pack.bundled


class Citations:
    """Remembers the documents that a report has cited, so that it lists no other."""

    def __init__(self, rules: RuleSet, lang: Lang) -> None:
        self._lang = lang
        self._known = {key: it for pack in reversed(rules.packs) for key, it in pack.sources.items()}
        self._keys: set[str] = set()

    def note(self, source: str | None) -> None:
        self._keys.update(part.partition(" ")[0] for part in (source or "").split(", "))

    def of(self, origin: Origin) -> str:
        """The clause, and the overlay if it is in a local one."""
        self.note(origin.source)
        overlay = origin.layer.pack.title.say(self._lang) if is_local(origin) else ""
        return " · ".join(filter(None, (origin.clause.say(self._lang), overlay)))

    def bibliography(self) -> list[str]:
        lines = []
        for key in self._keys & self._known.keys():
            title, publisher, short = self._known[key]
            name = (short or title).say("ja") if self._lang == "ja" else key
            line = ": ".join(dict.fromkeys((name, title.say(self._lang))))
            lines.append(f"{line} ({publisher})" if publisher else line)
        return sorted(lines)
