"""One value, from however it was written to the type that its field declares."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from ...core import limits
from ...core.document import scalar_text
from ...core.numbers import DECIMAL, Fraction, NumberTooLong, parse_number, significant
from ...core.text import Text, excerpt, fold, join, plain, sentences, suggestion
from ...core.values import Value, literal_text
from ...language.definitions import Dimension, Field
from ...language.phrases import say_expected, say_range, say_unit
from .dates import BadDate, WrittenDate, parse_date
from .units import factor, likely_mistakes, unit_name

_BLANKS = frozenset(fold(word) for word in ("", "-", "‐", "–", "—", "―", "−", "ー", "省略", "未測定", "未調査", "n/a"))
_YES = ("true", "yes", "y", "1", "有", "有り", "あり", "はい", "○", "〇", "該当")
_NO = ("false", "no", "n", "0", "無", "無し", "なし", "いいえ", "×", "非該当")
_TRUTH = {**dict.fromkeys(_YES, True), **dict.fromkeys(_NO, False)}
_QUANTITY = re.compile(rf"({DECIMAL}(?:\s*/\s*{DECIMAL})?)\s*(.*)", re.DOTALL)
_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9,])")
_MONTHS = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_LIKE_A_DATE = re.compile(rf"{_MONTHS}-[0-9]+|[0-9]+-{_MONTHS}|[0-9]+月[0-9]+日|[0-9]+([/-])[0-9]+\1[0-9]+")
_MOST_REMEMBERED = 5_000


class BadValue(ValueError):
    """A value that cannot be used. A reader may also leave one in place of a cell, to be raised if the cell is read."""

    def __init__(self, code: str, message: Text, shown: str = "") -> None:
        super().__init__(code, message, shown)
        self.code = code
        self.message = message
        self.shown = shown


class YearOnly(Exception):
    """A usable date, but one that names no month."""

    def __init__(self, day: date) -> None:
        self.day = day


def is_blank(written: object) -> bool:
    """Nothing, or a mark that says that nothing was measured."""
    return written is None or (isinstance(written, str) and len(written) < 20 and fold(written) in _BLANKS)


def float_text(number: float) -> str:
    """A float as a spreadsheet shows it. Its last two digits are noise: 0.1 + 0.2 is 0.3."""
    return f"{number:.15g}"


def cell_text(value: object) -> str:
    """A value as its file or its sheet shows it."""
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, BadValue):
        return value.shown
    return "" if value is None else float_text(value) if isinstance(value, float) else scalar_text(value)


class ScalarReader:
    """Reads the values of one field. A ledger repeats its spellings, so each is worked out once."""

    __slots__ = ("_convert", "_field", "_spellings", "remembered")

    def __init__(self, field: Field) -> None:
        self._field = field
        self.remembered: dict[type, dict[Any, Value]] = {kind: {} for kind in (str, int, float, bool)}
        """By the type of what was written, since Python holds 1, 1.0 and True equal."""
        self._spellings = _choice_spellings(field)
        converters: dict[str, Callable[[str], Value]] = {
            "number": self._number,
            "boolean": self._boolean,
            "date": self._date,
            "text": self._text,
        }
        self._convert = converters[field.type]

    def read(self, written: Any) -> Value | None:
        """None for a blank. Raises BadValue, or YearOnly."""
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
        found = self._spellings.get(fold(written)) if self._spellings and not written.lstrip().startswith("-") else None
        if found is None:
            if is_blank(written):
                return None
            found = self._convert(written)
            if self._field.choices and all(choice.value != found for choice in self._field.choices):
                raise self._not_a_choice(written)
        return found

    def _as_text(self, written: object) -> str:
        if isinstance(written, dict | list | tuple):
            message = Text("ここには値を1つだけ、{expected}で書いてください。", "Give a single value here: {expected}.")
            raise BadValue("wrong-shape", message.fill(expected=say_expected(self._field)))
        if isinstance(written, BadValue):
            raise written
        if isinstance(written, date) and self._field.type == "number":
            raise _date_for_number(cell_text(written))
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

    def _unreadable(self, written: str, reason: Text | None = None) -> BadValue:
        unreadable = Text("「{written}」は読めません。", '"{written}" cannot be read.').fill(written=excerpt(written))
        advice = Text("{expected}を書いてください。", "Give {expected}.").fill(expected=say_expected(self._field))
        return BadValue("bad-value", sentences(unreadable, reason or plain(""), advice))

    def _not_a_choice(self, written: str) -> BadValue:
        message = Text(
            "「{written}」は選択肢にありません。{expected}を書いてください。",
            '"{written}" is not a choice. Give {expected}.',
        )
        said = message.fill(written=excerpt(written), expected=say_expected(self._field))
        words = [choice.value for choice in self._field.choices if isinstance(choice.value, str)]
        return BadValue("bad-choice", sentences(said, suggestion(written, words, plain(""))))

    def _text(self, written: str) -> str:
        try:
            written.encode()
        except UnicodeEncodeError:
            raise self._unreadable(written.encode(errors="replace").decode()) from None
        return written.strip()

    def _boolean(self, written: str) -> bool:
        if written.lstrip().startswith("-") or fold(written) not in _TRUTH:
            raise self._unreadable(written)
        return _TRUTH[fold(written)]

    def _date(self, written: str) -> date:
        try:
            found: WrittenDate = parse_date(unicodedata.normalize("NFKC", written).strip())
        except BadDate as error:
            raise self._unreadable(written, error.reason) from None
        if found.precision == "year":
            raise YearOnly(found.day)
        return found.day.replace(day=1) if self._field.kind == "month" else found.day

    def _number(self, written: str) -> Fraction:
        field = self._field
        text = unicodedata.normalize("NFKC", written).strip().replace("−", "-").replace("⁄", "/")
        if _LIKE_A_DATE.fullmatch(text):
            raise _date_for_number(text)
        match = _QUANTITY.fullmatch(_THOUSANDS.sub(lambda it: it[0].replace(",", ""), _without_pattern(text, field)))
        try:
            if match is None:
                raise ValueError(text)
            bare = parse_number(_without_noise(match[1]))
        except NumberTooLong:
            message = Text(
                f"数値は {limits.NUMBER_DIGITS} 桁・指数 ±{limits.NUMBER_EXPONENT} までです。確認してください。",
                f"A number may have {limits.NUMBER_DIGITS} digits and an exponent of ±{limits.NUMBER_EXPONENT}. "
                "Check it.",
            )
            raise BadValue("too-large", message) from None
        except ValueError:
            raise (self._not_a_choice(written) if field.choices else self._unreadable(written)) from None
        value = bare * self._factor(match[2], written) if match[2] else bare
        if field.kind == "integer" and value.denominator != 1:
            raise self._unreadable(written)
        if not field.bounds.holds(value):
            raise self._out_of_range(value, had_unit=bool(match[2]))
        return value

    def _factor(self, unit: str, written: str) -> Fraction:
        if unit == "%" and not self._field.unit and self._field.kind == "number":
            return Fraction(1, 100)
        found = factor(unit, self._field.unit or "")
        if found is None:
            comma = Text("小数点は「.」です。", 'The decimal mark is ".".') if unit.startswith(",") else None
            raise self._unreadable(written, comma)
        return found

    def _out_of_range(self, value: Fraction, had_unit: bool) -> BadValue:
        field, figure = self._field, significant(value, 12)
        _, _, with_low, with_high = field.bounds
        outside = (
            Text("{value} は範囲（{range}）の外です。", "{value} is outside {range}.")
            if with_low and with_high
            else Text("{value} は範囲（{range}）の外です。", "{value} is out of range: it must be {range}.")
        )
        said = outside.fill(value=join([figure, say_unit(field.unit)], " ", " "), range=say_range(field))
        for unit in () if had_unit or value <= 0 else likely_mistakes(field.unit or ""):
            if field.bounds.holds(value * (factor(unit, field.unit or "") or 1)):
                ja, en = unit_name(unit)
                advice = Text(
                    f"{ja}単位なら「{figure} {unit}」と書いてください。", f'If it is in {en}, write "{figure} {unit}".'
                )
                return BadValue("out-of-range", sentences(said, advice))
        return BadValue("out-of-range", sentences(said, Text("値を確認してください。", "Check the value.")))


def _date_for_number(written: str) -> BadValue:
    message = Text(
        f"日付（{written}）になっています。1/50 のような分数なら、セルの書式を文字列にして入力し直してください。",
        f"This is a date ({written}). If Excel made it from a fraction such as 1/50, "
        "format the cell as text and type it again.",
    )
    return BadValue("date-for-number", message)


def _without_noise(digits: str) -> str:
    """Drop the tail that binary floating point leaves on an exported cell, as in 0.30000000000000004."""
    if 17 <= len(digits) <= 26 and re.fullmatch(r"-?[0-9]*\.[0-9]*(?:0{8}|9{8})[0-9]{1,2}", digits):
        significant_digits = len(digits.replace("-", "").replace(".", "").lstrip("0"))
        if significant_digits in (16, 17):
            return float_text(float(digits))
    return digits


def _without_pattern(text: str, field: Field) -> str:
    """The key inside one of a dimension's patterns: `2` from `2F`."""
    if isinstance(field, Dimension):
        for pattern in (*(field.pattern or ()), *field.aliases):
            before, marker, after = (part.strip().casefold() for part in pattern.partition("{}"))
            lowered = text.casefold()
            if marker and lowered.startswith(before) and lowered.endswith(after):
                return lowered[len(before) : len(lowered) - len(after)].strip()
    return text


def _choice_spellings(field: Field) -> dict[str, Value]:
    """Each choice by its value, labels and aliases. A spelling that two choices share names neither."""
    found: dict[str, set[Value]] = {}
    for choice in field.choices:
        for spelling in (*(choice.label or ()), *choice.aliases):
            found.setdefault(fold(spelling), set()).add(choice.value)
    by_label = {spelling: values.pop() for spelling, values in found.items() if len(values) == 1 and spelling}
    return by_label | {fold(literal_text(it.value)): it.value for it in field.choices if isinstance(it.value, str)}
