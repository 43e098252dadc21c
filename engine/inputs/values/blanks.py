"""The marks that say that nothing was measured."""

from __future__ import annotations

from ...core.text import fold

_BLANKS = frozenset(fold(word) for word in ("", "-", "‐", "–", "—", "―", "−", "ー", "省略", "未測定", "未調査", "n/a"))


def is_blank(written: object) -> bool:
    """Nothing, or a mark that says that nothing was measured."""
    return written is None or (isinstance(written, str) and len(written) < 20 and fold(written) in _BLANKS)
