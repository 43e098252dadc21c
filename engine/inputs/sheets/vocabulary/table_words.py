"""Reading a heading that names one cell of a table, such as a column with its keys."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

from ....core.values import literal_text
from ....language.declarations import Declarations
from ....language.definitions import InputTable
from ...names import column_names

_SEPARATORS = re.compile(r"[\s_.\-:/#()\[\]]+")
_SIGN = re.compile(r"(?<=[A-Za-z])-(?=$|[\s_)\]])|(?<!\S)-(?=[0-9])")


class Target(NamedTuple):
    """Where a column's values go."""

    name: str
    """A single input, a list or a table."""
    column: str | None = None
    number: int | None = None
    """Which row of the table, or which reading, in a numbered column."""
    keys: tuple[tuple[str, str], ...] = ()
    """Key columns that the heading itself states."""
    unit: str | None = None


class _Word(NamedTuple):
    role: str
    """`table`, `column`, `number`, or the name of a key column."""
    value: str
    partings: frozenset[int] = frozenset()
    """Where its spelling parts two digits, so that `1-2` is not `12`."""


def parts_of(text: str) -> list[str]:
    """The sign of `A-` or `-1` is no separator."""
    signed = _SIGN.sub("−", unicodedata.normalize("NFKC", text))
    return [part for part in _SEPARATORS.split(signed) if part]


def squeezed(text: str) -> str:
    return "".join(parts_of(text)).casefold()


def breaks_in(text: str) -> set[int]:
    return set(accumulate(len(part.casefold()) for part in parts_of(text)))


def _partings(text: str, breaks: Iterable[int]) -> frozenset[int]:
    return frozenset(at for at in breaks if 0 < at < len(text) and text[at - 1 : at + 1].isdecimal())


def _cuts_a_number(text: str, at: int, breaks: set[int]) -> bool:
    return at < len(text) and at not in breaks and text[at - 1 : at + 1].isdecimal()


class TableWords:
    """The words from which the heading of one of a table's cells can be made, in any order."""

    def __init__(self, table: InputTable, known: Declarations, spellings: list[str]) -> None:
        self.table = table
        self.words: dict[str, list[_Word]] = {}
        self.patterns: list[tuple[str, re.Pattern[str]]] = []
        self._add(spellings, _Word("table", table.name))
        if not table.is_list:
            for spelling, column in column_names(table, known).written:
                self._add([spelling], _Word("column", column))
        for dimension in (known.dimensions[key] for key in table.keys):
            for choice in dimension.choices:
                value = literal_text(choice.value)
                self._add([value, *(choice.label or ()), *choice.aliases], _Word(dimension.column, value))
            for series in dimension.series:
                for count in range(1, len(series.numbers) + 1):
                    shapes = (series.key, *series.pattern, *series.aliases)
                    spelt = [it.replace("{}", str(count)) for it in shapes if "{}" in it or count == 1]
                    self._add(spelt, _Word(dimension.column, series.text(count)))
            for pattern in (it for it in (*(dimension.pattern or ()), *dimension.aliases) if "{}" in it):
                before, _, after = (re.escape(squeezed(part)) for part in pattern.partition("{}"))
                if after:
                    self.patterns.append((dimension.column, re.compile(f"{before}([0-9]+){after}")))
        self._by_initial: dict[str, list[str]] = {}
        for spelling in self.words:
            self._by_initial.setdefault(spelling[0], []).append(spelling)
        numeric = [known.dimensions[key].column for key in table.keys if known.dimensions[key].kind == "integer"]
        self.numeric_key = numeric[0] if len(numeric) == 1 else None

    def _add(self, spellings: list[str], word: _Word) -> None:
        for written in spellings:
            spelling = squeezed(written)
            spelt = word._replace(partings=_partings(spelling, breaks_in(written)))
            if spelling and spelt not in self.words.setdefault(spelling, []):
                self.words[spelling].append(spelt)

    def readings(
        self, text: str, breaks: set[int], at: int = 0, so_far: tuple[_Word, ...] = ()
    ) -> Iterator[dict[str, str]]:
        """Every way to cut the text into words, no two with the same role."""
        if at == len(text):
            yield {word.role: word.value for word in so_far}
            return
        options = [
            (at + len(spelling), word)
            for spelling in self._by_initial.get(text[at], ())
            if text.startswith(spelling, at) and not _cuts_a_number(text, at + len(spelling), breaks)
            for word in self.words[spelling]
            if word.partings == _partings(spelling, (stop - at for stop in breaks))
        ]
        stop = min((it for it in breaks if it > at), default=len(text))
        if digits := re.match("[0-9]{1,4}(?![0-9])", text[at:stop]):
            options.append((at + digits.end(), _Word("number", digits[0])))
        for column, pattern in self.patterns:
            if (match := pattern.match(text, at)) and not breaks & set(range(match.start(1) + 1, match.end(1))):
                options.append((match.end(), _Word(column, match[1])))
        for end, word in options:
            if all(word.role != other.role for other in so_far):
                yield from self.readings(text, breaks, end, (*so_far, word))

    def without_keys(self, text: str) -> str:
        for _, pattern in self.patterns:
            text = pattern.sub("", text)
        keys = (it for it, words in self.words.items() if it in text and words[0].role not in ("table", "column"))
        for spelling in sorted(keys, key=len, reverse=True):
            text = re.sub(f"(?<![a-z]){re.escape(spelling)}(?![a-z])", "", text)
        return text

    def target(self, words: dict[str, str]) -> Target | None:
        keys = {role: value for role, value in words.items() if role not in ("table", "column", "number")}
        number = int(words["number"]) if "number" in words else None
        if self.table.is_list:
            return Target(self.table.name, number=number) if "table" in words else None
        if keys and number is not None and self.numeric_key and self.numeric_key not in keys:
            # Beside another key, as in `depth 2 left`, a bare number is a key too. Alone it only counts the rows.
            keys[self.numeric_key], number = str(number), None
        if "column" not in words or words["column"] in keys:
            return None
        return Target(self.table.name, words["column"], number, tuple(sorted(keys.items())))
