"""The input that an unknown heading was probably meant to be."""

from __future__ import annotations

import re
from collections.abc import Collection
from difflib import SequenceMatcher
from typing import NamedTuple

from ....core.text import Text, fold
from ....language.definitions import Input
from .headings import Headings

_CLOSE = 0.75


class Slip(NamedTuple):
    meant: str
    title: Text
    matters: bool
    """Without the column, a result may still come out, and be another."""


class Slips(NamedTuple):
    """The spellings that a slip could be of. It can be pickled, for the workers of a batch."""

    options: tuple[tuple[str, Slip], ...]

    def of(self, *headings: str) -> Slip | None:
        """For one heading, in any of several forms."""
        forms = {re.sub(r"[0-9.]+|\(.*\)", "", fold(heading[:120])) for heading in headings} - {""}
        scored = [
            (closeness, slip.matters, slip)
            for spelling, slip in self.options
            for form in forms
            if (closeness := _closeness(form, spelling)) >= _CLOSE
        ]
        return max(scored)[2] if scored else None


def possible_slips(headings: Headings, read: Collection[str] = (), table: str | None = None) -> Slips:
    """`read` names the inputs that have their column already. With a table, only its own columns are thought of."""
    touched = {name.partition(".")[0] for name in read} | {table}
    options: list[tuple[str, Slip]] = []
    for declared in headings.known.inputs.values():
        if table not in (None, declared.table) or (declared.name in read and declared.table is None):
            continue
        is_column = declared.table not in (None, declared.name)
        prefixes = [it for it, name in headings.top.spellings.items() if is_column and name == declared.table]
        # The columns of a table that the sheet does not touch have everyday names, which match too much.
        if not is_column or declared.table in touched:
            prefixes.append("")
        slip = Slip(declared.name, declared.title, not declared.optional or declared.default is not None)
        options += ((prefix + spelling, slip) for prefix in prefixes for spelling in _own_spellings(declared))
    return Slips(tuple(options))


def _own_spellings(declared: Input) -> set[str]:
    return {fold(it) for it in (declared.column, *(declared.label or ()), *declared.aliases) if it and "{}" not in it}


def _closeness(written: str, spelling: str) -> float:
    """A Japanese name is so short that one wrong character, or one word added, takes it far by the usual measure."""
    if len(spelling) >= 3 and not spelling.isascii():
        one_wrong = len(written) == len(spelling) and sum(a != b for a, b in zip(written, spelling, strict=True)) == 1
        if one_wrong or (spelling in written and len(written) <= len(spelling) + 5):
            return max(_CLOSE, SequenceMatcher(None, written, spelling).ratio())
    matcher = SequenceMatcher(None, written, spelling)
    return matcher.ratio() if matcher.real_quick_ratio() >= _CLOSE and matcher.quick_ratio() >= _CLOSE else 0
