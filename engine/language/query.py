"""A formula that is asked of a rule set from outside: by a report's layout, or as the condition of `solve`."""

from __future__ import annotations

from ..core.document import Document, Node
from ..core.problems import RuleError
from ..core.values import Type
from .definitions import Layer, Origin
from .expressions import Read
from .formula_syntax import dotted_name, parse_formula
from .kinds.equation import Equation
from .program import Linked, Program
from .rule_set import RuleSet
from .statements import Rule


def typed(text: str, given_as: str) -> Node:
    """Text from the command line or a request, as a node that errors can point at."""
    return Document(text, given_as, {}).root


def query(
    rules: RuleSet,
    program: Program,
    node: Node,
    layer: Layer | None = None,
    per: tuple[str, ...] = (),
    wanted: Type | None = None,
    own_dims: bool = False,
) -> Linked[Rule]:
    """The formula at a node, as a rule over `per`. Raises RuleError.

    A bare name keeps its own dimensions, and with `own_dims` so does any formula.
    """
    top = rules.stack.main[-1]
    layer = layer or Layer(top.pack, "", tuple(rules.stack.layers), is_overlay=False)
    formula = parse_formula(node, layer)
    rule = Rule(name=formula.text, origin=Origin(layer, node.place), home=layer, body=Equation(formula))
    linked = rules.linkers[rules.programs.index(program)].query(
        rule, formula, per, bare=own_dims or dotted_name(formula.tree) is not None, wanted=wanted
    )
    if isinstance(linked, list):
        raise RuleError(linked)
    return linked


def sole_read(linked: Linked[Rule]) -> Read | None:
    """The rule or input that a query is, if it is no more than that."""
    [expression] = linked.expressions.values()
    return expression.tree if isinstance(expression.tree, Read) else None
