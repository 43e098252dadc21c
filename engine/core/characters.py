"""Characters that look alike, and the numerals that are not digits.

Unicode's own normalisation turns `3①` into `31` and `10³` into `103`, so a figure never goes through it whole.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_RAISED_OR_ENCLOSED = ("<circle>", "<super>", "<sub>", "<fraction>")
_LOOK_ALIKES = str.maketrans({"⁄": "/", "∕": "/"} | dict.fromkeys("−‐‑‒–—―", "-") | dict.fromkeys("\ufe0e\ufe0f"))

_KANJI_DIGITS = str.maketrans("〇一二三四五六七八九壱弐参", "0123456789123")
_KANJI_TENS = str.maketrans({"拾": "十", "廿": "二十", "卅": "三十"})
_BY_POWERS = re.compile("(?:([1-9]?)(千))?(?:([1-9]?)(百))?(?:([1-9]?)(十))?([1-9]?)")
_NUMERALS = "一二三四五六七八九十百千壱弐参拾廿卅"
# A lone 〇 is a tick, and not zero.
_KANJI_NUMERAL = re.compile(f"(?<![0-9〇{_NUMERALS}])[{_NUMERALS}][〇{_NUMERALS}]*+(?![0-9])")


@lru_cache(maxsize=4096)
def is_mark(char: str) -> bool:
    """Circled, raised, lowered or a fraction: a character that only resembles the ones that it is made from."""
    if char.isdecimal():
        return False
    holds_a_digit = any(part.isdecimal() for part in unicodedata.normalize("NFKC", char))
    return holds_a_digit or unicodedata.decomposition(char).startswith(_RAISED_OR_ENCLOSED)


def narrowed(text: str) -> str:
    """Text in ordinary widths, with one kind of dash. Marks stay as they are."""
    if text.isascii():
        return text
    plain = "".join(char if is_mark(char) else unicodedata.normalize("NFKC", char) for char in text)
    return unicodedata.normalize("NFC", plain).translate(_LOOK_ALIKES)


def without_kanji_numerals(text: str) -> str:
    """`53` for both `五十三` and `五三`. One that touches a digit, or is malformed, stays."""
    return _KANJI_NUMERAL.sub(_in_digits, text)


def _in_digits(numeral: re.Match[str]) -> str:
    digits = numeral[0].translate(_KANJI_TENS).translate(_KANJI_DIGITS)
    if digits.isdecimal():
        return digits
    parts = _BY_POWERS.fullmatch(digits)
    if parts is None:
        return numeral[0]
    powers = ((1, 1000), (3, 100), (5, 10))
    return str(sum(int(parts[at] or 1) * power for at, power in powers if parts[at + 1]) + int(parts[7] or 0))
