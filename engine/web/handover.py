"""Handing a request to a process of the pool, following its progress, and stopping it when nobody waits any more."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial
from typing import Annotated, Any, NamedTuple

from fastapi import APIRouter, Query, Request
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..core.problems import InputError, Problem, TaishinError
from ..core.progress import Progress
from ..core.text import Text
from .pool import Pool
from .refusals import refused

router = APIRouter(prefix="/ui", include_in_schema=False)

_SECONDS_OF_GRACE = 1
"""Most abandoned work ends by itself in this time, and its process need not be replaced."""
_NEVER_STOPPED = ("/api/register/save",)
"""A page that is closed sends its last edit, and does not stay for the answer."""
_TRAVELS = ("type", "http_version", "method", "scheme", "path", "raw_path", "query_string", "headers", "login")
_LOST = Problem(
    "worker-lost",
    Text(
        "計算が途中で止まりました。メモリ不足のおそれがあります。やり直してください。",
        "The work was stopped part way, perhaps for lack of memory. Try again.",
    ),
)


class _Asked(NamedTuple):
    scope: dict[str, Any]
    body: bytes


class HandOver:
    """Middleware for every route under /api and /ui, but for those `kept` in this process."""

    def __init__(self, app: ASGIApp, pool: Pool, kept: Collection[str], progress: dict[str, Progress]) -> None:
        self._app, self._pool, self._kept, self._progress = app, pool, kept, progress

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith(("/api/", "/ui/")) or scope["path"] in self._kept:
            await self._app(scope, receive, send)
            return
        request = Request(scope, receive)
        try:
            with suppress(ClientDisconnect):
                for message in await self._answer(request):
                    await send(message)
        except TaishinError as error:
            lost = any(it.code == "worker-lost" for it in error.problems)
            await refused(request, InputError(_LOST) if lost else error)(scope, receive, send)

    async def _answer(self, request: Request) -> list[Message]:
        asked = _Asked({key: request.scope.get(key) for key in _TRAVELS}, await request.body())
        job = request.headers.get("x-job", "")
        work = asyncio.ensure_future(self._pool.do(asked, partial(self._progress.__setitem__, job)))
        gone = asyncio.ensure_future(request.receive())
        try:
            await asyncio.wait((work, gone), return_when=asyncio.FIRST_COMPLETED)
            if not work.done():
                await asyncio.wait((work,), timeout=None if request.url.path in _NEVER_STOPPED else _SECONDS_OF_GRACE)
            return work.result() if work.done() else []
        finally:
            work.cancel()
            gone.cancel()
            self._progress.pop(job, None)


@router.get("/progress")
async def progress(request: Request, job: Annotated[str, Query(min_length=1)]) -> dict[str, int | None]:
    """Of the request that was sent with this `X-Job` header."""
    found: Progress = request.app.state.progress.get(job, Progress(0, None))
    return found._asdict()


def answering(make_app: Callable[[], ASGIApp]) -> Callable[[_Asked | None], list[Message]]:
    """What a process of the pool does with each request."""
    app, loop = make_app(), asyncio.new_event_loop()
    return lambda asked: loop.run_until_complete(_call(app, asked)) if asked else []


async def _call(app: ASGIApp, asked: _Asked) -> list[Message]:
    unread: asyncio.Queue[Message] = asyncio.Queue()
    unread.put_nowait({"type": "http.request", "body": asked.body})
    sent: list[Message] = []

    async def send(message: Message) -> None:
        sent.append(message)

    await app(asked.scope, unread.get, send)
    return sent
