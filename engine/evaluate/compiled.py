"""The fast evaluator: the same program and functions as the traced one, compiled once, and with no trace."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from typing import Any
from weakref import WeakKeyDictionary

from ..core.values import Key, Value
from ..language.definitions import Dimension
from ..language.expressions import Ref
from ..language.facts import Facts
from ..language.program import Linked, Program
from ..language.statements import Rule
from .check_messages import Failure
from .codegen import DEFAULTED, FINDER, UNEXPLAINED, Generator
from .outcome import Figure, Outcome, defaults_to_show, too_much_work
from .row_finder import RowFinder, TooMuchWork

_MOST_LAYOUTS = 1_000


class _Code:
    def __init__(self, program: Program) -> None:
        generator = Generator(program)
        used = [ref.name for ref in program.in_use() if ref.kind == "rule"]
        derived = {name: f"d{number}" for number, name in enumerate(program.derived)}
        reached = [Ref("dimension", name) for name in derived]
        used += (ref.name for ref in program.reach(reached) if ref.kind == "rule" and ref.name not in used)
        lines = [
            *(line for name in used for line in generator.rule(name)),
            *(line for name in used if program.rules[name].definition.when for line in generator.applies(name)),
            *(
                line
                for name, function in derived.items()
                for line in generator.dimension(program.derived[name], function)
            ),
            *generator.checks(),
        ]
        scope = generator.namespace
        exec(compile("\n".join(lines), "<rules>", "exec"), scope)
        self.slots = generator.slots
        self.checks: Callable[[list[Any]], tuple[list[Any], dict[Any, None]]] = scope["checks"]
        self.applies = {name: scope.get(f"w{slot}") for name, slot in self.slots.items()}
        self.derived = {name: scope[function] for name, function in derived.items()}
        self.results = [
            (name, scope[f"r{self.slots[name]}"], bool(program.rules[name].dims)) for name in program.results
        ]
        self.blank_memo = [None] * len(self.slots)
        self.keyed = [self.slots[name] for name in used if program.rules[name].dims]
        self.rows_by_layout: dict[Hashable, dict[Any, Any]] = {}


_compiled: WeakKeyDictionary[Program, _Code] = WeakKeyDictionary()


class CompiledRun:
    __slots__ = ("_code", "_facts", "_memory", "_program")

    def __init__(self, program: Program, facts: Facts) -> None:
        code = _compiled.get(program)
        if code is None:
            code = _compiled[program] = _Code(program)
        self._code = code
        self._program = program
        self._facts = facts
        self._memory: list[Any] = [facts.values, facts.cells, facts.rows, None, {}, *code.blank_memo]
        for slot in code.keyed:
            self._memory[slot] = {}

    def assess(self) -> Outcome | None:
        """None where something is missing or wrong. The traced evaluator says what."""
        if self._facts.problems:
            return None
        memory = self._memory
        memory[FINDER] = RowFinder(self._program, self._facts, self, self._shared_rows())
        try:
            figures = {name: self._figure(name, compute, has_dims) for name, compute, has_dims in self._code.results}
            by_results = set(memory[DEFAULTED])
            failed, unmade = self._code.checks(memory)
        except UNEXPLAINED:
            return None
        except TooMuchWork:
            raise too_much_work(self._facts) from None
        finally:
            # The finder refers back to this run. Without the loop, a ledger's memory is freed row by row.
            memory[FINDER] = None
        failures = list(map(Failure._make, failed))
        if any(failure.check.definition.severity == "error" for failure in failures):
            return None
        return Outcome(figures, failures, defaults_to_show(self._program, memory[DEFAULTED], by_results), list(unmade))

    def _shared_rows(self) -> dict[Any, Any] | None:
        layouts, layout = self._code.rows_by_layout, self._facts.layout
        if layout is not None and layout not in layouts and len(layouts) < _MOST_LAYOUTS:
            layouts[layout] = {}
        return layouts.get(layout)

    def _figure(self, name: str, compute: Callable[..., Value], has_dims: bool) -> Figure:
        memory = self._memory
        if has_dims:
            memo = memory[self._code.slots[name]]
            return {
                key: memo[key] if key in memo else compute(memory, key) for key in memory[FINDER].of(Ref("rule", name))
            }
        applies = self._code.applies[name]
        if applies is not None and not applies(memory, ()):
            return None
        known: Value | None = memory[self._code.slots[name]]
        return compute(memory) if known is None else known

    def figures_of(self, name: str) -> Mapping[Key, Value]:
        """A rule's figures, as far as the assessment needed them."""
        memo = self._memory[self._code.slots[name]]
        return memo if type(memo) is dict else {} if memo is None else {(): memo}

    def may_apply(self, rule: Linked[Rule], key: Key) -> bool:
        applies = self._code.applies[rule.name]
        try:
            return applies is None or applies(self._memory, key)
        except UNEXPLAINED:
            return True

    def key_along(self, dimension: Linked[Dimension], key: Key) -> Value:
        found: Value = self._code.derived[dimension.name](self._memory, key)
        return found
