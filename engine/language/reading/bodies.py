"""Reading the kinds of rule: value, formula, table, interpolate, cases, refuse and expects."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...core.document import Node
from ...core.problems import RuleError
from ...core.text import Text
from .. import literals
from ..definitions import Layer
from ..formula_syntax import parse_formula
from ..kinds.bodies import Body, Branch, Cases, Condition, Constant, Interpolation, Point, Refusal, Table

_TO_BE_SUPPLIED = Text(
    "この規則は、このパックを使う側のパックが replace で定めます。",
    'A pack that uses this one supplies this rule, under "replace".',
)
_BAND_KEYS = ("over", "from", "up_to", "under")


def parse_body(node: Node, layer: Layer) -> Body | None:
    """The body that a rule, row or case states, if it states one."""
    kinds = [kind for kind in _KINDS if kind in node]
    if len(kinds) > 1:
        message = Text(
            f"{'と'.join(kinds)}は同時に書けません。1つにしてください。", f"Keep only one of {' and '.join(kinds)}."
        )
        raise RuleError(node.problem("two-kinds", message))
    return _KINDS[kinds[0]](node[kinds[0]], layer) if kinds else None


def no_body(node: Node) -> RuleError:
    message = Text(
        f"計算方法がありません。{'、'.join(_KINDS)} のどれかを書いてください。",
        f"This has nothing to compute. Give it one of: {', '.join(_KINDS)}.",
    )
    return RuleError(node.problem("no-kind", message))


def _constant(node: Node, _: Layer) -> Constant:
    return Constant(literals.value(node), node.text)


def _interpolation(node: Node, layer: Layer) -> Interpolation:
    points = tuple(
        Point(literals.number(pair[0]), literals.number(pair[1]), pair[0].text, pair[1].text)
        for pair in node.each("points")
    )
    return Interpolation(parse_formula(node["of"], layer), points, literals.origin(node, layer), node.get("monotonic"))


def _cases(node: Node, layer: Layer) -> Cases:
    return Cases(tuple(_branch(case, layer, (), parse_body(case, layer)) for case in node.each()))


def _table(node: Node, layer: Layer) -> Table:
    keys = tuple(parse_formula(key, layer) for key in node.each("of"))
    rows: list[Branch] = []
    for row in node.each("rows"):
        if "values" in row:
            rows += _grid_row(row, node.each("columns"), len(keys), layer)
        else:
            rows.append(parse_row(row, len(keys), layer))
    return Table(keys, in_order(rows), node.get("monotonic"))


def in_order(rows: Iterable[Branch]) -> tuple[Branch, ...]:
    """Rows with the fallback last, wherever it was written."""
    return tuple(sorted(rows, key=lambda row: row.is_fallback))


def parse_row(node: Node, width: int, layer: Layer) -> Branch:
    return _branch(node, layer, parse_conditions(node, width), parse_body(node, layer))


def _grid_row(node: Node, columns: list[Node], width: int, layer: Layer) -> list[Branch]:
    """A row as the page prints it: one value under each column, where the columns are the last key."""
    cells = node.each("values")
    if len(cells) != len(columns) or width < 2:
        message = Text(
            "values には、表の columns と同じ数の値が必要です。of にはキーを2つ以上書きます。",
            'Give "values" one value for each of the table\'s "columns", and give "of" at least two keys.',
        )
        raise RuleError(node.problem("bad-row", message))
    start = parse_conditions(node, width - 1)
    return [
        _branch(node, layer, (*start, _condition(column)), _constant(cell, layer))
        for column, cell in zip(columns, cells, strict=True)
    ]


def parse_conditions(node: Node, width: int) -> tuple[Condition, ...]:
    ways = ["is" in node, "otherwise" in node, any(key in node for key in _BAND_KEYS)]
    if sum(ways) == 1:
        if "otherwise" in node:
            return (None,) * width
        if width == 1:
            return (_condition(node["is"]) if "is" in node else literals.band(node),)
        if len(node.each("is")) == width:
            return tuple(_condition(part) for part in node.each("is"))
    message = Text(
        f"行の条件は is（キー {width} 個ぶん）、範囲（over・from・up_to・under）、otherwise のどれか1つで書きます。",
        f'Say when the row applies in one way: "is" with {width} key(s), a band (over, from, up_to, under), '
        'or "otherwise".',
    )
    raise RuleError(node.problem("bad-row", message))


def _condition(node: Node) -> Condition:
    if isinstance(node.value, dict):
        return literals.band(node) if node.value else None
    return frozenset(literals.value(option) for option in node.each())


def _branch(node: Node, layer: Layer, conditions: tuple[Condition, ...], outcome: Body | None) -> Branch:
    if outcome is None:
        raise no_body(node)
    when = parse_formula(node["when"], layer) if "when" in node else None
    words = literals.stated(node, {"label": literals.text, "note": literals.text})
    return Branch(outcome, literals.origin(node, layer), conditions, when, **words)


_KINDS: dict[str, Callable[[Node, Layer], Body]] = {
    "value": _constant,
    "formula": parse_formula,
    "table": _table,
    "interpolate": _interpolation,
    "cases": _cases,
    "expects": lambda node, _: Refusal(_TO_BE_SUPPLIED, node.value),
    "refuse": lambda node, _: Refusal(literals.text(node)),
}
