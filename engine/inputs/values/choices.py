"""One of a field's choices, or yes or no."""

from __future__ import annotations

from ...core.text import fold
from ...core.values import Value, literal_text
from ...language.definitions import Field
from .bad_values import unreadable

_YES = ("true", "yes", "y", "1", "有", "有り", "あり", "はい", "○", "〇", "該当")
_NO = ("false", "no", "n", "0", "無", "無し", "なし", "いいえ", "×", "非該当")
_TRUTH = {**dict.fromkeys(_YES, True), **dict.fromkeys(_NO, False)}


def read_truth(written: str, field: Field) -> bool:
    if written.lstrip().startswith("-") or fold(written) not in _TRUTH:
        raise unreadable(written, field)
    return _TRUTH[fold(written)]


def choice_spellings(field: Field) -> dict[str, Value]:
    """Each choice by its value, labels and aliases. A spelling that two choices share names neither."""
    found: dict[str, set[Value]] = {}
    for choice in field.choices:
        for spelling in (*(choice.label or ()), *choice.aliases):
            found.setdefault(fold(spelling), set()).add(choice.value)
    by_label = {spelling: values.pop() for spelling, values in found.items() if len(values) == 1 and spelling}
    return by_label | {fold(literal_text(it.value)): it.value for it in field.choices if isinstance(it.value, str)}
