"""Exact rational numbers: reading them from digits, rounding them, and writing them."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

from . import limits

if TYPE_CHECKING:
    from fractions import Fraction as Fraction
else:
    from quicktions import Fraction

Mode = Literal["half_up", "half_even", "up", "down", "ceiling", "floor"]

DECIMAL = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_NUMBER = re.compile(rf"({DECIMAL})(?:\s*/\s*({DECIMAL}))?")


class NumberTooLong(ValueError):
    """A number with more digits, or a larger exponent, than the limits allow."""


def parse_number(text: str) -> Fraction:
    """The exact value of `2.025`, `3.82e15` or `1/250`. Raises ValueError for anything else."""
    match = _NUMBER.fullmatch(text)
    if match is None:
        raise ValueError(text)
    value = _decimal(match[1])
    if match[2] is None:
        return value
    divisor = _decimal(match[2])
    if not divisor:
        raise ValueError(text)
    return value / divisor


def _decimal(text: str) -> Fraction:
    digits, _, exponent = text.lower().partition("e")
    if len(digits) > limits.NUMBER_DIGITS or len(exponent) > 5 or abs(int(exponent or 0)) > limits.NUMBER_EXPONENT:
        raise NumberTooLong(text)
    return from_decimal(text)


def from_decimal(text: str) -> Fraction:
    """The exact value of a decimal that the program itself wrote.

    Never give Fraction a string: quicktions 1.24 corrupts the interpreter's shared b"\\0" when it parses one digit.
    """
    return Fraction(*Decimal(text).as_integer_ratio())


def round_to(value: Fraction, places: int, mode: Mode = "half_up") -> Fraction:
    """Round to a number of decimal places. `half_up` and `up` go away from zero, as a spreadsheet does."""
    scale: int = 10 ** abs(places)
    top, bottom = value.numerator, value.denominator
    negative = top < 0
    top, bottom = (abs(top) * scale, bottom) if places >= 0 else (abs(top), bottom * scale)
    whole, rest = divmod(top, bottom)
    if not rest:
        return value
    if mode == "half_up":
        whole += 2 * rest >= bottom
    elif mode == "half_even":
        whole += 2 * rest > bottom or (2 * rest == bottom and whole % 2 == 1)
    else:
        whole += mode == "up" or mode == ("floor" if negative else "ceiling")
    if negative:
        whole = -whole
    return Fraction(whole, scale) if places >= 0 else Fraction(whole * scale)


def fixed(value: Fraction, places: int) -> str:
    """Exactly `places` decimals, rounded half up."""
    places = max(places, 0)
    top, bottom = value.numerator, value.denominator
    units = (2 * abs(top) * 10**places + bottom) // (2 * bottom)
    digits = format(Decimal(units), "f").rjust(places + 1, "0")
    text = f"{digits[:-places]}.{digits[-places:]}" if places else digits
    return "-" + text if top < 0 and units else text


def magnitude(value: Fraction) -> int:
    """The power of ten of the first digit of a value other than zero."""
    top, bottom = abs(value.numerator), value.denominator
    guess = Decimal(top).adjusted() - Decimal(bottom).adjusted()
    reaches = top >= bottom * 10**guess if guess >= 0 else top * 10**-guess >= bottom
    return guess if reaches else guess - 1


def significant(value: Fraction, digits: int = 6) -> str:
    """A plain decimal of at most `digits` significant digits. The whole part is never cut."""
    if not value:
        return "0"
    text = fixed(value, digits - 1 - magnitude(value))
    return text.rstrip("0").rstrip(".") if "." in text else text


def decimal_places(value: Fraction) -> int | None:
    """The fewest that write a value exactly, if any do."""
    return _places_for(value.denominator)


@lru_cache(maxsize=256)
def _places_for(denominator: int) -> int | None:
    return next((places for places in range(limits.NUMBER_DIGITS) if 10**places % denominator == 0), None)


def exact_text(value: Fraction) -> str:
    """Text that `parse_number` reads back as the same value: a decimal if there is one, else a fraction."""
    places = decimal_places(value)
    return f"{value.numerator}/{value.denominator}" if places is None else fixed(value, places)


def printed_places(text: str) -> int:
    """The decimal places that a figure is written to: 3 for `0.600`, and -13 for `3.82e15`."""
    exponent = Decimal(text).as_tuple().exponent
    return -exponent if isinstance(exponent, int) else 0
