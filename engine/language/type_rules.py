"""Holding a checked formula to the type, and the choices, that its place needs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..core.text import Text, excerpt, join, sentences, suggestion
from ..core.values import Type, Value, literal_text, type_of
from .expressions import Expression

TYPE_NAMES: dict[Type, Text] = {
    "number": Text("数値", "a number"),
    "boolean": Text("真偽値", "true or false"),
    "text": Text("文字", "text"),
    "date": Text("日付", "a date"),
}


class Fault(Exception):
    """Something wrong in a formula. The linker adds where it is."""

    def __init__(self, code: str, message: Text) -> None:
        self.code = code
        self.message = message


def expect(found: Expression, wanted: Type, text: str) -> Expression:
    if found.type != wanted:
        message = Text(
            "「{text}」は{found}ですが、ここには{wanted}が必要です。",
            '"{text}" is {found}, but {wanted} is needed here.',
        )
        raise Fault(
            "type-mismatch", message.fill(text=excerpt(text), found=TYPE_NAMES[found.type], wanted=TYPE_NAMES[wanted])
        )
    return found


def expect_possible(subject: Expression, values: Iterable[Value]) -> None:
    """Refuse a comparison with a value that the subject can never take: it is a misspelling."""
    for value in values:
        if type_of(value) != subject.type:
            expect(Expression(subject.tree, type_of(value)), subject.type, literal_text(value))
        if subject.choices is not None and isinstance(value, str) and value not in subject.choices:
            options = sorted(literal_text(choice) for choice in subject.choices)
            unknown = Text(f"「{value}」は選択肢にありません。", f'"{value}" is not one of the choices.')
            listing = Text("選択肢は {options} です。", "They are {options}.").fill(options=join(options))
            raise Fault("unknown-choice", sentences(unknown, suggestion(value, options, listing)))


def any_of(parts: Sequence[Expression]) -> frozenset[Value] | None:
    known = [part.choices for part in parts if part.choices is not None]
    return frozenset[Value]().union(*known) if len(known) == len(parts) else None
