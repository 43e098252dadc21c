"""What generated code calls on. It takes no care over problems: it raises, and the traced evaluator says why."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NoReturn


class Stop(Exception):
    """The inputs lead somewhere that only the traced evaluator can explain."""


UNEXPLAINED = (Stop, LookupError, ArithmeticError, ValueError)
"""What compiled code raises when an input is missing, or an operation has no result."""


def stop() -> NoReturn:
    raise Stop


def if_known(compute: Callable[[], Any]) -> Any:
    try:
        return compute()
    except UNEXPLAINED:
        return None


def or_else(reduce: Callable[[list[Any]], Any], values: list[Any], default: Callable[[], Any]) -> Any:
    return reduce(values) if values else default()
