"""Assess buildings by standards that are written as data.

rules = taishin.load("a-pack", "./our-overlay")
result = rules.evaluate(taishin.read("building.yaml"))
"""

from typing import TYPE_CHECKING

from .api import (
    Draft,
    Issued,
    Result,
    Rules,
    audit,
    compare,
    issued,
    lint,
    load,
    packs,
    read,
    verify,
    verify_lines,
    verify_report,
    versions,
)
from .core.problems import InputError, Problem, RuleError, TaishinError
from .core.version import VERSION as __version__
from .language.facts import Finding

if TYPE_CHECKING:
    from .register.faults import ConflictError
    from .register_api import Register

__all__ = [
    "ConflictError",
    "Draft",
    "Finding",
    "InputError",
    "Issued",
    "Problem",
    "Register",
    "Result",
    "RuleError",
    "Rules",
    "TaishinError",
    "__version__",
    "audit",
    "compare",
    "issued",
    "lint",
    "load",
    "packs",
    "read",
    "verify",
    "verify_lines",
    "verify_report",
    "versions",
]

_ON_FIRST_USE = {"ConflictError": ".register.faults", "Register": ".register_api"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Scoring a file should not wait for SQLite to load."""
        from importlib import import_module

        if name not in _ON_FIRST_USE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_ON_FIRST_USE[name], __name__), name)
