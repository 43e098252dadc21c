"""One value, from however it was written to the type that its field declares."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any

from ...core import limits
from ...core.text import Text
from ...core.values import Value
from ...language.definitions import Field
from ...language.phrases import say_expected
from .as_shown import cell_text, float_text
from .bad_values import BadValue, not_a_choice, unreadable
from .blanks import is_blank
from .choices import choice_spellings, find_choice, read_truth
from .dates import read_date
from .quantities import date_for_number, read_number
from .series_keys import series_key

_MOST_REMEMBERED = 5_000


class ScalarReader:
    """Reads the values of one field. A ledger repeats its spellings, so each is worked out once."""

    __slots__ = ("_convert", "_field", "_spellings", "remembered")

    def __init__(self, field: Field) -> None:
        self._field = field
        self.remembered: dict[type, dict[Any, Value]] = {kind: {} for kind in (str, int, float, bool)}
        """By the type of what was written, since Python holds 1, 1.0 and True equal."""
        self._spellings = choice_spellings(field)
        converters: dict[str, Callable[[str, Field], Value]] = {
            "number": read_number,
            "boolean": read_truth,
            "date": read_date,
            "text": _read_text,
        }
        self._convert = converters[field.type]

    def read(self, written: Any) -> Value | None:
        """None for a blank. Raises BadValue, or Assumed."""
        if written is None:
            return None
        known = self.remembered.get(type(written))
        found = known.get(written) if known is not None else None
        if found is None:
            found = self._from_text(written if isinstance(written, str) else self._as_text(written))
            if found is not None and known is not None and len(known) < _MOST_REMEMBERED:
                known[written] = found
        return found

    def _from_text(self, written: str) -> Value | None:
        if len(written) > limits.TEXT_LENGTH:
            message = Text(
                f"上限の {limits.TEXT_LENGTH} 文字を超えています。短くしてください。",
                f"This is over the limit of {limits.TEXT_LENGTH} characters. Shorten it.",
            )
            raise BadValue("too-large", message)
        if (key := series_key(written, self._field)) is not None:
            return key
        found = find_choice(written, self._spellings)
        if found is None:
            if is_blank(written):
                return None
            found = self._convert(written, self._field)
            if self._field.choices and all(choice.value != found for choice in self._field.choices):
                raise not_a_choice(written, self._field)
        return found

    def _as_text(self, written: object) -> str:
        if isinstance(written, dict | list | tuple):
            message = Text("ここには値を1つだけ、{expected}で書いてください。", "Give a single value here: {expected}.")
            raise BadValue("wrong-shape", message.fill(expected=say_expected(self._field)))
        if isinstance(written, BadValue):
            raise written
        if isinstance(written, date) and self._field.type == "number":
            raise date_for_number(cell_text(written))
        if isinstance(written, Decimal) and not (
            written.is_finite() and abs(written.adjusted()) <= limits.NUMBER_EXPONENT
        ):
            return str(written)
        if isinstance(written, float) and self._field.type == "date" and float_text(written).endswith(".1"):
            message = Text(
                f"数値の {written} では1月か10月か分かりません。1970-10 の形で書いてください。",
                f"As a number, {written} may be January or October. Write it in the form 1970-10.",
            )
            raise BadValue("ambiguous", message)
        return cell_text(written)


def _read_text(written: str, field: Field) -> str:
    try:
        written.encode()
    except UnicodeEncodeError:
        raise unreadable(written.encode(errors="replace").decode(), field) from None
    return written.strip()
