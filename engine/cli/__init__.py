"""The `taishin` command."""

from __future__ import annotations

import atexit
import gc
from collections.abc import Sequence

from . import dispatch

_COLLECT_AFTER = (50_000, 3, 3)
"""New objects, and then collections of each younger generation."""


def main(argv: Sequence[str] | None = None) -> int:
    """With no arguments given, the process is the command's own."""
    if argv is None:
        # Rules and figures are many small objects that live to the end, and searching them for cycles finds nothing.
        gc.set_threshold(*_COLLECT_AFTER)
        atexit.register(gc.freeze)
    return dispatch.main(argv)
