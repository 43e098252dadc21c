"""Text whose characters are not all set alike."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Run(NamedTuple):
    text: str
    struck: bool | None = None
    """None where it is set as its cell is."""
    raised: bool = False


def kept_and_struck(runs: Iterable[Run], cell_struck: bool) -> tuple[str, str]:
    """A raised digit stays raised, so that 10³ never becomes 103."""
    kept: list[str] = []
    struck: list[str] = []
    for run in runs:
        is_struck = cell_struck if run.struck is None else run.struck
        (struck if is_struck else kept).append(run.text.translate(_RAISED) if run.raised else run.text)
    left, gone = "".join(kept), "".join(struck).strip()
    # A correction is often written as the old value, an arrow and the new one.
    return left.strip(" 　\n→⇒") if gone else left, gone
