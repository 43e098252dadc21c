"""Sorting a report's figures into those that agree, those that are wrong, and those that only inherit an error."""

from __future__ import annotations

from typing import Literal, NamedTuple

from ...core.values import Value
from ...evaluate.assessment import Assessment
from ...evaluate.missing import Gap
from ...evaluate.outcome import too_much_work
from ...evaluate.row_finder import TooMuchWork
from ...evaluate.trace import Cell
from ...evaluate.traced import TracedRun
from ...language.expressions import Ref
from .claims import Claim, read_claims
from .reported_run import ReportedRun

Status = Literal["agrees", "wrong", "inherits"]


class Judgement(NamedTuple):
    claim: Claim
    status: Status
    recomputed: Value
    """From the inputs."""
    following: Value | None
    """From the report's own earlier figures, where the claim is not the recomputed figure."""
    causes: tuple[Cell, ...] = ()
    """The wrong steps whose error it carries."""


class Audit(NamedTuple):
    result: Assessment
    judgements: list[Judgement]
    """Each after those that it rests on."""
    as_reported: TracedRun
    """The calculation with every claim taken as it stands."""
    reported_verdict: Value | None

    @property
    def agrees(self) -> bool:
        return all(judgement.status == "agrees" for judgement in self.judgements)

    @property
    def verdict(self) -> Value | None:
        figure = self.result[self.result.program.verdict] if self.result.program.verdict else None
        return None if isinstance(figure, dict) else figure

    @property
    def verdict_changes(self) -> bool | None:
        return None if self.reported_verdict is None else self.reported_verdict != self.verdict


def audit(result: Assessment) -> Audit:
    try:
        return _Auditor(result, read_claims(result)).audit()
    except TooMuchWork:
        raise too_much_work(result.facts) from None


class _Auditor:
    def __init__(self, result: Assessment, claims: list[Claim]) -> None:
        self._result = result
        self._claims = {claim.cell: claim for claim in claims}
        self._reported = ReportedRun(result, self._claims)
        self._judged: dict[Cell, Judgement] = {}

    def audit(self) -> Audit:
        for cell in self._claims:
            self._judgement(cell)
        name, run = self._result.program.verdict, self._reported.run
        verdict = run.read(Cell(Ref("rule", name))) if name else None
        return Audit(self._result, list(self._judged.values()), run, None if isinstance(verdict, Gap) else verdict)

    def _judgement(self, cell: Cell) -> Judgement:
        if cell not in self._judged:
            following = self._reported.following(cell)
            earlier = [self._judgement(it) for it in self._reported.beneath(cell) if it in self._claims]
            self._judged[cell] = self._judge(self._claims[cell], following, earlier)
        return self._judged[cell]

    def _judge(self, claim: Claim, following: Value | None, earlier: list[Judgement]) -> Judgement:
        recomputed = self._result.trace.read(claim.cell)
        assert not isinstance(recomputed, Gap)
        if claim.admits(recomputed):
            return Judgement(claim, "agrees", recomputed, None)
        if not self._reported.can_follow(claim):
            return Judgement(claim, "wrong", recomputed, following)
        causes = dict.fromkeys(
            cause for prior in earlier for cause in ((prior.claim.cell,) if prior.status == "wrong" else prior.causes)
        )
        return Judgement(claim, "inherits" if causes else "agrees", recomputed, following, tuple(causes))
