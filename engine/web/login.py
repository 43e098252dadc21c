"""Who gets at the register: logging in and out, and the test that each of its routes makes."""

from __future__ import annotations

import asyncio
import math
from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response
from pydantic import Field
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Receive, Scope, Send

from ..core.problems import InputError, Problem
from ..core.text import Text
from ..register import passwords
from ..register_api import Register
from .guard import OTHER_SITE
from .requests import Body, Faults
from .sessions import Attempts, Session, Sessions

router = APIRouter(prefix="/api/register")

_LOG_IN = Text("登録簿を使うには、ログインしてください。", "Log in to use the register, with POST /api/register/login.")
_WRONG = Text("パスワードが違います。", "That is not the password.")
_WAIT = Text(
    "失敗が続いたため、受け付けを止めています。{minutes} 分後にやり直してください。",
    "There have been too many failed attempts. Try again in {minutes} min.",
)


class NotAdmittedError(InputError):
    def __init__(self, status: int, problem: Problem, headers: dict[str, str] | None = None) -> None:
        super().__init__(problem)
        self.status, self.headers = status, headers


class Credentials(Body):
    password: str = Field(max_length=1000)
    name: str = Field("", max_length=100, description="The author of this session's changes, unless one is given.")


class Recognise:
    """Middleware that turns a cookie into its session, which goes with the request to whichever process answers it."""

    def __init__(self, app: ASGIApp, sessions: Sessions) -> None:
        self._app, self._sessions = app, sessions

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            scope["login"] = self._sessions.find(_token(HTTPConnection(scope)))
        await self._app(scope, receive, send)


def _cookie_name(request: HTTPConnection) -> str:
    """A browser shares cookies among a host's ports, and two servers must not replace each other's."""
    port = request.headers.get("host", "").rpartition(":")[2]
    return f"taishin-{port}" if port.isdecimal() else "taishin"


def _token(request: HTTPConnection) -> str:
    return request.cookies.get(_cookie_name(request), "")


def _admitted(request: Request) -> Register:
    """A shared register whose password is taken off admits nobody."""
    # The guard has refused a foreign Origin. A browser sends none with a link or an image, but does send this.
    if request.headers.get("sec-fetch-site") in ("cross-site", "same-site"):
        raise NotAdmittedError(403, Problem("foreign-origin", OTHER_SITE))
    register: Register = request.app.state.register
    kept = register.password_hash()
    if kept is None and not request.app.state.shared:
        return register
    session: Session | None = request.scope.get("login")
    if session is None or session.password_hash != kept:
        raise NotAdmittedError(401, Problem("login-needed", _LOG_IN))
    return register.signed_by(session.name or None)


Held = Annotated[Register, Depends(_admitted)]
"""The only way by which a route gets at the register."""


@router.post(
    "/login",
    status_code=204,
    responses={
        401: {"model": Faults, "description": "The wrong password"},
        429: {"model": Faults, "description": "Too many attempts"},
    },
)
async def log_in(asked: Credentials, request: Request, response: Response) -> None:
    """Sets the cookie that the register's other routes ask for."""
    attempts: Attempts = request.app.state.attempts
    address = request.client.host if request.client else ""
    if seconds := attempts.take(address):
        problem = Problem("too-many-attempts", _WAIT.fill(minutes=math.ceil(seconds / 60)))
        raise NotAdmittedError(429, problem, {"Retry-After": str(seconds)})
    kept = await asyncio.to_thread(request.app.state.register.password_hash)
    if kept is None or not await asyncio.to_thread(passwords.matches, asked.password, kept):
        raise NotAdmittedError(401, Problem("wrong-password", _WRONG))
    attempts.succeeded(address)
    token = request.app.state.sessions.begin(asked.name.strip(), kept)
    # Behind a proxy, only the browser knows that the connection is encrypted.
    is_encrypted = request.headers.get("origin", "").startswith("https:")
    response.set_cookie(_cookie_name(request), token, httponly=True, samesite="strict", secure=is_encrypted)


@router.post("/logout", status_code=204)
async def log_out(request: Request, response: Response) -> None:
    request.app.state.sessions.end(_token(request))
    response.delete_cookie(_cookie_name(request))


@router.get("/login")
async def logged_in(request: Request) -> dict[str, str | None]:
    """The name given at login, or null for a caller that is not logged in."""
    session: Session | None = request.scope.get("login")
    return {"name": session.name if session else None}
