"""The web application: its routes, static files, guard, and how errors are answered."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable, Sequence
from importlib.resources import files as package_files
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from ..core import limits
from ..core.problems import TaishinError
from ..core.version import VERSION
from ..register.faults import ConflictError
from ..register_api import Register
from ..render.json.problem_json import json_problem
from ..render.report.as_html import template_text
from . import files, json_api, register_routes, views
from .catalogue import Catalogue
from .guard import LOOPBACK, Guard
from .requests import language

_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
"""Stated here, since the Windows registry often calls a script plain text, and a browser then refuses it."""


def create_app(
    packs: Sequence[str | Path] = (), hosts: Iterable[str] = (), register: Register | None = None
) -> FastAPI:
    """`hosts` are the names, besides loopback, that it may be reached by. Raises RuleError.

    With no `register`, its routes do not exist and the server stores nothing.
    """
    # FastAPI's documentation pages would load their scripts from a CDN.
    app = FastAPI(title="taishin", version=VERSION, docs_url=None, redoc_url=None)
    app.state.catalogue, app.state.turn = Catalogue(packs), asyncio.Lock()
    app.add_middleware(Guard, hosts=[*LOOPBACK, *hosts])
    app.add_exception_handler(TaishinError, _refused)
    app.add_exception_handler(RequestValidationError, _malformed)
    for routes in (json_api, views, files):
        app.include_router(routes.router)
    app.state.register = register
    if register is not None:
        app.include_router(register_routes.router)
    static = {it.name: it.read_text(encoding="utf-8") for it in (package_files("taishin.web") / "static").iterdir()}
    for name, text in (static | {"report.css": template_text("report.css")}).items():
        app.router.add_route(
            "/" + name.removesuffix("index.html"), _Static(text, _MEDIA_TYPES[Path(name).suffix]).serve
        )
    return app


class _Static:
    def __init__(self, text: str, media_type: str) -> None:
        self._text, self._media_type = text, media_type

    async def serve(self, _: Request) -> Response:
        return Response(self._text, media_type=self._media_type)


def _refused(request: Request, error: Exception) -> Response:
    assert isinstance(error, TaishinError)
    problems = [json_problem(it, language(request)) for it in error.problems[: limits.PROBLEMS_SHOWN]]
    return JSONResponse({"problems": problems}, 409 if isinstance(error, ConflictError) else 422)


def _malformed(_: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    problems = [
        {"code": "bad-request", "message": fault["msg"], "field": ".".join(map(str, fault["loc"][1:]))}
        for fault in error.errors()
    ]
    return JSONResponse({"problems": problems[: limits.PROBLEMS_SHOWN]}, 422)
