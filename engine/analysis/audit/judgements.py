"""Sorting a report's figures into those that agree, those that are wrong, and those that only inherit an error."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Literal, NamedTuple

from ...core.numbers import Fraction, exact_text, printed_places
from ...core.values import Value
from ...evaluate.assessment import Assessment
from ...evaluate.missing import Gap
from ...evaluate.outcome import too_much_work
from ...evaluate.row_finder import TooMuchWork
from ...evaluate.trace import Cell
from ...evaluate.traced import TracedRun
from ...language.expressions import Ref
from .claims import Claim, read_claims

Status = Literal["agrees", "wrong", "inherits"]
_MOST_INPUTS = 50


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
        self._untouched = result.unaffected_by({cell.ref.name for cell in self._claims})
        self._as_reported = self._run({})
        self._judged: dict[Cell, Judgement] = {}

    def audit(self) -> Audit:
        for cell in self._claims:
            self._judgement(cell)
        name = self._result.program.verdict
        verdict = self._as_reported.read(Cell(Ref("rule", name))) if name else None
        return Audit(
            self._result, list(self._judged.values()), self._as_reported, None if isinstance(verdict, Gap) else verdict
        )

    def _run(self, moved: Mapping[Cell, Value]) -> TracedRun:
        program = self._result.program
        stale = program.readers_of({cell.ref for cell in moved if cell.ref.kind == "input"}) if moved else set()
        kept = {cell: value for cell, value in self._untouched.items() if cell.ref not in stale}
        claimed = {cell: claim.value for cell, claim in self._claims.items()}
        return TracedRun(program, self._result.facts, {**kept, **claimed, **moved})

    def _judgement(self, cell: Cell) -> Judgement:
        if cell not in self._judged:
            following = self._as_reported.compute(cell)
            earlier = [self._judgement(it) for it in self._beneath(cell) if it in self._claims]
            self._judged[cell] = self._judge(
                self._claims[cell], None if isinstance(following, Gap) else following, earlier
            )
        return self._judged[cell]

    def _beneath(self, cell: Cell) -> Iterator[Cell]:
        """The nearest claims and inputs that a figure rests on."""
        seen: set[Cell] = set()
        waiting = list(self._reads(cell))
        while waiting:
            read = waiting.pop()
            if read not in seen:
                seen.add(read)
                if read in self._claims or read.ref.kind == "input":
                    yield read
                else:
                    waiting += self._reads(read)

    def _reads(self, cell: Cell) -> Iterator[Cell]:
        step = self._result.trace.step(cell) if cell in self._untouched else self._as_reported.steps.get(cell)
        return reversed(step.reads) if step else iter(())

    def _rounded_inputs(self, cell: Cell) -> Iterator[tuple[Cell, tuple[Fraction, ...]]]:
        """Inputs such as 256.44, which a report has surely rounded for print. One such as 0.9 is taken as exact."""
        for read in self._beneath(cell):
            value = self._result.facts.get(read.ref.name, read.key) if read.ref.kind == "input" else None
            digits = exact_text(value) if isinstance(value, Fraction) else ""
            if isinstance(value, Fraction) and "." in digits and len(digits.replace(".", "").lstrip("-0")) >= 4:
                half = Fraction(10) ** -printed_places(digits) / 2
                yield read, (value - half, value + half)

    def _judge(self, claim: Claim, following: Value | None, earlier: list[Judgement]) -> Judgement:
        recomputed = self._result.trace.read(claim.cell)
        assert not isinstance(recomputed, Gap)
        if claim.admits(recomputed):
            return Judgement(claim, "agrees", recomputed, None)
        if following is None or not self._can_follow(claim, following, earlier):
            return Judgement(claim, "wrong", recomputed, following)
        causes = dict.fromkeys(
            cause for prior in earlier for cause in ((prior.claim.cell,) if prior.status == "wrong" else prior.causes)
        )
        return Judgement(claim, "inherits" if causes else "agrees", recomputed, following, tuple(causes))

    def _can_follow(self, claim: Claim, following: Value, earlier: list[Judgement]) -> bool:
        """Whether the claim lies within what the earlier figures allow, given the digits that they were printed to."""
        if claim.admits(following):
            return True
        reached: list[Value] = [following]
        lowering: dict[Cell, Value] = {}
        raising: dict[Cell, Value] = {}
        inputs = islice(self._rounded_inputs(claim.cell), _MOST_INPUTS)
        for cell, ends in (*((it.claim.cell, _leeway(it)) for it in earlier), *inputs):
            outcomes = [
                (value, end) for end in ends if not isinstance(value := self._run({cell: end}).compute(claim.cell), Gap)
            ]
            reached += (value for value, _ in outcomes)
            if outcomes:
                lowering[cell], raising[cell] = min(outcomes)[1], max(outcomes)[1]
        extremes = (self._run(moved).compute(claim.cell) for moved in (lowering, raising))
        reached += (value for value in extremes if not isinstance(value, Gap))
        numbers = [value for value in reached if isinstance(value, Fraction)]
        if claim.bounds is None:
            return claim.value in reached
        return min(numbers) <= claim.bounds[1] and claim.bounds[0] <= max(numbers)


def _leeway(judgement: Judgement) -> tuple[Fraction, ...]:
    """The ends of the range of values that the report may have carried forward for a printed figure."""
    claim, recomputed = judgement.claim, judgement.recomputed
    if claim.bounds is None or not isinstance(recomputed, Fraction) or not isinstance(claim.value, Fraction):
        return ()
    if claim.admits(recomputed):
        # A right figure was carried forward either as printed or more exactly, and never less so.
        return () if recomputed == claim.value else (claim.value, recomputed)
    return claim.bounds
