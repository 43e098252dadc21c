"""Why a value cannot be used as it is written."""

from __future__ import annotations

from datetime import date

from ...core.text import Text, excerpt, plain, sentences, suggestion
from ...language.definitions import Field
from ...language.phrases import say_expected


class BadValue(ValueError):
    """A value that cannot be used. A reader may also leave one in place of a cell, to be raised if the cell is read."""

    def __init__(self, code: str, message: Text, shown: str = "") -> None:
        super().__init__(code, message, shown)
        self.code = code
        self.message = message
        self.shown = shown


class Assumed(Exception):
    """A usable date, part of which is not written and had to be assumed."""

    def __init__(self, day: date, message: Text) -> None:
        self.day = day
        self.message = message


def unreadable(written: str, field: Field, reason: Text | None = None) -> BadValue:
    said = Text("「{written}」は読めません。", '"{written}" cannot be read.').fill(written=excerpt(written))
    advice = Text("{expected}を書いてください。", "Give {expected}.").fill(expected=say_expected(field))
    return BadValue("bad-value", sentences(said, reason or plain(""), advice))


def not_a_choice(written: str, field: Field) -> BadValue:
    message = Text(
        "「{written}」は選択肢にありません。{expected}を書いてください。",
        '"{written}" is not a choice. Give {expected}.',
    )
    said = message.fill(written=excerpt(written), expected=say_expected(field))
    words = [choice.value for choice in field.choices if isinstance(choice.value, str)]
    return BadValue("bad-choice", sentences(said, suggestion(written, words, plain(""))))
