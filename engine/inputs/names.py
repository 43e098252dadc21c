"""Finding the input or column that a key or a heading means."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..core.text import fold
from ..language.declarations import CLAIMED, Declarations
from ..language.definitions import Field, InputTable

_RESERVED = {
    "name": ("名称", "建物名", "建物名称", "施設名", "building name"),
    "id": ("建物ID", "building id"),
    "format": (),
    CLAIMED: (),
}


class Names:
    """The spellings of a set of names: each name itself, and in any case or width its labels, symbol and aliases."""

    def __init__(self, spellings: Mapping[str, Iterable[str]]) -> None:
        self.names = list(spellings)
        self._exact = set(spellings)
        # A name outranks a label, and a spelling that two entries of one rank share names neither.
        by_name = _unambiguous({name: [name] for name in spellings})
        self._folded = _unambiguous(spellings) | by_name

    def find(self, written: str) -> str | None:
        return written if written in self._exact else self._folded.get(fold(written))

    @property
    def spellings(self) -> Mapping[str, str]:
        return self._folded


def _unambiguous(spellings: Mapping[str, Iterable[str]]) -> dict[str, str]:
    found: dict[str, set[str]] = {}
    for name, written in spellings.items():
        for spelling in written:
            found.setdefault(fold(spelling), set()).add(name)
    return {spelling: names.pop() for spelling, names in found.items() if len(names) == 1 and spelling}


def _spellings(declared: Field | InputTable) -> list[str]:
    aliases = [alias for alias in declared.aliases if "{}" not in alias]
    return [*(declared.label or ()), *aliases]


def top_names(known: Declarations) -> Names:
    return Names({**_RESERVED, **{name: _spellings(known.entry(name)) for name in known.order}})


def column_names(table: InputTable, known: Declarations) -> Names:
    keys = {known.dimensions[key].column: _spellings(known.dimensions[key]) for key in table.keys}
    return Names({**keys, **{column.column: _spellings(column) for column in known.columns(table.name)}})
