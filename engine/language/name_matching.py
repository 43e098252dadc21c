"""Finding which of a table's names a piece of free text, such as an address, begins with."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

_NOT_PART_OF_A_NAME = re.compile(r"[^\w\n]|_")


@dataclass(frozen=True)
class Matching:
    """What a table's `match` says."""

    skip: frozenset[str] = frozenset()
    """Words that may stand before a name."""
    alike: frozenset[str] = frozenset()
    """Groups of characters that count as one."""

    @cached_property
    def _one_of_each_group(self) -> dict[int, str]:
        return {ord(char): group[0] for group in map(_plain, sorted(self.alike)) for char in group}

    def spelling(self, text: str) -> str:
        """The letters and digits alone, with case, width and the choice among like characters taken out."""
        return _plain(text).translate(self._one_of_each_group)

    def spellings(self, names: Iterable[str]) -> list[str]:
        # One pass over them all is several times quicker than a pass for each.
        return self.spelling("\n".join(names)).splitlines()


def _plain(text: str) -> str:
    return _NOT_PART_OF_A_NAME.sub("", unicodedata.normalize("NFKC", text).casefold())


class NameFinder:
    def __init__(self, matching: Matching, names: Iterable[str]) -> None:
        self._matching = matching
        self._names = sorted(names)

    @cached_property
    def _index(self) -> tuple[dict[str, str], frozenset[str], list[int]]:
        """Names by spelling, the spellings to skip, and the lengths of both, longest first."""
        by_spelling = {self._matching.spelling(name): name for name in self._names}
        skipped = frozenset(self._matching.spellings(self._matching.skip))
        return by_spelling, skipped, sorted({len(it) for it in (*by_spelling, *skipped) if it}, reverse=True)

    def find(self, text: str) -> str:
        """The name that the text begins with, or else the text. A name that is also skipped yields to the next."""
        by_spelling, skipped, lengths = self._index
        rest, found = self._matching.spelling(text.replace("\n", "")), text
        while rest:
            word = next((it for size in lengths if (it := rest[:size]) in by_spelling or it in skipped), "")
            found = by_spelling.get(word, found)
            if not word or word not in skipped:
                break
            rest = rest.removeprefix(word)
        return found
