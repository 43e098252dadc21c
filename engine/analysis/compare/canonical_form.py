"""What a definition means, with its spelling taken out, so that two can be compared.

Labels, notes, sources, the digits of a number, the order of table rows and the order of the terms
of a sum or a product make no difference.
"""

from __future__ import annotations

import ast
from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import product

from ...core.numbers import Fraction
from ...language.definitions import Formula, Input
from ...language.expressions import Aggregate, At, KeyOf, Present, Read
from ...language.kinds.bodies import Body, Cases, Constant, Interpolation, Refusal
from ...language.program import Linked
from ...language.statements import Check, Rule

Meaning = dict[str, Hashable]
"""By aspect."""

_MIRRORED: dict[type[ast.cmpop], type[ast.cmpop]] = {ast.Gt: ast.Lt, ast.GtE: ast.LtE}
_SYMMETRIC = ("min", "max", "sum", "mean", "product")


def input_meaning(declared: Input) -> Meaning:
    return {
        "type": (declared.kind, declared.unit),
        "range": declared.bounds,
        "choices": frozenset(choice.value for choice in declared.choices),
        "default": declared.default and declared.default.value,
        "required": declared.required and ast.dump(declared.required.tree),
    }


def statement_meaning(linked: Linked[Rule] | Linked[Check]) -> Meaning:
    it = linked.definition
    shared = {"dimensions": (frozenset(linked.dims), it.rows), "when": it.when and _body(it.when, linked)}
    if isinstance(it, Check):
        return {**shared, "calculation": _body(it.require, linked), "severity": it.severity}
    calculation = None if it.body is None else _body(it.body, linked)
    return {**shared, "calculation": calculation, "rounding": it.rounding, "given": it.given, "unit": it.unit}


def _body(body: Body, linked: Linked[Rule] | Linked[Check]) -> Hashable:
    if isinstance(body, Constant):
        return _constant(body.value)
    if isinstance(body, Formula):
        return _tree(linked.expressions[body].tree)
    if isinstance(body, Refusal):
        return "refuse"
    if isinstance(body, Interpolation):
        return "interpolate", _body(body.of, linked), tuple((point.x, point.y) for point in body.points)
    if isinstance(body, Cases):
        return "cases", tuple((it.when and _body(it.when, linked), _body(it.outcome, linked)) for it in body.branches)
    rows = frozenset(
        (cell, _body(row.outcome, linked))
        for row in body.rows
        for cell in product(*(it if isinstance(it, frozenset) else [it] for it in row.conditions))
    )
    return "table", tuple(_body(key, linked) for key in body.of), rows


def _constant(value: object) -> Hashable:
    # True equals 1 in Python, so the type goes in too.
    return type(value).__name__, frozenset(value) if isinstance(value, tuple) else value


def _unordered(parts: Iterator[Hashable]) -> Hashable:
    return frozenset(Counter(parts).items())


def _terms(node: ast.expr, op: type[ast.operator]) -> Iterator[Hashable]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, op):
        yield from _terms(node.left, op)
        yield from _terms(node.right, op)
    else:
        yield _tree(node)


def _tree(node: ast.expr | None) -> Hashable:
    match node:
        case ast.Constant(value):
            return _constant(value)
        case ast.BinOp(ast.Constant(Fraction() as top), ast.Div(), ast.Constant(Fraction() as bottom)):
            return _constant(top / bottom) if bottom else "undefined"
        case ast.UnaryOp(ast.USub(), ast.Constant(Fraction() as value)):
            return _constant(-value)
        case ast.BinOp(_, ast.Add() | ast.Mult() as op, _):
            return type(op).__name__, _unordered(_terms(node, type(op)))
        case ast.Compare(left, [ast.Gt() | ast.GtE() as comparison], [right]):
            return _MIRRORED[type(comparison)].__name__, _tree(right), _tree(left)
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            return type(sign).__name__, _tree(left), _tree(right)
        case ast.UnaryOp(unary, operand):
            return type(unary).__name__, _tree(operand)
        case ast.BoolOp(junction, values):
            return type(junction).__name__, _unordered(map(_tree, values))
        case ast.IfExp(test, body, orelse):
            return "cases", ((_tree(test), _tree(body)), (None, _tree(orelse)))
        case ast.Call(ast.Name(function), arguments):
            return function, _unordered(map(_tree, arguments)) if function in _SYMMETRIC else tuple(
                map(_tree, arguments)
            )
        case Read(ref) | Present(ref):
            return type(node).__name__, ref
        case KeyOf(dimension):
            return KeyOf, dimension
        case At(target, keys, default):
            return At, target.ref, frozenset((dim, _tree(key)) for dim, key in keys.items()), _tree(default)
        case Aggregate(function, term, _, over, where, default, running):
            return Aggregate, function, _tree(term), frozenset(over), _tree(where), _tree(default), running
    return None
