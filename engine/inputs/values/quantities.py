"""A number, in the unit and within the range of its field."""

from __future__ import annotations

import re
import unicodedata

from ...core import limits
from ...core.numbers import DECIMAL, Fraction, NumberTooLong, parse_number, significant
from ...core.text import Text, join, sentences
from ...language.definitions import Dimension, Field
from ...language.phrases import say_range, say_unit
from .as_shown import float_text
from .bad_values import BadValue, not_a_choice, unreadable
from .units import factor, likely_mistakes, unit_name

_QUANTITY = re.compile(rf"({DECIMAL}(?:\s*/\s*{DECIMAL})?)\s*(.*)", re.DOTALL)
_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9,])")
_MONTHS = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_LIKE_A_DATE = re.compile(rf"{_MONTHS}-[0-9]+|[0-9]+-{_MONTHS}|[0-9]+月[0-9]+日|[0-9]+([/-])[0-9]+\1[0-9]+")


def read_number(written: str, field: Field) -> Fraction:
    text = unicodedata.normalize("NFKC", written).strip().replace("−", "-").replace("⁄", "/")
    if _LIKE_A_DATE.fullmatch(text):
        raise date_for_number(text)
    match = _QUANTITY.fullmatch(_THOUSANDS.sub(lambda it: it[0].replace(",", ""), _without_pattern(text, field)))
    try:
        if match is None:
            raise ValueError(text)
        bare = parse_number(_without_noise(match[1]))
    except NumberTooLong:
        message = Text(
            f"数値は {limits.NUMBER_DIGITS} 桁・指数 ±{limits.NUMBER_EXPONENT} までです。確認してください。",
            f"A number may have {limits.NUMBER_DIGITS} digits and an exponent of ±{limits.NUMBER_EXPONENT}. Check it.",
        )
        raise BadValue("too-large", message) from None
    except ValueError:
        raise (not_a_choice(written, field) if field.choices else unreadable(written, field)) from None
    value = bare * _factor(match[2], written, field) if match[2] else bare
    if field.kind == "integer" and value.denominator != 1:
        raise unreadable(written, field)
    if not field.bounds.holds(value):
        raise _out_of_range(value, field, had_unit=bool(match[2]))
    return value


def _factor(unit: str, written: str, field: Field) -> Fraction:
    if unit == "%" and not field.unit and field.kind == "number":
        return Fraction(1, 100)
    found = factor(unit, field.unit or "")
    if found is None:
        comma = Text("小数点は「.」です。", 'The decimal mark is ".".') if unit.startswith(",") else None
        raise unreadable(written, field, comma)
    return found


def _out_of_range(value: Fraction, field: Field, had_unit: bool) -> BadValue:
    figure = significant(value, 12)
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


def date_for_number(written: str) -> BadValue:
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
