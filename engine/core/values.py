"""The values that inputs and rules take, and the keys of their rows."""

from __future__ import annotations

from datetime import date
from typing import Literal, Self, TypeAlias

from .numbers import Fraction, exact_text

Value: TypeAlias = Fraction | bool | str | date
Key: TypeAlias = tuple[Value | int, ...]
"""One value for each dimension. Whole-number keys are plain ints, which hash fastest."""

Type = Literal["number", "boolean", "text", "date"]


class NamedKey(int):
    """A key that sorts and computes as a number, and is written as a name."""

    text: str

    def __new__(cls, number: int, text: str = "") -> Self:
        key = super().__new__(cls, number)
        key.text = text
        return key

    def __str__(self) -> str:
        return self.text

    def __format__(self, spec: str) -> str:
        return format(self.text, spec)


def type_of(value: Value) -> Type:
    if isinstance(value, bool):
        return "boolean"
    if isinstance(value, str):
        return "text"
    return "date" if isinstance(value, date) else "number"


def as_key(value: Value) -> Value | int:
    return value.numerator if isinstance(value, Fraction) and value.denominator == 1 else value


def as_value(part: Value | int) -> Value:
    return Fraction(int(part)) if isinstance(part, int) and not isinstance(part, bool) else part


def literal_text(value: Value | int) -> str:
    """A value as a file would hold it."""
    if isinstance(value, bool):
        return "true" if value else "false"
    return exact_text(value) if isinstance(value, Fraction) else str(value)


def key_text(key: Key) -> str:
    return " ".join(literal_text(part) for part in key)
