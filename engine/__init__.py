"""Assess buildings by standards that are written as data.

rules = taishin.load("a-pack", "./our-overlay")
result = rules.evaluate(taishin.read("building.yaml"))
"""

from .api import Draft, Result, Rules, audit, compare, lint, load, packs, read, verify, verify_lines, versions
from .core.problems import InputError, Problem, RuleError, TaishinError
from .core.version import VERSION as __version__
from .language.facts import Finding

__all__ = [
    "Draft",
    "Finding",
    "InputError",
    "Problem",
    "Result",
    "RuleError",
    "Rules",
    "TaishinError",
    "__version__",
    "audit",
    "compare",
    "lint",
    "load",
    "packs",
    "read",
    "verify",
    "verify_lines",
    "versions",
]
