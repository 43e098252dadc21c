"""`formula`: a value worked out from other rules and inputs."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Self

from ...core.document import Node
from ...core.spans import Span
from ...core.text import plain
from ...core.values import Value
from ..definitions import Formula
from .protocol import Account, Body, Bounding, Coding, Ending, Line, Linking, Reader, Tracing, Words, WorkedWords


@dataclass(frozen=True, eq=False)
class Equation(Body):
    key = "formula"

    formula: Formula

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        return cls(reader.formula(node))

    def check(self, linking: Linking) -> Iterator[Ending]:
        yield Ending(linking.formula(self.formula), self.formula.text)

    def trace(self, tracing: Tracing) -> Value:
        return tracing.values(self.formula)[0]

    def compile(self, coding: Coding) -> Iterator[str]:
        yield coding.result(coding.formula(self.formula))

    def bounds(self, bounding: Bounding) -> Span:
        return bounding.span(self.formula)

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return form_of(self.formula)

    def describe(self, words: Words) -> Iterator[Line]:
        yield Line(plain(f"= {words.symbols(self.formula)}"))

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        return Account((words.symbols(self.formula), words.numbers(self.formula)))
