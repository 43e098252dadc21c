"""Loading rules to assess by, on the newest release of the bundled packs that they can run on."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ..core.problems import RuleError
from .lint.fatal_faults import fatal_faults
from .overlays.shelf import Request, Shelf
from .rule_set import RuleSet, load_rule_set


def load_rules(request: Request) -> RuleSet:
    """Raises RuleError with what stops them on the newest release.

    An overlay can clash with a version that came after it was written, as by adding a name that the base now uses.
    """
    shelf = Shelf(request)
    try:
        return _flawless(shelf)
    except RuleError as error:
        for release in shelf.earlier_releases():
            with suppress(RuleError):
                rules = _flawless(Shelf(request._replace(release=release.name)))
                return replace(rules, request=shelf.request, obstacles=error.problems)
        raise


def _flawless(shelf: Shelf) -> RuleSet:
    rules = load_rule_set(shelf)
    if problems := fatal_faults(rules):
        raise RuleError(problems)
    return rules
