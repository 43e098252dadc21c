"""One of a field's choices, or yes or no."""

from __future__ import annotations

from ...core.numbers import Fraction
from ...core.spellings import Spellings, could_be
from ...core.text import Text
from ...core.values import Value, literal_text
from ...language.definitions import Choice, Field
from .bad_values import BadValue, unreadable

_YES = ("true", "yes", "y", "1", "有", "有り", "あり", "はい", "該当", "該当あり", "○", "◎", "●", "✓", "✔", "☑", "✅")
_NO = ("false", "no", "n", "0", "無", "無し", "なし", "いいえ", "非該当", "該当なし", "×", "x")
_TRUTH = Spellings({**dict.fromkeys(_YES, True), **dict.fromkeys(_NO, False)})


def read_truth(written: str, field: Field) -> bool:
    found = _TRUTH.fits(written)
    if not found:
        raise unreadable(written, field)
    return found[0]


def choice_spellings(field: Field) -> Spellings[Choice]:
    # Among figures such as 1.0 and 0.8, `Ⅰ` or `①` would be a rank, and not the figure 1.
    are_figures = any(isinstance(it.value, Fraction) and it.value.denominator != 1 for it in field.choices)
    names = {} if are_figures else {literal_text(choice.value): choice for choice in field.choices}
    return Spellings(names, ((word, it) for it in field.choices for word in (*(it.label or ()), *it.aliases)))


def find_choice(written: str, spellings: Spellings[Choice]) -> Value | None:
    """Raises BadValue for a spelling that fits more than one."""
    found = spellings.fits(written)
    if len(found) > 1:
        raise BadValue("ambiguous", could_be(written, map(_named, found)))
    return found[0].value if found else None


def _named(choice: Choice) -> Text | str:
    name = literal_text(choice.value)
    return Text("{name}（{label}）", "{name} ({label})").fill(name=name, label=choice.label) if choice.label else name
