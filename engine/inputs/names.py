"""Finding the input or column that a key or a heading means."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property

from ..core.spellings import Spellings, could_be
from ..core.text import Text, fold
from ..language.declarations import CLAIMED, Declarations
from ..language.definitions import Field, InputTable
from ..language.phrases import say_title

_RESERVED = {
    "name": ("名称", "建物名", "建物名称", "施設名", "building name"),
    "id": ("建物ID", "building id"),
    "format": (),
    CLAIMED: (),
}


class Names:
    """The spellings of a set of names: each name itself, and in any case or width its labels and aliases."""

    def __init__(self, spellings: Mapping[str, Iterable[str]]) -> None:
        labels = {name: list(written) for name, written in spellings.items()}
        self.names = list(labels)
        pairs = [(label, name) for name, written in labels.items() for label in written]
        self._spellings = Spellings({name: name for name in labels}, pairs)
        self.written = [*((name, name) for name in labels), *pairs]
        """Every spelling as it is declared, with its name."""
        self._labels = labels

    def find(self, written: str) -> str | None:
        """None for a spelling that fits nothing, or more than one name."""
        found = self._spellings.fits(written)
        return found[0] if len(found) == 1 else None

    def label(self, name: str) -> str:
        """The first of its spellings, which is its Japanese label where it has one."""
        return next(iter(self._labels.get(name, ())), name)

    def ambiguity(self, written: str) -> Text | None:
        """What to say of a spelling that fits more than one name."""
        found = self._spellings.fits(written)
        return could_be(written, found) if len(found) > 1 else None

    @cached_property
    def spellings(self) -> Mapping[str, str]:
        """Folded, for finding the nearest to a misspelling. Those that two names share are left out."""
        return _unambiguous(self._labels) | _unambiguous({name: [name] for name in self._labels})


def _unambiguous(spellings: Mapping[str, Iterable[str]]) -> dict[str, str]:
    found: dict[str, set[str]] = {}
    for name, written in spellings.items():
        for spelling in written:
            found.setdefault(fold(spelling), set()).add(name)
    return {spelling: names.pop() for spelling, names in found.items() if len(names) == 1 and spelling}


def _spellings(declared: Field | InputTable) -> list[str]:
    aliases = [alias for alias in declared.aliases if "{}" not in alias]
    # Screens and messages put the symbol after the label, and users copy what they see.
    titles = [say_title(declared, "ja"), say_title(declared, "en")] if declared.label and declared.symbol else []
    return [*(declared.label or ()), *aliases, *titles]


def top_names(known: Declarations) -> Names:
    return Names({**_RESERVED, **{name: _spellings(known.entry(name)) for name in known.order}})


def column_names(table: InputTable, known: Declarations) -> Names:
    keys = {known.dimensions[key].column: _spellings(known.dimensions[key]) for key in table.keys}
    return Names({**keys, **{column.column: _spellings(column) for column in known.columns(table.name)}})
