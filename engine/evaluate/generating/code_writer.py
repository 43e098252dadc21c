"""The code of formulas, rules and checks, apart from how rows are found and where values are kept.

No text from a rule file enters the source except through `repr`: rules are numbered, and constants are
passed in by name. Every function takes `m`, the memory of one assessment.
"""

from __future__ import annotations

import ast
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any, Generic, TypeVar

from ...core.numbers import Fraction, round_to
from ...language.definitions import Formula
from ...language.expressions import Adjusted, Aggregate, At, Dims, KeyOf, Present, Read, Ref
from ...language.program import Linked, Program
from ...language.statements import Check, Rounding, Rule
from .. import functions
from .runtime import UNEXPLAINED, if_known, or_else, stop

R = TypeVar("R")
"""How a writer holds the current row."""

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.USub: "-",
    ast.Not: "not ",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.In: "in",
    ast.NotIn: "not in",
}


def indented(lines: Iterable[str]) -> list[str]:
    return [f" {line}" for line in lines]


class CodeWriter(ABC, Generic[R]):
    def __init__(self, program: Program) -> None:
        self.program = program
        self.namespace: dict[str, Any] = {"__builtins__": {}}
        self._names: dict[int, str] = {}
        self.stop = f"{self.held(stop)}()"

    def held(self, value: object) -> str:
        """The name under which the code finds an object."""
        if type(value) in (bool, str):
            return repr(value)
        name = self._names.setdefault(id(value), f"c{len(self._names)}")
        self.namespace[name] = value
        return name

    def define(self, lines: Iterable[str]) -> None:
        exec(compile("\n".join(lines), "<rules>", "exec"), self.namespace)

    @abstractmethod
    def read(self, ref: Ref, dims: Dims, row: R) -> str: ...

    @abstractmethod
    def present(self, ref: Ref, dims: Dims, row: R) -> str: ...

    @abstractmethod
    def key_of(self, dimension: str, row: R) -> str: ...

    @abstractmethod
    def at(self, node: At, row: R) -> str: ...

    @abstractmethod
    def aggregate(self, node: Aggregate, row: R) -> str: ...

    def operation(self, template: str, *operands: str) -> str:
        """Code that needs every operand, and nothing else."""
        return template.format(*operands)

    def either(self, deciding: bool, operands: Iterable[str]) -> str:
        """`or` where True decides, and `and` where False does."""
        return "(" + ((" or " if deciding else " and ").join(operands) or repr(not deciding)) + ")"

    def choice(self, node: ast.IfExp, row: R) -> str:
        body, test, orelse = (self.expression(part, row) for part in (node.body, node.test, node.orelse))
        return f"({body} if {test} else {orelse})"

    def call(self, function: object, *operands: str) -> str:
        return self.operation(f"{self.held(function)}({', '.join(['{}'] * len(operands))})", *operands)

    def formula(self, owner: Linked[Any], formula: Formula, row: R) -> str:
        expression = owner.expressions[formula]
        code = self.expression(expression.tree, row)
        return self.call(functions.bounded, code) if expression.type == "number" and owner.checks_size else code

    def expression(self, node: ast.expr, row: R) -> str:
        def code(part: ast.expr) -> str:
            return self.expression(part, row)

        match node:
            case ast.Constant(value):
                return self.held(value)
            case Read(ref, dims):
                return self.read(ref, dims, row)
            case Adjusted(operand, adjust):
                return self.call(adjust, code(operand))
            case KeyOf(dimension):
                return self.key_of(dimension, row)
            case Present(ref, dims, required):
                present = self.present(ref, dims, row)
                return self.either(True, [present, self.stop]) if required else present
            case ast.BinOp(left, ast.Pow(), ast.Constant(2)):
                return self.call(functions.square, code(left))
            case ast.BinOp(left, ast.Pow(), right):
                return self.call(functions.power, code(left), code(right))
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
                return self.operation(f"({{}} {_SIGNS[type(op)]} {{}})", code(left), code(right))
            case ast.UnaryOp(op, operand):
                return self.operation(f"({_SIGNS[type(op)]}{{}})", code(operand))
            case ast.BoolOp(op, values):
                return self.either(isinstance(op, ast.Or), map(code, values))
            case ast.IfExp():
                return self.choice(node, row)
            case ast.Call(ast.Name(function), arguments):
                return self.call(functions.FUNCTIONS[function], *map(code, arguments))
            case At():
                return self.at(node, row)
        assert isinstance(node, Aggregate)
        return self.aggregate(node, row)

    def reduced(self, node: Aggregate, values: str, row: R, function: str | None = None) -> str:
        """An aggregate of a list that may be empty."""
        reduce = self.held(functions.AGGREGATES[function or node.function])
        if node.default is None:
            return f"{reduce}({values})"
        return f"{self.held(or_else)}({reduce}, {values}, lambda: {self.expression(node.default, row)})"

    def applies(self, rule: Linked[Rule], row: R) -> str:
        """Whether a rule's figure is given, or its `when` holds."""
        if rule.definition.when is None:
            return self.held(True)
        given = [self.present(ref, dims, row) for ref, dims in self._given(rule)]
        return self.either(True, [*given, self.formula(rule, rule.definition.when, row)])

    def rule_lines(self, rule: Linked[Rule], row: R, memo: str) -> Iterator[str]:
        """The body of a function that computes a rule, and keeps its value in `memo`."""
        definition = rule.definition
        for ref, dims in self._given(rule):
            present = self.present(ref, dims, row)
            yield f"if {present}: v = {memo} = {self.read(ref, dims, row)}; return v"
            if present == "True":
                return
        if definition.when:
            yield f"if not {self.formula(rule, definition.when, row)}: {self.stop}"
        if definition.body is not None:
            yield from definition.body.compile(_Coding(self, rule, row, memo))
        yield self.stop

    def _given(self, rule: Linked[Rule]) -> list[tuple[Ref, Dims]]:
        return [(Ref("input", name), self.program.declarations.dims(name)) for name in rule.definition.given]

    def fails(self, check: Linked[Check], row: R) -> str:
        def conditions() -> Iterator[str]:
            if check.definition.when:
                yield self.formula(check, check.definition.when, row)
            yield self.operation("(not {})", self.formula(check, check.definition.require, row))

        return self.either(False, conditions())

    def check_lines(self, check: Linked[Check], fails: str, row: R, key: str) -> list[str]:
        """Where it fails, (check, key, quoted values) is added to `failed`."""
        fields = (self.formula(check, field, row) for field in check.definition.fields.values())
        if check.definition.severity != "error":
            fields = (f"{self.held(if_known)}(lambda: {code})" for code in fields)
        quoted = "".join(f"{code}, " for code in fields)
        return self.attempted(check, [f"if {fails}: failed.append(({self.held(check)}, {key}, ({quoted})))"])

    def attempted(self, check: Linked[Check], lines: list[str]) -> list[str]:
        """A check that only advises makes no input necessary. Where it cannot be made, it is added to `unmade`."""
        if check.definition.severity == "error":
            return lines
        return ["try:", *indented(lines), f"except {self.held(UNEXPLAINED)}: unmade[{self.held(check)}] = None"]


