"""The web application: its routes, static files and middleware."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable, Sequence
from functools import partial
from importlib.resources import files as package_files
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute

from ..core.problems import InputError, Problem, TaishinError
from ..core.text import Text
from ..core.version import VERSION
from ..register_api import Register
from ..render.report.as_html import template_text
from . import (
    file_routes,
    form_views,
    handover,
    json_api,
    local_rules,
    login,
    question_views,
    register_routes,
    report_checks,
    views,
)
from .catalogue import Catalogue
from .guard import LOOPBACK, Guard
from .pool import Pool
from .refusals import malformed, refused
from .sessions import Attempts, Sessions

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
"""Stated here, since the Windows registry often calls a script plain text, and a browser then refuses it."""


def create_app(
    packs: Sequence[str | Path] = (),
    hosts: Iterable[str] = (),
    register: Register | None = None,
    *,
    shared: bool = False,
    pooled: bool = False,
) -> FastAPI:
    """`hosts` are the names, besides loopback, that it may be reached by. Raises RuleError.

    With no `register`, its routes do not exist and the server stores nothing. One that is `shared` with other
    computers always needs a login. With `pooled`, other processes do the work, several requests at a time.
    """
    app = _routes(packs, register, shared)
    app.state.sessions, app.state.attempts, app.state.progress = Sessions(), Attempts(), {}
    own = [handover.router] if register is None else [handover.router, login.router]
    for router in own:
        app.include_router(router)
    _add_static(app)
    if pooled:
        again = partial(_reopened, packs, app.state.catalogue.digests, register.path if register else None, shared)
        pool = Pool(partial(handover.answering, again))
        app.router.lifespan_context = lambda _: pool.running()
        kept = {it.path for router in own for it in router.routes if isinstance(it, APIRoute)}
        app.add_middleware(handover.HandOver, pool=pool, kept=kept, progress=app.state.progress)
    app.add_middleware(login.Recognise, sessions=app.state.sessions)
    app.add_middleware(Guard, hosts=[*LOOPBACK, *hosts])
    return app


def _reopened(packs: Sequence[str | Path], digests: set[str], register: Path | None, shared: bool) -> FastAPI:
    """In a process of the pool. One that starts later must not answer under other rules than the rest."""
    app = _routes(packs, None if register is None else Register(register, create=True), shared)
    if app.state.catalogue.digests != digests:
        message = Text(
            "起動した後に規則ファイルが変更されました。ワークベンチを起動し直してください。",
            "A rule file has changed since the server started. Start it again.",
        )
        raise InputError(Problem("rules-changed", message))
    return app


def _routes(packs: Sequence[str | Path], register: Register | None, shared: bool) -> FastAPI:
    """Those that do the work, and that remember nothing from one request to the next."""
    # FastAPI's documentation pages would load their scripts from a CDN.
    app = FastAPI(title="taishin", version=VERSION, docs_url=None, redoc_url=None)
    app.state.catalogue, app.state.turn = Catalogue(packs), asyncio.Lock()
    app.state.register, app.state.shared = register, shared
    app.add_exception_handler(TaishinError, refused)
    app.add_exception_handler(RequestValidationError, malformed)
    for routes in (json_api, views, form_views, question_views, local_rules, report_checks, file_routes):
        app.include_router(routes.router)
    if register is not None:
        app.include_router(register_routes.router)
    return app


def _add_static(app: FastAPI) -> None:
    static = {it.name: it.read_text(encoding="utf-8") for it in (package_files("taishin.web") / "static").iterdir()}
    for name, text in (static | {"report.css": template_text("report.css")}).items():
        app.router.add_route(
            "/" + name.removesuffix("index.html"), _Static(text, _MEDIA_TYPES[Path(name).suffix]).serve
        )


class _Static:
    def __init__(self, text: str, media_type: str) -> None:
        self._text, self._media_type = text, media_type

    async def serve(self, _: Request) -> Response:
        return Response(self._text, media_type=self._media_type)
