"""Where a rule comes from, in the words of a report."""

from __future__ import annotations

import re

from ...core.text import Lang
from ...language.definitions import Origin, Publication
from ...language.rule_set import RuleSet

_KEY = re.compile(r"(?:^|(?<=, ))[^ ,]+")


def is_local(origin: Origin) -> bool:
    """Whether it is in an office's own overlay. A bundled pack is a standard, even where it extends another."""
    return origin.layer.is_overlay and not origin.layer.pack.bundled


class Citations:
    """Names each document as a reader knows it, and remembers those that were cited."""

    def __init__(self, rules: RuleSet, lang: Lang) -> None:
        self._lang = lang
        self._known = {key: it for pack in reversed(rules.packs) for key, it in pack.sources.items()}
        self._cited: dict[str, Publication] = {}

    def source(self, source: str | None, origin: Origin | None = None) -> str:
        def named(key: re.Match[str]) -> str:
            publication = (origin and origin.layer.publication(key[0])) or self._known.get(key[0])
            if publication is None:
                return key[0]
            name = self._name(key[0], publication)
            self._cited.setdefault(name, publication)
            return name

        return _KEY.sub(named, source or "")

    def of(self, origin: Origin) -> str:
        """The clause, and the overlay if it is in one."""
        overlay = origin.layer.pack.title.say(self._lang) if is_local(origin) else ""
        return " · ".join(filter(None, (self.source(origin.source, origin), overlay)))

    def bibliography(self) -> list[str]:
        """A line for each document that has been cited so far."""
        lines = []
        for name, publication in sorted(self._cited.items()):
            line = ": ".join(dict.fromkeys((name, publication.title.say(self._lang))))
            lines.append(f"{line} ({publication.publisher})" if publication.publisher else line)
        return lines

    def _name(self, key: str, publication: Publication) -> str:
        """A key is an English word, so it serves an English reader."""
        return (publication.short or publication.title).say("ja") if self._lang == "ja" else key
