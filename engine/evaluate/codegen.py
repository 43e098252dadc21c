"""A checked program as Python source, over the same functions as the traced evaluator.

No text from a rule file enters the source except through `repr`: rules are numbered, and constants are
passed in by name. The code takes no care over problems. Whatever is missing or undefined raises, and the
traced evaluator then says why.

Every function takes `m`, a list that holds the facts and then one memo slot for each rule.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator, Mapping
from itertools import count
from typing import Any, NamedTuple

from ..core.numbers import round_to
from ..core.values import Key, as_key, as_value
from ..language.definitions import Dimension, Formula
from ..language.expressions import Adjusted, Aggregate, At, Dims, KeyOf, Present, Read, Ref, Rows
from ..language.program import Linked, Program
from ..language.statements import Check, Rule
from . import functions

VALUES, CELLS, ROWS, FINDER, DEFAULTED, FIRST_RULE = range(6)

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.USub: "-",
    ast.Not: "not ",
    ast.And: " and ",
    ast.Or: " or ",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.In: "in",
    ast.NotIn: "not in",
}


class Stop(Exception):
    """The inputs lead somewhere that only the traced evaluator can explain."""


UNEXPLAINED = (Stop, LookupError, ArithmeticError, ValueError)
"""What compiled code raises when an input is missing, or an operation has no result."""


def _if_known(compute: Callable[[], Any]) -> Any:
    try:
        return compute()
    except UNEXPLAINED:
        return None


def _stop() -> Any:
    raise Stop


def _default(m: list[Any], name: str, value: object) -> object:
    m[DEFAULTED][name] = None
    return value


def _remembered(m: list[Any], slot: int, compute: Callable[[list[Any], Key], Any], key: Key) -> Any:
    return m[slot][key] if key in m[slot] else compute(m, key)


def _or_else(reduce: Callable[[list[Any]], Any], values: list[Any], default: Callable[[], Any]) -> Any:
    return reduce(values) if values else default()


class Row(NamedTuple):
    """The current row, as code."""

    parts: Mapping[str, str]
    wholes: Mapping[Dims, str]
    """Variables that already hold a whole key."""
    level: int = 0

    def within(self, variable: str, dims: Dims) -> Row:
        parts = {**self.parts, **{dim: f"{variable}[{index}]" for index, dim in enumerate(dims)}}
        wholes = {held: name for held, name in self.wholes.items() if not set(held) & set(dims)}
        return Row(parts, {**wholes, dims: variable}, self.level + 1)

    def key(self, dims: Dims) -> str:
        return self.wholes.get(dims) or "(" + "".join(f"{self.parts[dim]}, " for dim in dims) + ")"


class Generator:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.slots = {name: slot for slot, name in enumerate(program.rules, FIRST_RULE)}
        self.namespace: dict[str, Any] = {"__builtins__": {}}
        self._names: dict[int, str] = {}

    def held(self, value: object) -> str:
        """The name under which the code finds an object."""
        if type(value) in (bool, str):
            return repr(value)
        name = self._names.setdefault(id(value), f"c{len(self._names)}")
        self.namespace[name] = value
        return name

    def rule(self, name: str) -> Iterator[str]:
        """`r<slot>`, which computes a rule and keeps its value."""
        rule, slot = self._program.rules[name], self.slots[name]
        definition, row = rule.definition, _own_row(rule.dims)
        yield f"def r{slot}(m, k):" if rule.dims else f"def r{slot}(m):"
        keep = f"m[{slot}][k]" if rule.dims else f"m[{slot}]"
        for given in self._given(rule):
            yield f" if {self._present(given.ref, row.key(given.dims))}:"
            yield f"  v = {keep} = {self._expression(given, row)}; return v"
        if definition.when:
            yield f" if not {self.formula(rule, definition.when, row)}: {self.held(_stop)}()"
        if definition.body is not None:
            yield from (f" {line}" for line in definition.body.compile(_Coding(self, rule, row, keep)))
        yield f" {self.held(_stop)}()"

    def applies(self, name: str) -> Iterator[str]:
        """`w<slot>`, which says whether a rule's `when` holds or its figure is given."""
        rule = self._program.rules[name]
        yield f"def w{self.slots[name]}(m, k): return {self._applies(rule, _own_row(rule.dims))}"

    def dimension(self, derived: Linked[Dimension], function: str) -> Iterator[str]:
        assert derived.definition.values_of is not None
        yield f"def {function}(m, k):"
        yield f" return {self.formula(derived, derived.definition.values_of, _own_row(derived.dims))}"

    def checks(self) -> Iterator[str]:
        """`checks`, which gives (check, key, quoted values) for each that fails, and the checks not made."""
        yield from ("def checks(m):", " failed = []; unmade = {}")
        for check in (*self._program.requirements, *self._program.checks.values()):
            yield from (f" {line}" for line in self._check(check))
        yield " return failed, unmade"

    def _check(self, check: Linked[Check]) -> list[str]:
        definition, row = check.definition, _own_row(check.dims)
        advises = definition.severity != "error"

        def attempted(lines: list[str]) -> list[str]:
            """A check that only advises makes no input necessary."""
            giving_up = f"except {self.held(UNEXPLAINED)}: unmade[{self.held(check)}] = None"
            return ["try:", *(f" {line}" for line in lines), giving_up] if advises else lines

        fails = f"not {self.formula(check, definition.require, row)}"
        if definition.when:
            fails = f"{self.formula(check, definition.when, row)} and {fails}"
        fields = [self.formula(check, field, row) for field in definition.fields.values()]
        quoted = "".join(f"{self.held(_if_known)}(lambda: {code}), " if advises else f"{code}, " for code in fields)
        lines = attempted([f"if {fails}: failed.append(({self.held(check)}, {row.key(check.dims)}, ({quoted})))"])
        if check.dims:
            lines = attempted([f"for k in {self._keys(check.rows)}:", *(f" {line}" for line in lines)])
        return lines

    def _given(self, rule: Linked[Rule]) -> list[Read]:
        return [Read(Ref("input", name), self._program.declarations.dims(name)) for name in rule.definition.given]

    def _applies(self, rule: Linked[Rule], row: Row) -> str:
        if rule.definition.when is None:
            return "True"
        given = [self._present(it.ref, row.key(it.dims)) for it in self._given(rule)]
        return "(" + " or ".join([*given, self.formula(rule, rule.definition.when, row)]) + ")"

    def formula(self, owner: Linked[Any], formula: Formula, row: Row) -> str:
        expression = owner.expressions[formula]
        code = self._expression(expression.tree, row)
        return f"{self.held(functions.bounded)}({code})" if expression.type == "number" and owner.checks_size else code

    def _expression(self, node: ast.expr, row: Row) -> str:
        def code(part: ast.expr) -> str:
            return self._expression(part, row)

        match node:
            case ast.Constant(value):
                return self.held(value)
            case Read(ref, dims):
                return self._read(ref, row.key(dims))
            case Adjusted(operand, adjust):
                return f"{self.held(adjust)}({code(operand)})"
            case KeyOf(dimension):
                declared = self._program.declarations.dimensions.get(dimension)
                is_word = declared is not None and declared.values_of is None and declared.type == "text"
                return row.parts[dimension] if is_word else f"{self.held(as_value)}({row.parts[dimension]})"
            case Present(ref, dims, required):
                present = self._present(ref, row.key(dims))
                return f"({present} or {self.held(_stop)}())" if required else present
            case ast.BinOp(left, ast.Pow(), right):
                return f"{self.held(functions.power)}({code(left)}, {code(right)})"
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
                return f"({code(left)} {_SIGNS[type(op)]} {code(right)})"
            case ast.UnaryOp(op, operand):
                return f"({_SIGNS[type(op)]}{code(operand)})"
            case ast.BoolOp(op, values):
                return "(" + _SIGNS[type(op)].join(map(code, values)) + ")"
            case ast.IfExp(test, body, orelse):
                return f"({code(body)} if {code(test)} else {code(orelse)})"
            case ast.Call(ast.Name(function), arguments):
                return f"{self.held(functions.FUNCTIONS[function])}({', '.join(map(code, arguments))})"
            case At(target, keys, default):
                key = Row(
                    {**row.parts, **{dim: f"{self.held(as_key)}({code(it)})" for dim, it in keys.items()}}, {}
                ).key(target.dims)
                if default is None:
                    return self._read(target.ref, key)
                value, exists = self._read(target.ref, "j"), self._has_row(target.ref, "j")
                return f"(lambda j: {value} if {exists} else {code(default)})({key})"
        assert isinstance(node, Aggregate)
        return self._aggregate(node, row)

    def _read(self, ref: Ref, key: str) -> str:
        if ref.kind == "rule":
            slot = self.slots[ref.name]
            if key == "()":
                return f"(r{slot}(m) if m[{slot}] is None else m[{slot}])"
            if key.isidentifier():
                return f"(r{slot}(m, {key}) if (t := m[{slot}].get({key})) is None else t)"
            return f"{self.held(_remembered)}(m, {slot}, r{slot}, {key})"
        value = f"m[{VALUES}][{ref.name!r}]" if key == "()" else f"m[{CELLS}][{ref.name!r}][{key}]"
        default = self._program.declarations.inputs[ref.name].default
        if default is None:
            return value
        fallback = f"{self.held(_default)}(m, {ref.name!r}, {self.held(default.value)})"
        if key == "()" or key.isidentifier():
            return f"({value} if {self._present(ref, key)} else {fallback})"
        return f"(lambda j: {self._read(ref, 'j')})({key})"

    def _present(self, ref: Ref, key: str) -> str:
        if ref.kind == "rule":
            return self._has_row(ref, key)
        if ref.kind == "table":
            return f"({ref.name!r} in m[{ROWS}])"
        return f"({ref.name!r} in m[{VALUES}])" if key == "()" else f"({key} in m[{CELLS}].get({ref.name!r}, ()))"

    def _has_row(self, ref: Ref, key: str) -> str:
        if ref.kind == "input":
            return f"({key} in m[{ROWS}].get({ref.name.partition('.')[0]!r}, ()))"
        rule = self._program.rules[ref.name]
        tests = [f"{key} in {self._keys(rule.rows)}"] if rule.dims else []
        tests += [f"w{self.slots[ref.name]}(m, {key})"] if rule.definition.when else []
        return "(" + (" and ".join(tests) or "True") + ")"

    def _keys(self, rows: Rows) -> str:
        match rows.joins:
            case [[source]] if source.owner.kind == "table" and source.owner_dims == rows.dims:
                return f"m[{ROWS}].get({source.owner.name!r}, ())"
        return f"m[{FINDER}].keys({self.held(rows)})"

    def _aggregate(self, node: Aggregate, row: Row) -> str:
        variable = f"k{row.level}"
        inner = row.within(variable, node.rows.dims)
        if row.parts:
            keys = f"m[{FINDER}].group({self.held(node.rows)}, {node.fixed!r}, {row.key(node.fixed)})"
        else:
            # It runs once, so it need not count towards the limit on rows visited.
            keys = self._keys(node.rows)
        if node.default is None and node.function in ("sum", "product"):
            keys = f"({keys} or {self.held(_stop)}())"
        if (
            node.function == "count"
            and isinstance(node.term, Present)
            and node.term.ref.kind == "table"
            and not (node.where or node.running or node.default)
        ):
            return f"{self.held(functions.count)}({keys})"
        filters = []
        if node.running:
            along = node.over[0]
            filters.append(f" if {inner.parts[along]} {'>=' if node.running == 'onward' else '<='} {row.parts[along]}")
        if node.where is not None:
            filters.append(f" if {self._expression(node.where, inner)}")
        values = f"[{self._expression(node.term, inner)} for {variable} in {keys}{''.join(filters)}]"
        reduce = self.held(functions.AGGREGATES[node.function])
        if node.default is None:
            return f"{reduce}({values})"
        return f"{self.held(_or_else)}({reduce}, {values}, lambda: {self._expression(node.default, row)})"


class _Coding:
    """The function of one rule, as its kind sees the generator."""

    def __init__(self, generator: Generator, rule: Linked[Rule], row: Row, memo: str) -> None:
        self._generator = generator
        self._rule = rule
        self._row = row
        self._memo = memo
        self._variables = count()
        self.stop = f"{self.held(_stop)}()"

    def held(self, value: object) -> str:
        return self._generator.held(value)

    def formula(self, formula: Formula) -> str:
        return self._generator.formula(self._rule, formula, self._row)

    def variable(self) -> str:
        return f"x{next(self._variables)}"

    def result(self, code: str) -> str:
        return f"v = {code}{self._rounding()}; {self._memo} = v; return v"

    def _rounding(self) -> str:
        rounding = self._rule.definition.rounding
        if rounding is None:
            return ""
        places = rounding.places
        if places is None or rounding.step * 10**places != 1:
            return f"; v = {self.held(rounding)}.apply(v)"
        # Most values already have no more places than are kept.
        return f"; v = {self.held(round_to)}(v, {places}, {rounding.mode!r}) if {10**places} % v.denominator else v"


def _own_row(dims: Dims) -> Row:
    return Row({}, {}).within("k", dims) if dims else Row({}, {})
