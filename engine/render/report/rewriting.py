"""Going through every part of a report, whatever blocks it is made of."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from ...evaluate.trace import Cell

Whole = TypeVar("Whole")
_LEAVES = (str, int, float, Cell)


def rewritten(whole: Whole, kind: Any, change: Callable[[Any], Any]) -> Whole:
    """A copy in which each outermost part of a kind has been changed."""

    def copy(part: Any) -> Any:
        if isinstance(part, kind):
            return change(part)
        if part is None or isinstance(part, _LEAVES):
            return part
        if isinstance(part, list | tuple):
            return getattr(part, "_make", type(part))(map(copy, part))
        if isinstance(part, dict):
            return {copy(key): value for key, value in part.items()}
        if is_dataclass(part) and not isinstance(part, type):
            return replace(part, **{it.name: copy(getattr(part, it.name)) for it in fields(part)})
        return part

    copied: Whole = copy(whole)
    return copied