class _Coding(Generic[R]):
    """The function of one rule, as its kind sees the writer."""

    def __init__(self, writer: CodeWriter[R], rule: Linked[Rule], row: R, memo: str) -> None:
        self._writer = writer
        self._rule = rule
        self._row = row
        self._memo = memo
        self._variables = count()
        self.stop = writer.stop

    def held(self, value: object) -> str:
        return self._writer.held(value)

    def formula(self, formula: Formula) -> str:
        return self._writer.formula(self._rule, formula, self._row)

    def variable(self) -> str:
        return f"x{next(self._variables)}"

    def result(self, code: str) -> str:
        rounding, constant = self._rule.definition.rounding, self._writer.namespace.get(code)
        if rounding and isinstance(constant, Fraction):
            code = self.held(rounding.apply(constant))
        elif rounding:
            return f"v = {code}; v = {self._memo} = {self._rounded(rounding)}; return v"
        return f"v = {self._memo} = {code}; return v"

    def _rounded(self, rounding: Rounding) -> str:
        places = rounding.places
        if places is None or rounding.step * 10**places != 1:
            return f"{self.held(rounding)}.apply(v)"
        scale, rounded = 10**places, f"{self.held(round_to)}(v, {places}, {rounding.mode!r})"
        if rounding.mode == "half_up":
            upward = f"{self.held(Fraction)}(({2 * scale} * n + d) // (2 * d), {scale})"
            rounded = f"({upward} if (n := v.numerator) > 0 else {rounded})"
        # Most values already have no more places than are kept.
        return f"{rounded} if {scale} % (d := v.denominator) else v"
