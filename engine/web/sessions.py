"""Who is logged in, and who has guessed too often. Both are in memory, so a restart logs everybody out."""

from __future__ import annotations

import hashlib
import math
import secrets
from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic

SESSION_SECONDS = 12 * 3600
ATTEMPT_SECONDS = 300
ATTEMPTS_BY_ONE = 5
ATTEMPTS_BY_ALL = 50
"""So that guessing from many addresses is limited too."""


@dataclass(frozen=True)
class Session:
    name: str
    password_hash: str
    """As it was at login. A new password ends the session."""
    expires: float


class Sessions:
    def __init__(self, clock: Callable[[], float] = monotonic) -> None:
        self._clock = clock
        self._open: dict[bytes, Session] = {}

    def begin(self, name: str, password_hash: str) -> str:
        """The token that stands for the new session."""
        now, token = self._clock(), secrets.token_urlsafe(32)
        self._open = {key: it for key, it in self._open.items() if it.expires > now}
        self._open[_key(token)] = Session(name, password_hash, now + SESSION_SECONDS)
        return token

    def find(self, token: str) -> Session | None:
        session = self._open.get(_key(token))
        return session if session and session.expires > self._clock() else None

    def end(self, token: str) -> None:
        self._open.pop(_key(token), None)


def _key(token: str) -> bytes:
    """Looked up by its digest, so that the time taken says nothing of a token."""
    return hashlib.sha256(token.encode(errors="replace")).digest()


class Attempts:
    def __init__(self, clock: Callable[[], float] = monotonic) -> None:
        self._clock = clock
        self._recent: list[tuple[float, str]] = []

    def take(self, address: str) -> int:
        """0 if this address may try now, else the seconds to wait.

        The attempt counts before its password is checked, so that many sent at once do not all get through.
        """
        now = self._clock()
        self._recent = [it for it in self._recent if it[0] + ATTEMPT_SECONDS > now]
        own = [it for it in self._recent if it[1] == address]
        for made, limit in ((own, ATTEMPTS_BY_ONE), (self._recent, ATTEMPTS_BY_ALL)):
            if len(made) >= limit:
                return math.ceil(made[0][0] + ATTEMPT_SECONDS - now)
        self._recent.append((now, address))
        return 0

    def succeeded(self, address: str) -> None:
        """Only that one attempt is taken back: behind a proxy, a guesser shares the address of those who log in."""
        if own := [it for it in self._recent if it[1] == address]:
            self._recent.remove(own[-1])
