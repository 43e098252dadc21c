"""Reading the dimensions, inputs and amendments that a pack declares."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import RuleError
from ...core.text import Text, sentences, suggestion
from ...core.values import Value, type_of
from .. import literals
from ..declarations import RESERVED, Declarations
from ..definitions import Choice, Default, Dimension, Field, Input, InputTable, Kind, Layer, Named, Origin
from ..formula_syntax import parse_formula
from ..statements import Statement


def declare_dimension(known: Declarations, name: str, node: Node, layer: Layer) -> None:
    # A derived dimension follows from rules, so like them it exists once for each name that its pack is used under.
    name = layer.prefix + name if "values_of" in node else name
    if _is_new(known, name, node):
        known.dimensions[name] = Dimension(
            name=name,
            origin=literals.origin(node, layer),
            column=node.get("column", name),
            pattern=literals.text(node["pattern"]) if "pattern" in node else None,
            values_of=parse_formula(node["values_of"], layer) if "values_of" in node else None,
            within=tuple(item.text for item in node.each("within")),
            **_field_parts(node),
        )


def declare_input(known: Declarations, name: str, node: Node, layer: Layer) -> None:
    """A single value, a list, a table, or (as `table.column`) a further column of a table."""
    if not _is_new(known, name, node):
        return
    if "columns" in node or "keys" in node:
        _declare_table(known, name, node, layer)
    elif node.get("list"):
        readings = _input(name, node, layer, table=name)
        known.inputs[name] = replace(readings, required=None)
        known.tables[name] = InputTable(
            name=name,
            origin=readings.origin,
            label=readings.label,
            aliases=readings.aliases,
            required=readings.required,
            repeats=True,
            is_list=True,
        )
    else:
        known.inputs[name] = _input(name, node, layer, table=_table_of(known, name, node))
    if "." not in name:
        known.order.append(name)


def declare_given(known: Declarations, rule: Statement, name: str, node: Node, layer: Layer) -> None:
    """The input through which a rule's figure is given, unless the packs already declare it."""
    if name in known.inputs and not isinstance(node.value, dict):
        return
    if isinstance(node.value, str | list):
        unknown = Text(f"入力「{name}」は宣言されていません。", f'No input "{name}" is declared.')
        raise RuleError(node.problem("unknown-name", sentences(unknown, suggestion(name, known.inputs))))
    if _is_new(known, name, node):
        inherited = {key: getattr(rule, key) for key in ("label", "symbol", "unit", "display", "choices")}
        parts = {**inherited, "kind": _kind_of(rule.choices), **_field_parts(node)}
        origin = Origin(layer, node.place, rule.origin.source)
        known.inputs[name] = Input(name=name, origin=origin, table=_table_of(known, name, node), **parts)
        if "." not in name:
            known.order.append(name)


def amend_input(known: Declarations, name: str, node: Node, layer: Layer) -> None:
    """Change what an amendment states. Its choices are added to those that the input has."""
    if name not in known.inputs:
        unknown = Text("変更する入力がありません。", "There is no such input to amend.")
        raise RuleError(node.problem("missing-target", sentences(unknown, suggestion(name, known.inputs))))
    old = known.inputs[name]
    parts = {**_field_parts(node, old), **_presence(node, layer)}
    if "choices" in parts:
        parts["choices"] = tuple({choice.value: choice for choice in (*old.choices, *parts["choices"])}.values())
    if name in known.tables and "required" in parts:
        known.tables[name] = replace(known.tables[name], required=parts.pop("required"))
    known.inputs[name] = _checked(replace(old, **parts), node)


def _is_new(known: Declarations, name: str, node: Node) -> bool:
    """False where this very declaration is already in, because its pack is in the stack twice."""
    literals.name(name, node)
    other: Named | None = known.tables.get(name) or known.inputs.get(name) or known.dimensions.get(name)
    if other is not None and other.origin.place == node.place:
        return False
    if other is None and name not in RESERVED:
        return True
    where = other.origin.place if other else "taishin"
    message = Text(
        f"この名前は {where} で既に使われています。別の名前にするか、amend で変更してください。",
        f'This name is already declared by {where}. Choose another, or change that one with "amend".',
    )
    raise RuleError(node.problem("duplicate-name", message))


