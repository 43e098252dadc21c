"""The input that an unknown heading was probably meant to be."""

from __future__ import annotations

import re
from collections.abc import Collection
from difflib import SequenceMatcher
from typing import NamedTuple

from ....core.text import Text, fold
from ....language.definitions import Input
from .headings import Headings, split_unit

_CLOSE = 0.75


class Slip(NamedTuple):
    meant: str
    title: Text
    matters: bool
    """Without the column, a result may still come out, and be another."""


def slip_in(heading: str, headings: Headings, read: Collection[str] = (), table: str | None = None) -> Slip | None:
    """`read` names the inputs that have their column already. With a table, only its own columns are thought of."""
    known = headings.known
    bare = split_unit(heading)[0]
    forms = {re.sub(r"[0-9.]+|\(.*\)", "", it) for it in (fold(bare[:120]), headings.without_keys(bare))} - {""}
    best: tuple[float, bool, str] | None = None
    for declared in known.inputs.values():
        if table not in (None, declared.table) or (declared.name in read and declared.table is None):
            continue
        is_column = declared.table is not None and declared.table != declared.name
        prefixes = [fold(it) for it in _spellings(headings, declared.table)] if is_column and declared.table else []
        # The columns of a table that the sheet does not touch have everyday names, which match too much.
        in_reach = not is_column or table is not None or any(it.partition(".")[0] == declared.table for it in read)
        for spelling in _own_spellings(declared):
            for option in (*([spelling] if in_reach else []), *(prefix + spelling for prefix in prefixes)):
                closeness = max((_closeness(form, option) for form in forms), default=0)
                if closeness >= _CLOSE and (best is None or (closeness, not declared.optional) > best[:2]):
                    best = closeness, not declared.optional, declared.name
    if best is None:
        return None
    declared = known.inputs[best[2]]
    return Slip(declared.name, declared.title, not declared.optional or declared.default is not None)


def _spellings(headings: Headings, name: str) -> list[str]:
    return [spelling for spelling, meant in headings.top.spellings.items() if meant == name]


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
