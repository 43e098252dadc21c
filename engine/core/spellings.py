"""Finding what a written word means, among things that each have several spellings."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Generic, TypeVar

from .characters import narrowed, without_kanji_numerals
from .text import Text, excerpt, join

T = TypeVar("T", bound=Hashable)

_SYMBOLS = str.maketrans(dict.fromkeys("◯⭕⚪", "○") | dict.fromkeys("✕✖✗✘❌☓╳⨯", "×"))
_LONE_ZERO = re.compile("(?<![〇一二三四五六七八九])〇")
_LONG_VOWEL_AS_DASH = re.compile("(?<=[0-9a-z])ー")
# Only where the plain digit could not be taken for part of a longer number or name.
_HARMLESS_MARKS = re.compile(r"^[①-⑳⑴-⒇㊀-㊰](?![0-9.])|(?<=[a-z])[₀-₉]+(?![0-9])|(?:(?<=m)[²³]|[㎟-㎦])(?![0-9])")
_SIGN = re.compile(r"^-|-$|(?<=[a-z])-(?![a-z0-9])|(?<=\s)-(?=[0-9])")
_BETWEEN_NUMBERS = re.compile(r"(?<=[0-9])[\s_-]+(?=[0-9])")
_SPACING = re.compile(r"[\s_-]+")
_ROMAN = re.compile(r"(?<![0-9Ⅰ-ⅻ])[Ⅰ-Ⅻⅰ-ⅻ](?![0-9Ⅰ-ⅻ])")
_ROMAN_IN_LETTERS = re.compile(r"(?<![0-9a-z])(?:i{1,3}|iv)(?=[一-龥])")
_ORDINAL = re.compile("^第(?=[0-9])")


def loosely(text: str) -> str:
    """Without case, width or spacing. A sign stays, as in `A-`, and so does whatever parts two numbers."""
    text = _HARMLESS_MARKS.sub(lambda mark: unicodedata.normalize("NFKC", mark[0]), narrowed(text).casefold())
    text = _LONG_VOWEL_AS_DASH.sub("-", _LONE_ZERO.sub("○", text).translate(_SYMBOLS))
    # Signs and partings become dashes that `narrowed` never leaves, and so outlive the spacing.
    return _SPACING.sub("", _BETWEEN_NUMBERS.sub("–", _SIGN.sub("−", text.strip())))


def _in_any_numerals(text: str) -> str:
    """The same for `Ⅱ種`, `II種`, `二種` and `第2種`."""
    text = loosely(_ROMAN.sub(lambda numeral: str(int(unicodedata.numeric(numeral[0]))), text))
    text = _ROMAN_IN_LETTERS.sub(lambda numeral: "4" if numeral[0] == "iv" else str(len(numeral[0])), text)
    return _ORDINAL.sub("", without_kanji_numerals(text))


_CLOSEST_FIRST: tuple[Callable[[str], str], ...] = (narrowed, loosely, _in_any_numerals)


class Spellings(Generic[T]):
    """The closest spelling wins: a name as it is, then a label as it is, then either in ever looser forms."""

    def __init__(self, names: Mapping[str, T], labels: Iterable[tuple[str, T]] = ()) -> None:
        labelled = list(labels)
        self._all = [*names.items(), *labelled]
        self._exact = _grouped(labelled, str.strip) | {name: (meant,) for name, meant in names.items()}
        self._looser: dict[Callable[[str], str], dict[str, tuple[T, ...]]] = {}
        """Built when first needed, as most files spell everything exactly."""

    def fits(self, written: str) -> tuple[T, ...]:
        """What is meant, or everything that might equally be."""
        written = written.strip()
        if written in self._exact or not self._all:
            return self._exact.get(written, ())
        for form in _CLOSEST_FIRST:
            if form not in self._looser:
                self._looser[form] = _grouped(self._all, form)
            if found := self._looser[form].get(form(written)):
                return found
        return ()


def could_be(written: str, meanings: Iterable[Text | str]) -> Text:
    """What to say of a spelling that fits more than one thing."""
    message = Text(
        "「{written}」は{meanings}のどちらとも読めます。どれか1つを、そのとおりの表記で書いてください。",
        '"{written}" could be {meanings}. Write one of them exactly.',
    )
    quoted = (Text("「{meant}」", '"{meant}"').fill(meant=meant) for meant in meanings)
    return message.fill(written=excerpt(written), meanings=join(quoted, "と", " or "))


def _grouped(spellings: Iterable[tuple[str, T]], form: Callable[[str], str]) -> dict[str, tuple[T, ...]]:
    found: dict[str, dict[T, None]] = {}
    for spelling, meant in spellings:
        found.setdefault(form(spelling), {})[meant] = None
    return {spelling: tuple(meanings) for spelling, meanings in found.items() if spelling}
