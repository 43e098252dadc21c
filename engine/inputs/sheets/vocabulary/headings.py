"""What a column of a sheet holds, going by its heading."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

from ....core.spellings import could_be
from ....core.text import Text, fold
from ....core.units import is_unit
from ....core.values import literal_text
from ....language.declarations import CLAIMED, Declarations
from ....language.definitions import Field, InputTable
from ...names import column_names, top_names

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]+)[)\]]", re.DOTALL)
_SEPARATORS = re.compile(r"[\s_.\-:/#()\[\]]+")
_TRAILING_SIGN = re.compile(r"(?<=[A-Za-z])-(?=$|[\s_)\]])")
_LONGEST = 120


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


def _parts(text: str) -> list[str]:
    """The sign of `A-` is no separator."""
    signed = _TRAILING_SIGN.sub("−", unicodedata.normalize("NFKC", text))
    return [part for part in _SEPARATORS.split(signed) if part]


def _squeezed(text: str) -> str:
    return "".join(_parts(text)).casefold()


def _breaks(text: str) -> set[int]:
    return set(accumulate(len(part.casefold()) for part in _parts(text)))


def _partings(squeezed: str, breaks: Iterable[int]) -> frozenset[int]:
    return frozenset(at for at in breaks if 0 < at < len(squeezed) and squeezed[at - 1 : at + 1].isdecimal())


class _TableWords:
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
            for pattern in (it for it in (*(dimension.pattern or ()), *dimension.aliases) if "{}" in it):
                before, _, after = (re.escape(_squeezed(part)) for part in pattern.partition("{}"))
                if after:
                    self.patterns.append((dimension.column, re.compile(f"{before}([0-9]+){after}")))
        numeric = [known.dimensions[key].column for key in table.keys if known.dimensions[key].kind == "integer"]
        self.numeric_key = numeric[0] if len(numeric) == 1 else None

    def _add(self, spellings: list[str], word: _Word) -> None:
        for written in spellings:
            spelling = _squeezed(written)
            spelt = word._replace(partings=_partings(spelling, _breaks(written)))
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
            for spelling, words in self.words.items()
            if text.startswith(spelling, at)
            for word in words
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


class Headings:
    def __init__(self, known: Declarations) -> None:
        self.known = known
        self.top = top_names(known)
        self._tables = [
            _TableWords(table, known, [spelling for spelling, it in self.top.written if it == name])
            for name, table in known.tables.items()
        ]
        self._found: dict[str, Target | None] = {}

    def find(self, heading: str) -> Target | None:
        """For a sheet with one building to a row."""
        if heading not in self._found:
            self._found[heading] = self._with_unit(heading) if 0 < len(heading) <= _LONGEST else None
        return self._found[heading]

    def field(self, target: Target) -> Field | None:
        if target.column is None:
            return self.known.inputs.get(target.name)
        keys = (self.known.dimensions[key] for key in self.known.tables[target.name].keys)
        return self.known.inputs.get(f"{target.name}.{target.column}") or next(
            it for it in keys if it.column == target.column
        )

    def _with_unit(self, heading: str) -> Target | None:
        text, unit = split_unit(heading)
        found = self._bare(text) if unit else None
        return found._replace(unit=unit) if found else self._bare(heading)

    def _bare(self, heading: str) -> Target | None:
        name = self.top.find(heading)
        if name is not None and name != CLAIMED and (name not in self.known.tables or self.known.tables[name].is_list):
            return Target(name)
        best = self._cells(heading)
        return best[0] if len(best) == 1 else None

    def ambiguity(self, heading: str) -> Text | None:
        """What to say of a heading that fits two inputs, or two cells of one table."""
        text, _ = split_unit(heading[:_LONGEST])
        cells = self._cells(text)
        if len(cells) < 2 or len({(cell.name, cell.number) for cell in cells}) > 1:
            return self.top.ambiguity(text)
        return could_be(text, (" ".join(_stated(cell)) for cell in cells))

    def _cells(self, heading: str) -> list[Target]:
        text, breaks, parts = _squeezed(heading), _breaks(heading), _parts(heading)
        found = {
            target: len(words) - 2 * ("table" in words)
            for table in self._tables
            for words in table.readings(text, breaks)
            if (target := table.target(words))
        }
        # The reading in the fewest words wins, and one that names its table beats one that does not.
        best = [target for target, cost in found.items() if cost == min(found.values())]
        if len({(target.name, target.number) for target in best}) > 1:
            return best
        exact = {target: sum("".join(_parts(word)) in parts for word in _stated(target)) for target in best}
        return [target for target in best if exact[target] == max(exact.values())]


def _stated(target: Target) -> list[str]:
    return [target.column or target.name, *(value for _, value in target.keys)]


def split_unit(heading: str) -> tuple[str, str | None]:
    """`depth (mm)` as `depth` and `mm`. Brackets that hold anything but a unit stay in the heading."""
    match = _BRACKETED.fullmatch(unicodedata.normalize("NFKC", heading).strip())
    return (match[1], match[2].strip()) if match and is_unit(match[2]) else (heading, None)


def near_miss(heading: str, headings: Headings) -> str | None:
    """The input or column that an unknown heading closely resembles."""
    from difflib import get_close_matches

    spellings = dict(headings.top.spellings)
    for table in (it for it in headings.known.tables.values() if not it.is_list):
        columns = column_names(table, headings.known).spellings
        spellings |= {fold(table.name) + spelling: f"{table.name}.{column}" for spelling, column in columns.items()}
        spellings |= {spelling: f"{table.name}.{it}" for spelling, it in columns.items() if spelling not in spellings}
    written = fold(re.sub(r"[0-9.]+|\(.*\)", "", unicodedata.normalize("NFKC", heading[:_LONGEST])))
    close = get_close_matches(written, spellings, n=1, cutoff=0.75) if written else []
    return spellings[close[0]] if close else None
