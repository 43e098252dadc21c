"""What is done to a value before it is compared, so that two which a reader would call equal are equal."""

from __future__ import annotations

import ast
from collections.abc import Iterable
from functools import lru_cache

from ...core.characters import narrowed
from ...core.numbers import Fraction
from ...core.settling import settled
from ...core.spellings import Spellings
from ...core.values import Value
from ..expressions import Adjusted, Aggregate, Expression, Read, nodes_in
from .signatures import IRRATIONAL


def is_approximate(tree: ast.expr) -> bool:
    """Whether a root, a logarithm or an angle goes into it."""
    return any(map(_approximates, nodes_in(tree)))


def _approximates(node: ast.expr) -> bool:
    match node:
        case ast.BinOp(_, ast.Pow(), ast.Constant(Fraction() as exponent)):
            return exponent.denominator != 1
        case ast.BinOp(_, ast.Pow(), _):
            return True
        case ast.Call(ast.Name(function)) | Aggregate(function):
            return function in IRRATIONAL
    return isinstance(node, Read) and node.is_approximate


def for_comparing(found: Expression, words: Iterable[Value] = ()) -> Expression:
    """A figure is settled. Free text is matched to the `words` that it is held against, as a choice would be."""
    if found.type == "number" and is_approximate(found.tree):
        return found._replace(tree=Adjusted(found.tree, settled))
    if found.type != "text" or found.choices is not None:
        return found
    known = {word: word for word in words if isinstance(word, str)}
    if not known:
        return in_plain_width(found)
    spellings = Spellings(known)

    @lru_cache(maxsize=1000)
    def as_known(text: str) -> str:
        meant = spellings.fits(text)
        return meant[0] if len(meant) == 1 else text

    return found._replace(tree=Adjusted(found.tree, as_known))


def in_plain_width(text: Expression) -> Expression:
    return text._replace(tree=Adjusted(text.tree, narrowed))
