"""Standard output and error, made so that their failure never stops the work or hides its status."""

from __future__ import annotations

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast

from ..core.problems import InputError, Problem
from ..core.system_errors import advice
from ..core.text import Text, sentences

_READER_LEFT = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)


class GuardedStream:
    """After a failure, it drops whatever is written to it."""

    def __init__(self, stream: TextIO | None) -> None:
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream would take the locale's code page, which lacks signs such as ≤.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        self._stream = stream or io.StringIO()
        self._failure: OSError | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._noting_failure():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._noting_failure():
            self._stream.flush()

    def check(self) -> None:
        """Raises InputError if anything was lost. A reader such as `head` that has seen enough is no loss."""
        self.flush()
        if self._failure and self._failure.errno not in _READER_LEFT:
            lost = Text("標準出力に書き込めません。", "Standard output cannot be written.")
            raise InputError(Problem("unwritable", sentences(lost, advice(self._failure))))

    @contextmanager
    def _noting_failure(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self._failure = self._failure or error
            # Python flushes the stream again as it exits, and would complain.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), self._stream.fileno())


@contextmanager
def guarded_streams() -> Iterator[GuardedStream]:
    """Guards both, and gives standard output."""
    output, errors = GuardedStream(sys.stdout), GuardedStream(sys.stderr)
    with redirect_stdout(cast(TextIO, output)), redirect_stderr(cast(TextIO, errors)):
        try:
            yield output
        finally:
            output.flush()
            errors.flush()
