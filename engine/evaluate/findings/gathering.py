"""Every finding of one assessment, in the order that a reader needs them."""

from __future__ import annotations

from collections.abc import Iterable

from ...language.facts import Facts, Finding
from ...language.program import Program
from ..compiled import Run
from .assumptions import assumptions
from .failed_checks import failed_checks, unmade_checks
from .key_coverage import key_findings
from .retrial import Retrial
from .unlikely import unlikely_values

ENGINE_FINDINGS = ("every-key", "key-over-count", "check-not-made", "unused-inputs")
"""The findings that go by neither a check's name nor an input's."""


def findings_of(run: Run, program: Program, facts: Facts) -> list[Finding]:
    """Warnings first, and of those the ones that could change the verdict. Then notes, and last what was assumed."""
    outcome = run.outcome
    retrial = Retrial(program, facts, run)
    found = [
        *facts.findings,
        *unlikely_values(retrial),
        *key_findings(program, facts),
        *failed_checks(retrial),
        *unmade_checks(outcome, program, facts),
    ]
    found.sort(key=lambda finding: (finding.severity == "info", not finding.flips))
    return [*found, *assumptions(run, program, facts)]


def values_to_check(findings: Iterable[Finding]) -> int:
    """How many things the warnings ask a person to look at. Several warnings about one input count once."""
    return len({it.about or (it.rule, it.message) for it in findings if it.severity == "warning" and not it.of_rules})
