"""Every finding of one assessment, in the order that a reader needs them."""

from __future__ import annotations

from collections.abc import Iterable

from ...language.facts import Facts, Finding
from ...language.program import Program
from ..outcome import Outcome
from .assumptions import Computed, assumed_figures, defaults_used, unused_inputs
from .failed_checks import failed_checks, unmade_checks
from .key_coverage import key_findings
from .retrial import Retrial
from .unlikely import unlikely_values

ENGINE_FINDINGS = ("every-key", "key-over-count", "check-not-made", "unused-inputs")
"""The findings that go by neither a check's name nor an input's."""


def findings_of(outcome: Outcome, program: Program, facts: Facts, computed: Computed) -> list[Finding]:
    """Warnings first, and of those the ones that could change the verdict. Then notes, and last what was assumed."""
    retrial = Retrial(program, facts, outcome)
    found = [
        *facts.findings,
        *unlikely_values(retrial),
        *key_findings(program, facts),
        *failed_checks(retrial),
        *unmade_checks(outcome, program, facts),
    ]
    found.sort(key=lambda finding: (finding.severity == "info", not finding.flips))
    found += defaults_used(outcome, program)
    found += assumed_figures(program, facts, computed)
    found += unused_inputs(program, facts, computed)
    return found


def values_to_check(findings: Iterable[Finding]) -> int:
    """How many things the warnings ask a person to look at. Several warnings about one input count once."""
    return len({it.about or (it.rule, it.message) for it in findings if it.severity == "warning" and not it.of_rules})
