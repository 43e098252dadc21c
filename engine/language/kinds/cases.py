"""`cases`: the first case whose condition holds."""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Self

from ...core.document import Node
from ...core.problems import Problem
from ...core.spans import Span, union
from ...core.text import Text, join, plain
from ...core.values import Value
from ..definitions import Formula
from ..expressions import is_constant
from .protocol import (
    OTHERWISE,
    Account,
    Body,
    Bounding,
    Branch,
    Coding,
    Ending,
    Line,
    Linking,
    Linting,
    Reader,
    Tracing,
    Way,
    Words,
    WorkedWords,
    branch_parts,
)


@dataclass(frozen=True, eq=False)
class Cases(Body):
    key = "cases"

    cases: tuple[Branch, ...]

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        return cls(tuple(_read_case(case, reader) for case in node.each()))

    def branches(self) -> tuple[Branch, ...]:
        return self.cases

    def check(self, linking: Linking) -> Iterator[Ending]:
        for case in self.cases:
            if case.when:
                linking.formula(case.when, "boolean")
            yield from case.outcome.check(linking)

    def trace(self, tracing: Tracing) -> Value:
        for case in self.cases:
            if case.when is None or tracing.values(case.when)[0]:
                return tracing.follow(case)
        raise tracing.failure("no-row", Text("どの場合にも当たりません", "none of its cases applies"))

    def compile(self, coding: Coding) -> Iterator[str]:
        for case in self.cases:
            yield f"if {coding.formula(case.when) if case.when else True}:"
            yield from (f" {line}" for line in case.outcome.compile(coding))
        yield coding.stop

    def bounds(self, bounding: Bounding) -> Span:
        reached = []
        for case in self.cases:
            holds = bounding.span(case.when) if case.when else frozenset([True])
            if True in holds:
                reached.append(case.outcome.bounds(bounding))
            if False not in holds:
                break
        return union(reached)

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        cases = tuple((case.when and form_of(case.when), case.outcome.canonical(form_of)) for case in self.cases)
        return self.key, cases

    def ways(self) -> Iterator[Way]:
        for number, case in enumerate(self.cases, 1):
            yield Way(case, case.origin, Text(f"{number} 番目の場合", f"case {number}"))

    def describe(self, words: Words) -> Iterator[Line]:
        for case in self.cases:
            yield Line(plain(words.symbols(case.when)) if case.when else OTHERWISE, case)

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        assert isinstance(mark, Branch)
        reason = ""
        if mark.when:
            symbols, numbers = words.symbols(mark.when), words.numbers(mark.when)
            reason = symbols if symbols == numbers else f"{symbols} ({numbers})"
        said = join([mark.label or "", reason], " — ", " — ")
        said = said if said.en else Text("ほかのどれにも当たらない", "none of the others")
        return Account(remark=("case", Text("該当する場合: {case}", "Case: {case}").fill(case=said)))

    def lint(self, linting: Linting) -> Iterator[Problem]:
        earlier: set[str] = set()
        settled = False
        for case in self.cases:
            test = linting.expression(case.when) if case.when else None
            text = ast.dump(case.when.tree) if case.when else ""
            if settled or text in earlier or (test and is_constant(test, False)):
                message = Text(
                    "この場合には決して当たりません。順序か条件を直してください。",
                    "This case can never apply. Correct its order or its condition.",
                )
                yield Problem("unreachable", message, case.origin.place)
            earlier.add(text)
            settled = settled or test is None or is_constant(test, True)
        if not settled:
            message = Text(
                "どの場合にも当たらないと値が決まりません。最後に when のない場合を加えてください。",
                'If no case applies there is no value. End with a case that has no "when".',
            )
            yield Problem("no-fallback", message, linting.place)


def _read_case(node: Node, reader: Reader) -> Branch:
    outcome = reader.body(node)
    when = reader.formula(node["when"]) if "when" in node else None
    return Branch(outcome=outcome, when=when, **branch_parts(node, reader))
