"""Stopping on Ctrl+C, `kill` or a closed terminal, with workers ended and temporary files removed."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_SIGNALS = [getattr(signal, it) for it in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, it)]
_SECONDS_TO_TIDY = 3


class _Stopped(KeyboardInterrupt):
    def __init__(self, number: int) -> None:
        self.number = number


def exit_status(stop: KeyboardInterrupt) -> int:
    """As a shell gives it: 130 for Ctrl+C."""
    return 128 + (stop.number if isinstance(stop, _Stopped) else signal.SIGINT)


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    """A signal raises KeyboardInterrupt. More of them soon after are passed over: they would cut the tidying short."""
    stopped_at: float | None = None

    def stop(number: int, _: object) -> None:
        nonlocal stopped_at
        if stopped_at is None or time.monotonic() - stopped_at > _SECONDS_TO_TIDY:
            stopped_at = time.monotonic()
            raise _Stopped(number)

    # One that is ignored, as under nohup, stays so.
    heeded = [it for it in _SIGNALS if signal.getsignal(it) not in (signal.SIG_IGN, None)]
    is_main = threading.current_thread() is threading.main_thread()
    before = {number: signal.signal(number, stop) for number in heeded if is_main}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler if stopped_at is None else signal.SIG_IGN)