def _table_of(known: Declarations, name: str, node: Node) -> str | None:
    table, _, column = name.rpartition(".")
    if not table:
        return None
    if table not in known.tables or known.tables[table].is_list:
        unknown = Text(f"表「{table}」は宣言されていません。", f'No table "{table}" is declared.')
        raise RuleError(node.problem("unknown-name", sentences(unknown, suggestion(table, known.tables))))
    if column in (known.dimensions[key].column for key in known.tables[table].keys):
        message = Text(
            "これは表のキーです。columns から除いてください。",
            "This is a key of the table. Do not list it as a column.",
        )
        raise RuleError(node.problem("duplicate-name", message))
    return table


def _declare_table(known: Declarations, name: str, node: Node, layer: Layer) -> None:
    keys = tuple(key.text for key in node.each("keys"))
    written = [it.name for it in known.dimensions.values() if it.values_of is None]
    for key in node.each("keys"):
        if key.text not in written:
            unknown = Text("この次元は dimensions にありません。", 'This is not declared under "dimensions".')
            raise RuleError(key.problem("unknown-name", sentences(unknown, suggestion(key.text, written))))
    for key in node.each("complete"):
        if key.text not in keys or not known.dimensions[key.text].choices:
            message = Text(
                "choices を持つ、この表のキーを書いてください。", "Name a key of this table that has choices."
            )
            raise RuleError(key.problem("unknown-name", message))
    known.tables[name] = InputTable(
        name=name,
        origin=literals.origin(node, layer),
        keys=keys,
        repeats=node.get("repeats", False) or not keys,
        complete=tuple(key.text for key in node.each("complete")),
        **literals.description(node),
        **literals.stated(node, {"aliases": literals.names, "required": lambda it: parse_formula(it, layer)}),
    )
    for column, entry in node.entries("columns"):
        declare_input(known, f"{name}.{column}", entry, layer)


def _input(name: str, node: Node, layer: Layer, table: str | None) -> Input:
    parts = {**_field_parts(node), **_presence(node, layer)}
    return _checked(Input(name=name, origin=literals.origin(node, layer), table=table, **parts), node)


def _field_parts(node: Node, old: Field | None = None) -> dict[str, Any]:
    parts = {**literals.description(node), **literals.stated(node, {"aliases": literals.names})}
    if "type" in node:
        parts["kind"] = node.get("type")
    elif "choices" in parts and old is None:
        parts["kind"] = _kind_of(parts["choices"])
    bounds = literals.band(node, "min", "max")
    if old is not None and bounds.low is None:
        bounds = bounds._replace(low=old.bounds.low, with_low=old.bounds.with_low)
    if old is not None and bounds.high is None:
        bounds = bounds._replace(high=old.bounds.high, with_high=old.bounds.with_high)
    return {**parts, "bounds": bounds}


def _kind_of(choices: tuple[Choice, ...]) -> Kind:
    return type_of(choices[0].value) if choices else "number"


def _presence(node: Node, layer: Layer) -> dict[str, Any]:
    readers: literals.Readers = {
        "required": lambda required: parse_formula(required, layer),
        "optional": lambda optional: optional.value,
        "default": _default,
    }
    return literals.stated(node, readers)


def _default(node: Node) -> Default:
    return Default(
        literals.value(node["value"]), literals.text(node["reason"]), node.get("source"), node.get("quiet", False)
    )


def _checked(declared: Input, node: Node) -> Input:
    values = [choice.value for choice in declared.choices] + ([declared.default.value] if declared.default else [])
    if all(_fits(declared, value) for value in values):
        return declared
    message = Text(
        "既定値か選択肢が、この入力の型・範囲・選択肢に合いません。そろえてください。",
        "The default or a choice does not fit this input's type, range or choices. Make them agree.",
    )
    raise RuleError(node.problem("type-mismatch", message))


def _fits(declared: Input, value: Value) -> bool:
    in_range = not isinstance(value, Fraction) or declared.bounds.holds(value)
    listed = not declared.choices or any(choice.value == value for choice in declared.choices)
    return type_of(value) == declared.type and in_range and listed
