"""How errors are answered."""

from __future__ import annotations

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse

from ..core import limits
from ..core.problems import TaishinError
from ..register.faults import ConflictError
from ..render.json.problem_json import json_problem
from .login import NotAdmittedError
from .requests import language


def refused(request: Request, error: Exception) -> Response:
    assert isinstance(error, TaishinError)
    problems = [json_problem(it, language(request)) for it in error.problems[: limits.PROBLEMS_SHOWN]]
    if isinstance(error, NotAdmittedError):
        return JSONResponse({"problems": problems}, error.status, error.headers)
    return JSONResponse({"problems": problems}, 409 if isinstance(error, ConflictError) else 422)


def malformed(_: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    problems = [
        {"code": "bad-request", "message": fault["msg"], "field": ".".join(map(str, fault["loc"][1:]))}
        for fault in error.errors()
    ]
    return JSONResponse({"problems": problems[: limits.PROBLEMS_SHOWN]}, 422)
