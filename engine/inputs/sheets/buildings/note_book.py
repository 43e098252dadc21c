"""The notes on how a file was read, kept short however long the file is."""

from __future__ import annotations

from collections import Counter

from ....core.problems import Problem
from ....core.text import Text

_MOST_OF_A_KIND = 20
_AND_MORE = Text(
    "同じ種類のものが、このあとにもあります。建物ごとの所見は出力にあります。",
    "There are more of this kind from here on. Those on a building are with its result.",
)


class NoteBook:
    def __init__(self) -> None:
        self.notes: list[Problem] = []
        self.everyones: list[Problem] = []
        """Those that bear on every building."""
        self._counts: Counter[str] = Counter()
        self._seen: set[Problem] = set()

    def add(self, note: Problem) -> None:
        """The rows may be gone through more than once, and a note is kept only the first time."""
        if self._counts[note.code] <= _MOST_OF_A_KIND and note not in self._seen:
            self._seen.add(note)
            self._counts[note.code] += 1
            self.notes.append(note if self._counts[note.code] <= _MOST_OF_A_KIND else note._replace(message=_AND_MORE))

    def for_everyone(self, note: Problem) -> None:
        self.add(note)
        self.everyones.append(note)
