"""What a kind of rule does, and what the rest of the engine hands it for each of those jobs.

A kind works only through these, so it depends on no evaluator and no renderer, and they know no kind.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple, Protocol, Self

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import Place, Problem
from ...core.spans import Span
from ...core.text import Text
from ...core.values import Type, Value
from .. import literals
from ..definitions import Formula, Layer, Named, Origin
from ..expressions import Expression

OTHERWISE = Text("その他", "otherwise")


class Body(ABC):
    """The way that a rule, a table row or a case comes to its value."""

    key: ClassVar[str]
    """What it is written under in a rule file."""
    is_placeholder: ClassVar[bool] = False

    @classmethod
    @abstractmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        """From what stands under its key, which has passed the schema. Raises RuleError."""

    @abstractmethod
    def check(self, linking: Linking) -> Iterable[Ending]:
        """Have each of its formulas checked, and give every value that it can end in. Raises Fault."""

    @abstractmethod
    def trace(self, tracing: Tracing) -> Value:
        """Its value in one row. This is the reference that `compile` is held to."""

    @abstractmethod
    def compile(self, coding: Coding) -> Iterable[str]:
        """Lines of Python, every path through which ends in `coding.result` or `coding.stop`."""

    @abstractmethod
    def bounds(self, bounding: Bounding) -> Span:
        """Everything that it could come to. Too much is allowed, and too little is not."""

    @abstractmethod
    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        """Equal for two bodies that differ only in how they are written."""

    @abstractmethod
    def describe(self, words: Words) -> Iterable[Line]:
        """What it says, whatever the inputs."""

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        """How it came to one value, given the mark that `trace` left."""
        return Account()

    def bands(self, mark: Hashable, words: Words) -> Iterable[Option] | None:
        """Its options as a form lists them, or None for a kind that a form does not list."""
        return None

    def branches(self) -> tuple[Branch, ...]:
        return ()

    def ways(self) -> Iterable[Way]:
        """The ways that it can go. A pack's cases should reach each."""
        return ()

    def limits(self) -> Iterable[Limit]:
        """The figures at which its outcome jumps."""
        return ()

    def fatal_faults(self) -> Iterable[Problem]:
        """Faults that would make a figure silently wrong, and so stop a pack from loading."""
        return ()

    def lint(self, linting: Linting) -> Iterable[Problem]:
        return ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Branch:
    """A part of a body that holds a body in turn: a row of a table, or a case."""

    outcome: Body
    origin: Origin
    when: Formula | None = None
    """For a case, its condition."""
    label: Text | None = None
    note: Text | None = None
    displaced: Branch | None = None


def bodies_in(body: Body | None) -> Iterator[Body]:
    """A body, and every body nested in it."""
    if body is not None:
        yield body
        for branch in body.branches():
            yield from bodies_in(branch.outcome)


class Ending(NamedTuple):
    expression: Expression
    text: str
    """As written, for an error to quote."""


class Way(NamedTuple):
    mark: Hashable
    origin: Origin
    what: Text


class Limit(NamedTuple):
    of: Formula
    at: Fraction
    goes_up: bool
    """Whether a value exactly at the limit goes with those above it."""


class Line(NamedTuple):
    """A line of a description. With a branch, it is the condition under which that branch is taken."""

    text: Text
    branch: Branch | None = None


class Account(NamedTuple):
    equation: tuple[str, ...] = ()
    """The forms that lead up to the value: in symbols, then in numbers."""
    remark: tuple[str, Text] | None = None
    """The way that it went: a word for programs, and a sentence."""


class Option(NamedTuple):
    condition: Text
    outcome: Text
    applied: bool


class Reader(Protocol):
    layer: Layer

    def formula(self, node: Node) -> Formula: ...

    def body(self, holder: Node) -> Body:
        """The body that a row or a case states."""


def branch_parts(node: Node, reader: Reader) -> dict[str, Any]:
    """What every branch states, besides its outcome."""
    words = literals.stated(node, {"label": literals.text, "note": literals.text})
    return {"origin": literals.origin(node, reader.layer), **words}


class Linking(Protocol):
    place: Place
    """Where a fault that is raised now will be reported."""

    def formula(self, formula: Formula, wanted: Type | None = None) -> Expression: ...

    def key(self, formula: Formula, wanted: Type | None = None, words: Iterable[Value] = ()) -> Expression:
        """A formula that is to be held against limits, or against some `words`."""


class Tracing(Protocol):
    def values(self, *formulas: Formula) -> tuple[Value, ...]:
        """Does not return if one has no value. Ask for them together, so that all that they lack is reported."""

    def went(self, mark: Hashable) -> None:
        """Record which of its ways the body took."""

    def follow(self, branch: Branch) -> Value:
        """Record that a branch was taken, and give its value."""

    def failure(self, code: str, reason: Text) -> Exception:
        """To raise where the inputs lead to no value."""

    def refusal(self, message: Text) -> Exception:
        """To raise with a message of the rule's own."""


class Coding(Protocol):
    """No text from a rule file may enter the code except through these."""

    stop: str
    """A statement that hands over to the traced evaluator, which says what is wrong."""

    def formula(self, formula: Formula) -> str: ...
    def held(self, value: object) -> str: ...
    def variable(self) -> str: ...

    def result(self, code: str) -> str:
        """A statement that ends the rule with this value."""


class Bounding(Protocol):
    def span(self, formula: Formula) -> Span: ...


class Words(Protocol):
    """In the reader's language."""

    @property
    def rule(self) -> Named: ...

    def symbols(self, formula: Formula) -> str: ...

    def subject(self, formula: Formula) -> Named | None:
        """The rule, input or dimension that a formula is, if it is no more than that."""

    def value(self, formula: Formula) -> Value | None:
        """None where it was not worked out."""


class WorkedWords(Words, Protocol):
    def numbers(self, formula: Formula) -> str:
        """The formula with its numbers put in."""

    def result(self, formula: Formula) -> str: ...

    def worked(self, formula: Formula) -> str:
        """`min(x) = min(1, 2) = 1`"""


class Linting(Protocol):
    @property
    def place(self) -> Place: ...

    def expression(self, formula: Formula) -> Expression: ...
    def subject(self, formula: Formula) -> Named | None: ...
