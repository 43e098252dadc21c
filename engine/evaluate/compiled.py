"""The fast evaluators, and which of them is worth its making for the building in hand.

They have the same program and functions as the traced one, and leave no trace.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any, Protocol
from weakref import WeakKeyDictionary

from ..core.values import Key, Value
from ..language.facts import Facts
from ..language.program import Program
from .first_run import first_run
from .outcome import Outcome

if TYPE_CHECKING:
    from .general import GeneralCode
    from .shaped import ShapedCode

SEEN_BEFORE_SHAPING = 300
"""Making the code for a shape takes about as long as it saves on this many buildings."""

_MOST_SHAPED = 32
_MOST_COUNTED = 2_000
_MOST_ROWS = 200
_MISSES_ALLOWED = 50


class Run(Protocol):
    """A finished assessment."""

    @property
    def outcome(self) -> Outcome: ...

    @property
    def course(self) -> Hashable | None:
        """Where there is one, equal only for runs that were given the same inputs and needed the same figures."""

    @property
    def rows(self) -> Mapping[Any, Any] | None:
        """The sets of rows that it found, for a trace to start from."""

    def figures_of(self, name: str) -> Mapping[Key, Value]:
        """A rule's figures, as far as the assessment needed them."""


def shape_of(facts: Facts) -> Hashable | None:
    """Which inputs are given, and the keys of the rows. None for a large building."""
    layout = facts.layout
    if layout is None:
        if sum(map(len, facts.rows.values())) > _MOST_ROWS:
            return None
        layout = tuple((name, *keys) for name, keys in facts.rows.items())
    # Columns with as many cells, in other rows, come to the same key. The code finds that out as it loads them.
    return (layout, *facts.values, None, *facts.cells, *map(len, facts.cells.values()))


class _Shape:
    __slots__ = ("code", "lead", "seen")

    def __init__(self) -> None:
        self.seen = 0
        self.code: ShapedCode | None = None
        self.lead = _MISSES_ALLOWED
        """How many more buildings its code has assessed than it has left to the general code."""


class _Evaluators:
    """For one program. It must not hold the program, which is its weak key."""

    def __init__(self) -> None:
        self._is_first = True
        self._general: GeneralCode | None = None
        self._shapes: dict[Hashable, _Shape] = {}
        self._shaped = 0

    def retried(self, program: Program, facts: Facts, earlier: Run, changed: str) -> Outcome | None:
        shape = self.shape(program, facts)
        code = shape and shape.code
        if code and (outcome := code.retried(program, facts, earlier, changed)):
            return outcome
        run = self.run(program, facts, shape)
        return run.outcome if run else None

    def run(self, program: Program, facts: Facts, shape: _Shape | None) -> Run | None:
        if shape and shape.code and shape.lead > 0:
            shaped = shape.code.run(program, facts)
            shape.lead += 1 if shaped else -1
            if shaped:
                return shaped
        if self._is_first:
            self._is_first = False
            if first := first_run(program, facts):
                return first
        if self._general is None:
            from .general import GeneralCode

            self._general = GeneralCode(program)
        return self._general.run(program, facts)

    def shape(self, program: Program, facts: Facts) -> _Shape | None:
        """Counts it, and makes its code when it has been seen often enough."""
        key = shape_of(facts)
        if key is None:
            return None
        shape = self._shapes.get(key)
        if shape is None:
            if len(self._shapes) >= _MOST_COUNTED:
                self._shapes = {known: it for known, it in self._shapes.copy().items() if it.code}
            shape = self._shapes[key] = _Shape()
        shape.seen += 1
        if shape.seen == SEEN_BEFORE_SHAPING and self._shaped < _MOST_SHAPED:
            from .shaped import code_for_shape

            self._shaped += 1
            shape.code = code_for_shape(program, facts)
        return shape


_evaluators: WeakKeyDictionary[Program, _Evaluators] = WeakKeyDictionary()


def quick_run(program: Program, facts: Facts) -> Run | None:
    """None where something is missing or wrong: the traced evaluator says what. Raises InputError for too much work."""
    if facts.problems:
        return None
    evaluators = _evaluators.get(program) or _evaluators.setdefault(program, _Evaluators())
    return evaluators.run(program, facts, evaluators.shape(program, facts))


def retried(program: Program, facts: Facts, earlier: Run, changed: str) -> Outcome | None:
    """The figures and failures for facts that differ in one input from those of an earlier run under the same program.

    It may leave out the defaults. Otherwise it is as `quick_run`.
    """
    evaluators = _evaluators.get(program) or _evaluators.setdefault(program, _Evaluators())
    return evaluators.retried(program, facts, earlier, changed)
