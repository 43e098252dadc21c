"""`refuse` and `expects`: outcomes for which there is no figure."""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Self

from ...core.document import Node
from ...core.spans import NOTHING, Span
from ...core.text import Text
from ...core.values import Type, Value
from .. import literals
from ..definitions import Formula
from ..expressions import Expression
from .protocol import Body, Bounding, Coding, Ending, Line, Linking, Reader, Tracing, Words


@dataclass(frozen=True, eq=False)
class Refusal(Body):
    key = "refuse"

    message: Text

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        return cls(literals.text(node))

    def check(self, linking: Linking) -> Iterable[Ending]:
        return ()

    def trace(self, tracing: Tracing) -> Value:
        raise tracing.refusal(self.message)

    def compile(self, coding: Coding) -> Iterator[str]:
        yield coding.stop

    def bounds(self, bounding: Bounding) -> Span:
        return NOTHING

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return Refusal.key

    def describe(self, words: Words) -> Iterator[Line]:
        yield Line(Text("算定しない: {reason}", "No figure: {reason}").fill(reason=self.message))


@dataclass(frozen=True, eq=False)
class Placeholder(Refusal):
    """A rule that a shared pack leaves for the packs that use it to supply."""

    key = "expects"
    is_placeholder = True

    expected: Type

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        message = Text(
            "この規則は、このパックを使う側のパックが replace で定めます。",
            'A pack that uses this one supplies this rule, under "replace".',
        )
        return cls(message, node.value)

    def check(self, linking: Linking) -> Iterator[Ending]:
        yield Ending(Expression(ast.expr(), self.expected), self.key)
