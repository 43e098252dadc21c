"""Telling whoever waits for long work how far it has got."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import NamedTuple, TypeVar

Item = TypeVar("Item")

_SECONDS_BETWEEN = 0.2


class Progress(NamedTuple):
    done: int
    total: int | None


_listener: ContextVar[Callable[[Progress], None] | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Callable[[Progress], None]) -> Iterator[None]:
    before = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(before)


def counted(items: Iterable[Item], total: Callable[[], int | None]) -> Iterator[Item]:
    """The items. `total` is asked only if somebody listens, since counting may mean reading a file twice."""
    listener = _listener.get()
    return iter(items) if listener is None else _telling(items, total(), listener)


def _telling(items: Iterable[Item], total: int | None, listener: Callable[[Progress], None]) -> Iterator[Item]:
    told = monotonic()
    for done, item in enumerate(items):
        if monotonic() - told >= _SECONDS_BETWEEN:
            listener(Progress(done, total))
            told = monotonic()
        yield item
