"""The marks that say that nothing was measured."""

from __future__ import annotations

from ...core.text import fold
from ...language.definitions import Field
from .choices import choice_spellings

_DASHES = ("", "-", "‐", "–", "—", "―", "−", "ー", "─")
_WORDS = ("省略", "未測定", "未調査", "未確認", "不明", "不詳", "n/a")
_BLANKS = frozenset(fold(word) for word in (*_DASHES, *_WORDS))


def is_blank(written: object, field: Field | None = None) -> bool:
    """Nothing, or a mark that says that nothing is known, unless the field has that among its choices."""
    if not isinstance(written, str):
        return written is None
    if len(written) >= 20 or fold(written) not in _BLANKS:
        return False
    return not (written and field and field.choices and choice_spellings(field).fits(written))
