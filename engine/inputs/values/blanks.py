"""The marks that say that nothing was measured."""

from __future__ import annotations

from ...core.text import fold
from ...language.definitions import Field
from .choices import choice_spellings

_DASHES = ("", "-", "‐", "–", "—", "―", "−", "ー", "─")
_WORDS = ("省略", "未測定", "未調査", "未確認", "不明", "不詳", "n/a")
_BLANKS = frozenset(fold(word) for word in (*_DASHES, *_WORDS))


def is_blank(written: object, unless: frozenset[str] = frozenset()) -> bool:
    """Nothing, or a mark that says that nothing is known. `unless` comes from `blank_looking_choices`."""
    if not isinstance(written, str):
        return written is None
    return len(written) < 20 and (word := fold(written)) in _BLANKS and word not in unless


def blank_looking_choices(field: Field | None) -> frozenset[str]:
    """The words, such as 不明, that are an answer for this field and not a blank."""
    if field is None or not field.choices:
        return frozenset()
    spellings = choice_spellings(field)
    return frozenset(fold(word) for word in _WORDS if spellings.fits(word))
