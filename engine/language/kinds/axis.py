"""One variable of an interpolation: its points, and what happens beyond them. Any such kind is built from these."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple, Self

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import Problem
from ...core.spans import ANYTHING, Span, as_range, union
from ...core.text import Text, excerpt, plain, sentences
from .. import literals
from ..definitions import Formula, Origin
from ..phrases import figure
from ..type_rules import Fault
from .protocol import Bounding, Coding, Linking, Reader, Tracing, Way, Words, WorkedWords

Beyond = Literal["flat", "extend", "refuse"]
_BEYOND: dict[Beyond, Text] = {
    "flat": Text("一定", "flat"),
    "extend": Text("直線を延長", "extended"),
    "refuse": Text("算定しない", "refused"),
}


class Term(NamedTuple):
    """A coordinate: a number with its digits as written, or a formula."""

    text: str
    source: Fraction | Formula

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        value = literals.value(node)
        return cls(node.text, value if isinstance(value, Fraction) else reader.formula(node))

    def check(self, linking: Linking) -> None:
        try:
            if isinstance(self.source, Formula):
                linking.formula(self.source, "number")
        except Fault as fault:
            if fault.code != "unknown-name":
                raise
            text = excerpt(self.text)
            neither = Text(
                f"「{text}」は数値としても式としても読めません。", f'"{text}" is neither a number nor a formula.'
            )
            raise Fault("not-a-number", sentences(neither, fault.message)) from None

    def code(self, coding: Coding) -> str:
        return coding.formula(self.source) if isinstance(self.source, Formula) else coding.held(self.source)

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return form_of(self.source) if isinstance(self.source, Formula) else self.source

    def symbols(self, words: Words) -> str:
        return words.symbols(self.source) if isinstance(self.source, Formula) else self.text

    def numbers(self, words: WorkedWords) -> str:
        return words.result(self.source) if isinstance(self.source, Formula) else self.text


def values_of(terms: Sequence[Term], tracing: Tracing) -> list[Fraction]:
    worked = iter(tracing.values(*(term.source for term in terms if isinstance(term.source, Formula))))
    values = [next(worked) if isinstance(term.source, Formula) else term.source for term in terms]
    return [value for value in values if isinstance(value, Fraction)]


class Position(NamedTuple):
    """Where a value lies among the points."""

    segment: int
    """0 at or before the first point, the number of points at or after the last, else the index of the point after."""
    weights: dict[int, Fraction]
    """The share of each point that takes part, by its index. Past an end that is extended, one is negative."""


class OffTheAxis(ValueError):
    def __init__(self, code: str, reason: Text) -> None:
        self.code = code
        self.reason = reason


@dataclass(frozen=True, eq=False)
class Axis:
    of: Formula
    knots: tuple[Term, ...]
    beyond: tuple[Beyond, Beyond]
    """Below the first point, and above the last."""
    origin: Origin

    @classmethod
    def read(cls, of: Node, knots: Sequence[Node], holder: Node, reader: Reader) -> Self:
        stated = holder.get("beyond", "flat")
        ends = (
            (stated.get("below", "flat"), stated.get("above", "flat")) if isinstance(stated, dict) else (stated, stated)
        )
        terms = tuple(Term.read(knot, reader) for knot in knots)
        return cls(reader.formula(of), terms, ends, literals.origin(holder, reader.layer))

    def check(self, linking: Linking) -> None:
        linking.key(self.of, "number")
        for knot in self.knots:
            knot.check(linking)

    def position(self, x: Fraction, *knots: Fraction) -> Position:
        """Raises OffTheAxis."""
        if any(after <= before for before, after in pairwise(knots)):
            raise OffTheAxis("unordered-points", Text("補間の点が小さい順になりません", "its points do not increase"))
        count = len(knots)
        segment = 0 if x <= knots[0] else next((index for index, knot in enumerate(knots) if x < knot), count)
        if segment in (0, count):
            end, beyond = (count - 1, self.beyond[1]) if segment else (0, self.beyond[0])
            if x == knots[end] or beyond == "flat":
                return Position(segment, {end: Fraction(1)})
            if beyond == "refuse":
                value, low, high = map(figure, (x, knots[0], knots[-1]))
                reason = Text(
                    f"{value} は補間の範囲（{low}〜{high}）の外です", f"{value} is beyond its points, {low} to {high}"
                )
                raise OffTheAxis("beyond-points", reason)
        after = min(max(segment, 1), count - 1)
        share = (x - knots[after - 1]) / (knots[after] - knots[after - 1])
        return Position(segment, {after - 1: 1 - share, after: share})

    def trace(self, tracing: Tracing) -> Position:
        try:
            return self.position(*values_of([Term(self.of.text, self.of), *self.knots], tracing))
        except OffTheAxis as error:
            raise tracing.failure(error.code, error.reason) from None

    def worked_position(self, words: Words) -> Position:
        """Where the value lay, in a step that has been traced."""
        sources = [self.of, *(knot.source for knot in self.knots)]
        values = [words.value(source) if isinstance(source, Formula) else source for source in sources]
        return self.position(*(value for value in values if isinstance(value, Fraction)))

    def code(self, coding: Coding) -> str:
        """An expression for the position."""
        knots = ", ".join(knot.code(coding) for knot in self.knots)
        return f"{coding.held(self)}.position({coding.formula(self.of)}, {knots})"

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        return form_of(self.of), tuple(knot.canonical(form_of) for knot in self.knots), self.beyond

    def ways(self) -> Iterator[Way]:
        """A way is marked by the axis and a segment. An end that is refused has no value to reach."""
        first, last = self.knots[0].text, self.knots[-1].text
        between = [(start.text, end.text) for start, end in pairwise(self.knots)]
        stretches = [
            None if self.beyond[0] == "refuse" else Text(f"{first} 以下", f"at or below {first}"),
            *(Text(f"{start} と {end} の間", f"between {start} and {end}") for start, end in between),
            None if self.beyond[1] == "refuse" else Text(f"{last} 以上", f"at or above {last}"),
        ]
        return (Way((self, segment), self.origin, what) for segment, what in enumerate(stretches) if what)

    def say_ends(self) -> Text:
        below, above = (_BEYOND[end] for end in self.beyond)
        if below == above:
            return Text("両端の外は{both}", "{both} beyond the ends").fill(both=below)
        return Text("下端の外は{below}、上端の外は{above}", "{below} below, {above} above").fill(
            below=below, above=above
        )

    def say_stretch(self, segment: int, words: WorkedWords) -> Text:
        if 0 < segment < len(self.knots):
            start, end = (knot.numbers(words) for knot in self.knots[segment - 1 : segment + 1])
            stretch = Text(f"{start} と {end} の間で直線補間", f"a line between {start} and {end}")
        else:
            side = -1 if segment else 0
            band = f"{words.symbols(self.of)} {'≥' if segment else '≤'} {self.knots[side].numbers(words)}"
            ending = Text("{band} で{beyond}", "{beyond} for {band}").fill(band=band, beyond=_BEYOND[self.beyond[side]])
            stretch = Text("端の点", "the end point") if self.beyond[side] == "refuse" else ending
        return Text("{stretch}（{x}）", "{stretch} ({x})").fill(stretch=stretch, x=words.worked(self.of))

    def say_beyond(self, side: int, last_value: str) -> Text:
        return plain(last_value) if self.beyond[side] == "flat" else _BEYOND[self.beyond[side]]

    def fatal_faults(self) -> Iterator[Problem]:
        fixed = [(knot.source, knot.text) for knot in self.knots if isinstance(knot.source, Fraction)]
        if text := next((text for (before, _), (after, text) in pairwise(fixed) if after <= before), None):
            message = Text(
                f"点 {text} の順序が違います。x の小さい順に並べてください。",
                f"The point at {text} is out of order. List the points by increasing x.",
            )
            yield Problem("unordered-points", message, self.origin.place)


def hull(values: Sequence[Term], axes: Sequence[Axis], bounding: Bounding) -> Span:
    """What an interpolation of these values could come to, wherever along its axes it falls."""
    spans = [bounding.span(it.source) if isinstance(it.source, Formula) else frozenset([it.source]) for it in values]
    for axis in axes:
        bounding.span(axis.of)
        for knot in (knot.source for knot in axis.knots if isinstance(knot.source, Formula)):
            # Asked for, so that an input that is missing under one is found and counted as open.
            bounding.span(knot)
    return ANYTHING if any("extend" in axis.beyond for axis in axes) else as_range(union(spans))


def weighted(weights: dict[int, Fraction], values: Sequence[Callable[[], Fraction]]) -> Fraction:
    """For compiled code. Only the values that take part are worked out."""
    return sum((share * values[index]() for index, share in weights.items()), Fraction(0))


def bracketed(text: str) -> str:
    """In brackets unless it is one number or one name."""
    bare = text.replace(".", "").isalnum() or (text.startswith("[") and text.find("]") == len(text) - 1)
    return text if bare else f"({text})"
