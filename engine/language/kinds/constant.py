"""`value`: a number, true or false, or a word."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Self

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.spans import Span
from ...core.text import join, plain
from ...core.values import Value
from .. import literals
from ..definitions import Formula
from ..expressions import canonical_constant, constant
from ..phrases import say_value
from .protocol import Account, Body, Bounding, Coding, Ending, Line, Linking, Reader, Tracing, Words, WorkedWords


@dataclass(frozen=True, eq=False)
class Constant(Body):
    key = "value"

    value: Value
    text: str

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        return cls(literals.value(node), node.text)

    def check(self, linking: Linking) -> Iterator[Ending]:
        yield Ending(constant(self.value), self.text)

    def trace(self, tracing: Tracing) -> Value:
        return self.value

    def compile(self, coding: Coding) -> Iterator[str]:
        yield coding.result(coding.held(self.value))

    def bounds(self, bounding: Bounding) -> Span:
        return frozenset([self.value])

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return canonical_constant(self.value)

    def describe(self, words: Words) -> Iterator[Line]:
        shown = plain(self.text) if isinstance(self.value, Fraction) else say_value(self.value, words.rule)
        yield Line(join(["=", shown], " ", " "))

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        return Account((self.text,) if "/" in self.text and isinstance(self.value, Fraction) else ())
