"""A saved result against a fresh one."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...core.problems import Place, Problem
from ...core.version import VERSION
from ...evaluate.assessment import Assessment
from ...language.facts import Finding
from ...language.notices import CIRCUMSTANTIAL
from ...language.rule_set import RuleSet
from ..compare.causes import Causes

_WITH_EXPONENT = re.compile(r"-?[0-9]+(\.[0-9]+)?[eE][-+]?[0-9]+")


class Discrepancy(NamedTuple):
    """One thing that is not as it was saved. None stands for absent."""

    name: str
    saved: Any
    now: Any


class Recomputation(NamedTuple):
    """What differs from a saved result under one rule set."""

    packs: list[Discrepancy]
    figures: list[Discrepancy]
    findings: list[Discrepancy]
    problems: tuple[Problem, ...] = ()
    """Why the saved inputs cannot be assessed."""


class Verification(NamedTuple):
    """The first four are what differs under today's rules."""

    packs: list[Discrepancy]
    figures: list[Discrepancy]
    findings: list[Discrepancy]
    problems: tuple[Problem, ...]
    original: Recomputation
    """What differs under the rules that made it."""
    causes: dict[str, Causes]
    """By result: the changed rules through which today's give another figure."""
    is_pinned: bool
    """An overlay pins the version that made it, so today's rules are what lifting the pin would give."""
    made_by: RuleSet
    today: RuleSet

    @property
    def is_reproduced(self) -> bool:
        return not any(self.original)

    @property
    def moves_today(self) -> bool:
        return bool(self.figures or self.problems)

    @property
    def holds(self) -> bool:
        return self.is_reproduced and (self.is_pinned or not self.moves_today)


class VerifiedLine(NamedTuple):
    """One line of a file of results. With no verification and no problems, it is a row that was never assessed."""

    place: Place
    title: str
    verification: Verification | None
    problems: tuple[Problem, ...] = ()
    """Why it cannot be read as a result."""


@dataclass
class VerifiedLines:
    """What a file of results comes to. Only the lines that do not agree are kept."""

    agreeing: int = 0
    not_reproduced: int = 0
    moved_today: int = 0
    bad_rows: int = 0
    lines: list[VerifiedLine] = field(default_factory=list)
    examples: list[Verification] = field(default_factory=list)
    """One for each stack of rules that the lines record."""
    holds: bool = True

    def add(self, line: VerifiedLine) -> None:
        found = line.verification
        if found and all(found.made_by is not it.made_by for it in self.examples):
            self.examples.append(found)
        if not found and not line.problems:
            self.bad_rows += 1
        elif found and found.is_reproduced and not found.moves_today:
            self.agreeing += 1
        else:
            self.moved_today += bool(found and found.is_reproduced)
            self.not_reproduced += not (found and found.is_reproduced)
            self.holds &= bool(found and found.holds)
            self.lines.append(line)


def pack_changes(saved: list[dict[str, Any]], rules: RuleSet) -> list[Discrepancy]:
    then = {pack["id"]: {"version": pack["version"], "digest": pack["digest"]} for pack in saved}
    return list(_discrepancies(then, {it.id: {"version": it.version, "digest": it.digest} for it in rules.packs}))


def figure_changes(saved: dict[str, Any], result: Assessment, fresh: dict[str, Any]) -> list[Discrepancy]:
    """`fresh` holds the results in their JSON form."""
    then = {"name": saved["name"], "id": saved.get("id", result.facts.id)} | dict(flat_figures(saved["results"]))
    return list(_discrepancies(then, {"name": result.name, "id": result.facts.id} | dict(flat_figures(fresh))))


def flat_figures(results: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Results in their JSON form, with each row of a figure under a name of its own: `x[2 left]`."""
    for name, figure in results.items():
        if isinstance(figure, list):
            for row in figure:
                yield (
                    f"{prefix}{name}[{' '.join(str(part) for dim, part in row.items() if dim != 'value')}]",
                    row["value"],
                )
        else:
            yield prefix + name, figure


def finding_changes(saved: dict[str, Any], result: Assessment) -> list[Discrepancy]:
    """Among the findings that recomputing can repeat. Those on how a file was read are not: it is gone."""
    then = [it for it in saved["findings"] if not it.get("of_reading") and it["rule"] not in CIRCUMSTANTIAL]
    now = [it for it in result.findings if it not in result.facts.findings and it.rule not in CIRCUMSTANTIAL]
    if saved.get("taishin") != VERSION:
        return _changes_between_programs(then, now, result)
    found = list(_discrepancies({it["rule"]: it["severity"] for it in then}, {it.rule: it.severity for it in now}))
    if not result.facts.findings and not any(it.get("of_reading") for it in saved["findings"]):
        found = found or list(_discrepancies({"to_check": saved.get("to_check")}, {"to_check": result.to_check}))
    return found or _rewordings(then, now)


def _changes_between_programs(then: list[dict[str, Any]], now: list[Finding], result: Assessment) -> list[Discrepancy]:
    """Another version of the program remarks on other things, so only what the rules themselves say is compared."""
    checks, inputs = result.program.checks, result.program.declarations.inputs
    defaults = {name for name, it in inputs.items() if it.default and not it.default.quiet}

    def by_rule(findings: Iterator[tuple[str, str]]) -> dict[str, str]:
        return {rule: kind for rule, kind in findings if rule in checks or (rule in defaults and kind == "info")}

    saved = by_rule((it["rule"], it["severity"]) for it in then)
    return list(_discrepancies(saved, by_rule((it.rule, it.severity) for it in now)))


def _rewordings(then: list[dict[str, Any]], now: list[Finding]) -> list[Discrepancy]:
    """A result does not say which language it is in, so either will do."""
    found = []
    for rule in dict.fromkeys(it.rule for it in now):
        saved = [(it["severity"], it["message"]) for it in then if it["rule"] == rule]
        fresh = [it for it in now if it.rule == rule]
        japanese = [(it.severity, it.message.say("ja")) for it in fresh]
        english = [(it.severity, it.message.say("en")) for it in fresh]
        if saved not in (japanese, english):
            said = english if all(message.isascii() for _, message in saved) else japanese
            found.append(Discrepancy(rule, *(" ".join(message for _, message in side) for side in (saved, said))))
    return found


def _discrepancies(saved: dict[str, Any], now: dict[str, Any]) -> Iterator[Discrepancy]:
    for name in {**saved, **now}:
        first, second = saved.get(name), now.get(name)
        if not _is_same(first, second):
            yield Discrepancy(name, first, second)


def _is_same(saved: object, now: object) -> bool:
    # The JSON reader leaves a number with an exponent as text.
    if isinstance(saved, str) and type(now) in (int, float) and _WITH_EXPONENT.fullmatch(saved):
        return float(saved) == now
    return saved == now and isinstance(saved, bool) == isinstance(now, bool)
