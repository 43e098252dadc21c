"""The calculation as a report made it, and how far the rounding of its printed figures can move each step."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from ...core.numbers import Fraction
from ...core.values import Value
from ...evaluate.assessment import Assessment
from ...evaluate.missing import Gap
from ...evaluate.trace import Cell, Step
from ...evaluate.traced import TracedRun
from .claims import Claim
from .printed_inputs import printed_input

_MOST_INPUTS = 50


class _Leeway(NamedTuple):
    """Other values that a report may have used for a figure that a step rests on."""

    carried: tuple[Fraction, ...] = ()
    """Those that its own rounding allows."""
    unprinted: tuple[Fraction, ...] = ()
    """Those that digits dropped from an input allow. They never excuse a step for crossing a threshold."""
    alone: bool = False
    """Whether it is so unlikely to be rounded that it does not add to the others."""


class ReportedRun:
    def __init__(self, result: Assessment, claims: Mapping[Cell, Claim]) -> None:
        self._result = result
        self._claims = claims
        self._untouched = result.unaffected_by({cell.ref.name for cell in claims})
        self._pinned = self._untouched | {cell: claim.value for cell, claim in claims.items()}
        self._readers: defaultdict[Cell, set[Cell]] = defaultdict(set)
        self._leeways: dict[Cell, _Leeway] = {}
        self.run = TracedRun(result.program, result.facts, self._pinned)
        """With every claim taken as it stands."""

    def following(self, cell: Cell) -> Value | None:
        """What a step gives from the report's own earlier figures."""
        value = self.run.compute(cell)
        return None if isinstance(value, Gap) else value

    def beneath(self, cell: Cell) -> Iterator[Cell]:
        """The nearest claims and inputs that a figure rests on, once `following` has worked it out."""
        seen: set[Cell] = set()
        waiting = list(self._reads(cell))
        while waiting:
            read = waiting.pop()
            if read not in seen:
                seen.add(read)
                if read in self._claims or read.ref.kind == "input":
                    yield read
                else:
                    self._remember(read)
                    waiting += self._reads(read)

    def can_follow(self, claim: Claim) -> bool:
        """Whether a claim lies within what the inputs and earlier figures allow, given their printed digits."""
        if _spans(claim, self._reach(claim.cell, self._as_carried)):
            return True
        # Tracing dropped digits through every earlier claim is slow, so first see whether any digits could do it.
        return _spans(claim, self._reach(claim.cell, _at_most)) and _spans(claim, self._reach(claim.cell, self._traced))

    def _reach(self, cell: Cell, leeway_of: Callable[[Claim], _Leeway]) -> Iterator[Value]:
        """A step's value as it stands, with each figure beneath it moved, and with all moved the same way."""
        following = self.following(cell)
        if following is None:
            return
        yield following
        lowering: dict[Cell, Value] = {}
        raising: dict[Cell, Value] = {}
        leeways = self._leeways_beneath(cell, leeway_of)
        for read, leeway in leeways.items():
            outcomes = [
                (value, end)
                for end in (*leeway.carried, *leeway.unprinted)
                if (value := self._moved(cell, {read: end}, may_cross=end in leeway.carried)) is not None
            ]
            yield from (value for value, _ in outcomes)
            if outcomes and not leeway.alone:
                lowering[read], raising[read] = min(outcomes)[1], max(outcomes)[1]
        for moved in (lowering, raising):
            carried = {read: end for read, end in moved.items() if end in leeways[read].carried}
            values = self._moved(cell, moved, may_cross=False), self._moved(cell, carried, may_cross=True)
            yield from (value for value in values if value is not None)

    def _leeways_beneath(self, cell: Cell, leeway_of: Callable[[Claim], _Leeway]) -> dict[Cell, _Leeway]:
        reads = list(self.beneath(cell))
        inputs = [
            (read, _Leeway((), printed.ends, printed.nominal))
            for read in reads
            if read.ref.kind == "input" and (printed := printed_input(self._result.facts, read))
        ]
        claims = {read: leeway_of(self._claims[read]) for read in reads if read in self._claims}
        return claims | dict(sorted(inputs, key=lambda it: it[1].alone)[:_MOST_INPUTS])

    def _as_carried(self, claim: Claim) -> _Leeway:
        """A right figure was carried forward either as printed or more exactly, and never less so."""
        recomputed = self._result.trace.read(claim.cell)
        if isinstance(recomputed, Fraction) and isinstance(claim.value, Fraction) and claim.admits(recomputed):
            return _Leeway(() if recomputed == claim.value else (claim.value, recomputed))
        return _at_most(claim)

    def _traced(self, claim: Claim) -> _Leeway:
        """As carried, and also what it would be if the inputs beneath it had more digits than are printed."""
        if claim.cell not in self._leeways:
            leeway = self._as_carried(claim)
            if claim.bounds and leeway.carried != claim.bounds:
                reached = [it for it in self._reach(claim.cell, self._traced) if isinstance(it, Fraction)]
                low, high = claim.bounds
                ends = (min(reached), max(reached)) if reached else ()
                leeway = leeway._replace(unprinted=tuple(min(max(end, low), high) for end in ends))
            self._leeways[claim.cell] = leeway
        return self._leeways[claim.cell]

    def _remember(self, between: Cell) -> None:
        """Keep a figure that is not claimed, so that it is worked out again only when one that it reads is moved."""
        if step := self._step(between):
            self._pinned[between] = step.value
            for source in step.reads:
                self._readers[source].add(between)

    def _moved(self, cell: Cell, moved: Mapping[Cell, Value], may_cross: bool) -> Value | None:
        pinned = self._pinned | dict(moved)
        for reader in self._readers_of(moved):
            pinned.pop(reader, None)
        run = TracedRun(self._result.program, self._result.facts, pinned)
        value = run.compute(cell)
        return None if isinstance(value, Gap) or not (may_cross or self._keep_course(run.steps.values())) else value

    def _readers_of(self, cells: Iterable[Cell]) -> set[Cell]:
        """The figures between these and the claims that rest on them."""
        found: set[Cell] = set()
        waiting = list(cells)
        while waiting:
            readers = self._readers[waiting.pop()] - found
            found |= readers
            waiting += readers
        return found

    def _keep_course(self, steps: Iterable[Step]) -> bool:
        return all((before := self._step(step.cell)) and _course(before) == _course(step) for step in steps)

    def _step(self, cell: Cell) -> Step | None:
        return self._result.trace.step(cell) if cell in self._untouched else self.run.steps.get(cell)

    def _reads(self, cell: Cell) -> Iterator[Cell]:
        step = self._step(cell)
        return reversed(step.reads) if step else iter(())


def _at_most(claim: Claim) -> _Leeway:
    return _Leeway(claim.bounds or ())


def _spans(claim: Claim, values: Iterable[Value]) -> bool:
    """Whether a claim is one of these values, or a number that lies between two of them."""
    reached: list[Fraction] = []
    for value in values:
        if claim.admits(value):
            return True
        if claim.bounds and isinstance(value, Fraction):
            reached.append(value)
            if min(reached) <= claim.bounds[0] <= max(reached):
                return True
    return False


def _course(step: Step) -> tuple[object, ...]:
    """Each choice that a step made: its rows and cases, the sides of its conditions, and the rows that it summed."""
    reductions = (reduction for working in step.workings.values() for reduction in working.reductions.values())
    rows = [[key for key, _ in reduction.terms] for reduction in reductions]
    return step.branches, step.marks, rows, None if isinstance(step.value, Fraction) else step.value
