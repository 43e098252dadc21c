"""A register's password, kept as a salted scrypt hash."""

from __future__ import annotations

import hashlib
import hmac
import secrets
import unicodedata

from ..core.problems import InputError, Problem
from ..core.text import Text

SETTING = "password"
SHORTEST = 10

_SCHEME = "scrypt-1"
"""It stands for the costs in `_stretched`. They are not read from the file, which could ask for any amount of work."""
_TOO_SHORT = Text(
    f"パスワードは {SHORTEST} 文字以上にしてください。", f"A password needs at least {SHORTEST} characters."
)


def hashed(password: str) -> str:
    if len(password.strip()) < SHORTEST:
        raise InputError(Problem("short-password", _TOO_SHORT))
    return _stretched(password, secrets.token_hex(16))


def matches(password: str, kept: str) -> bool:
    salt = kept.partition("$")[2].partition("$")[0]
    return hmac.compare_digest(_bytes(_stretched(password, salt)), _bytes(kept))


def _stretched(password: str, salt: str) -> str:
    """Character width does not count, since a Japanese input method changes it unseen. The costs are OWASP's."""
    typed = _bytes(unicodedata.normalize("NFKC", password))
    key = hashlib.scrypt(typed, salt=_bytes(salt), n=2**15, r=8, p=3, maxmem=2**26, dklen=32)
    return f"{_SCHEME}${salt}${key.hex()}"


def _bytes(text: str) -> bytes:
    return text.encode(errors="surrogatepass")
