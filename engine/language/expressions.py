"""A checked formula: still a Python syntax tree, with the nodes below in place of names and aggregates."""

from __future__ import annotations

import ast
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

from ..core.values import Type, Value, type_of

Dims: TypeAlias = tuple[str, ...]


class Ref(NamedTuple):
    """A name in one of the namespaces."""

    kind: Literal["rule", "input", "table", "dimension"]
    name: str


class RowSource(NamedTuple):
    """The rows of a table, rule or dimension, seen along some of their dimensions."""

    owner: Ref
    owner_dims: Dims
    dims: Dims


@dataclass(frozen=True, eq=False)
class Rows:
    """A set of keys: the union of some joins. Equal sets are one object within a program."""

    dims: Dims
    joins: tuple[tuple[RowSource, ...], ...]
    fixed_by_tables: bool
    """Its keys follow from those of the input tables alone, whatever their values."""


@dataclass(eq=False)
class Read(ast.expr):
    """The value of a rule or an input in the current row."""

    ref: Ref
    dims: Dims
    is_approximate: bool = False


@dataclass(eq=False)
class Adjusted(ast.expr):
    """A value made fit for comparing. The rule file does not write this, and nothing prints it."""

    operand: ast.expr
    adjust: Callable[[Any], Any]


def as_written(node: ast.expr) -> ast.expr:
    return as_written(node.operand) if isinstance(node, Adjusted) else node


@dataclass(eq=False)
class KeyOf(ast.expr):
    """The current row's key along a dimension."""

    dimension: str


@dataclass(eq=False)
class Present(ast.expr):
    """`given(input)`, `given(table)` or `applies(rule)`."""

    ref: Ref
    dims: Dims
    required: bool = False
    """Absence is a missing input, not false."""


@dataclass(eq=False)
class At(ast.expr):
    """The value of a rule or an input in another row."""

    target: Read
    keys: dict[str, ast.expr]
    default: ast.expr | None


@dataclass(eq=False)
class Aggregate(ast.expr):
    function: str
    term: ast.expr
    rows: Rows
    over: Dims
    where: ast.expr | None
    default: ast.expr | None
    running: Literal["onward", "up_to"] | None
    """Only the rows from the current one on, or up to it, along the single dimension in `over`."""

    @property
    def fixed(self) -> Dims:
        """The dimensions that pick the group of rows."""
        return tuple(dim for dim in self.rows.dims if dim not in self.over)


_LEAVES = (Read, KeyOf, Present, ast.Constant)


def operands(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, _LEAVES):
        return []
    if isinstance(node, Aggregate):
        return [part for part in (node.term, node.where, node.default) if part is not None]
    if isinstance(node, At):
        return [part for part in (node.target, *node.keys.values(), node.default) if part is not None]
    if isinstance(node, Adjusted):
        return [node.operand]
    if isinstance(node, ast.Call):
        return node.args
    if isinstance(node, ast.BinOp):
        return [node.left, node.right]
    if isinstance(node, ast.Compare):
        return [node.left, *node.comparators]
    return [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]


def nodes_in(node: ast.expr) -> Iterator[ast.expr]:
    """A checked tree's nodes, in reading order."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += operands(node)[::-1]


class Expression(NamedTuple):
    tree: ast.expr
    type: Type
    dims: Dims = ()
    sources: tuple[RowSource, ...] = ()
    choices: frozenset[Value] | None = None
    """Every value that it can take, where that is known."""


def constant(value: Value) -> Expression:
    held: Any = value
    return Expression(ast.Constant(held), type_of(value), choices=frozenset([value]))


def is_constant(expression: Expression, value: bool) -> bool:
    return isinstance(expression.tree, ast.Constant) and expression.tree.value is value


def canonical_constant(value: object) -> Hashable:
    # True equals 1 in Python, so the type goes in too.
    return type(value).__name__, frozenset(value) if isinstance(value, tuple) else value


def refs_in(tree: ast.expr) -> Iterator[Ref]:
    """The rules, inputs and tables that a tree reads or looks for."""
    return (node.ref for node in nodes_in(tree) if isinstance(node, Read | Present))
