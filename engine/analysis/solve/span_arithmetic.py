"""Arithmetic on what a figure could be. A result may hold values that cannot occur, but never lacks one that can."""

from __future__ import annotations

import ast
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import reduce
from math import inf
from typing import Any

from ...core.numbers import Fraction
from ...core.spans import ANYTHING, EITHER, NOTHING, End, Range, Span, as_range, combinations, union
from ...core.values import Value
from ...evaluate import functions
from ...evaluate.traced_formula import OPERATORS

_ZERO, _ONE = Fraction(0), Fraction(1)
_RISING = ("sum", "mean", "sqrt", "floor", "ceil", "exp", "ln", "log10")
"""Functions that never fall as an argument rises."""


def _exactly(compute: Callable[..., Value], cases: list[tuple[Value, ...]]) -> Span:
    found = set()
    for values in cases:
        with suppress(ArithmeticError):
            found.add(compute(*values))
    return frozenset(found)


def operated(op: type[ast.AST], *spans: Span) -> Span:
    if (cases := combinations(spans)) is not None:
        return _exactly(OPERATORS[op], cases)
    left, right = as_range(spans[0]), as_range(spans[-1])
    if op is ast.USub:
        return Range(-left.high, -left.low)
    if op is ast.Add:
        return Range(left.low + right.low, left.high + right.high)
    if op is ast.Sub:
        return Range(left.low - right.high, left.high - right.low)
    if op is ast.Mult:
        return _times(left, right)
    if op is ast.Div:
        return _times(left, _reciprocal(right))
    if op is ast.Pow:
        return Range(_ZERO) if left.low >= 0 else ANYTHING
    if op in (ast.Lt, ast.LtE, ast.Gt, ast.GtE):
        return frozenset([OPERATORS[op](left.low, right.high), OPERATORS[op](left.high, right.low)])
    return EITHER


def _times(left: Range, right: Range) -> Range:
    corners = [one * other if one and other else _ZERO for one in left for other in right]
    return Range(min(corners), max(corners))


def _reciprocal(span: Range) -> Range:
    def flipped(end: End, at_zero: float) -> End:
        return _ZERO if isinstance(end, float) else _ONE / end if end else at_zero

    return ANYTHING if span.low < 0 < span.high else Range(flipped(span.high, -inf), flipped(span.low, inf))


def called(name: str, spans: Sequence[Span]) -> Span:
    if (cases := combinations(spans)) is not None:
        return _exactly(functions.FUNCTIONS[name], cases)
    ranges = [as_range(span) for span in spans]
    if name in ("min", "max"):
        pick: Callable[..., End] = min if name == "min" else max
        return Range(pick(it.low for it in ranges), pick(it.high for it in ranges))
    if name == "clamp":
        return called("min", [called("max", spans[:2]), spans[2]])
    if name == "product":
        return reduce(_times, ranges)
    if name == "abs":
        return Range(max(ranges[0].low, -ranges[0].high, _ZERO), max(-ranges[0].low, ranges[0].high))
    if name in _RISING or (name == "round" and ranges[1].low == ranges[1].high):
        return rising(functions.FUNCTIONS[name], *ranges)
    return EITHER if name in ("starts_with", "contains", "written_as") else ANYTHING


def rising(compute: Callable[..., Any], *ranges: Range) -> Range:
    def at(ends: Sequence[End], otherwise: float) -> End:
        try:
            found: End = otherwise if any(isinstance(end, float) for end in ends) else compute(*ends)
        except ArithmeticError:
            return otherwise
        return found

    return Range(at([it.low for it in ranges], -inf), at([it.high for it in ranges], inf))


def aggregated(name: str, term: Span) -> Span:
    """Over any number of rows, each of which could be anything in `term`."""
    if name in ("min", "max", "only"):
        return term
    if name in ("any", "all"):
        return union([term, frozenset([name == "all"])])
    low, high = as_range(term) if term else (_ZERO, _ZERO)
    if name == "mean":
        return Range(low, high) if term else NOTHING
    if name == "sum":
        return Range(_ZERO if low >= 0 else -inf, _ZERO if high <= 0 else inf)
    if name == "product":
        return Range(_ZERO, _ONE if high <= 1 else inf) if low >= 0 else ANYTHING
    return Range(_ZERO)
