"""The text of a formula to a syntax tree. The checker decides which trees are allowed."""

from __future__ import annotations

import ast
import warnings
from functools import lru_cache

from ..core import limits
from ..core.document import Node
from ..core.problems import RuleError
from ..core.text import Text, excerpt
from .definitions import Formula, Layer, Origin

_PRINTED_SIGNS = str.maketrans({"×": "*", "÷": "/", "−": "-", "≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "≠": "!="})


def parse_formula(node: Node, layer: Layer, text: str | None = None) -> Formula:
    """The formula at a node, or one quoted inside the node's text."""
    text = " ".join((node.text if text is None else text).translate(_PRINTED_SIGNS).split())
    if len(text) > limits.FORMULA_LENGTH:
        raise _too_large(node)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(text, mode="eval").body
    except (RecursionError, MemoryError):
        raise _too_large(node) from None
    except (SyntaxError, ValueError):
        raise _unreadable(node, text) from None
    if "#" in text.encode()[tree.end_col_offset :].decode():
        # Python would drop the rest of the formula as a comment.
        raise _unreadable(node, text)
    # Each level takes a character at least.
    if len(text) >= limits.FORMULA_DEPTH and depth_of(tree) > limits.FORMULA_DEPTH:
        raise _too_large(node)
    return Formula(text, tree, Origin(layer, node.place))


@lru_cache(maxsize=1000)
def depth_of(tree: ast.AST) -> int:
    depth, level = 0, [tree]
    while level:
        depth += 1
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    return depth


def dotted_name(node: ast.expr) -> str | None:
    """`a` or `a.b`, if that is all the node is."""
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Attribute) and (owner := dotted_name(node.value)):
        return f"{owner}.{node.attr}"
    return None


def calls_base(tree: ast.expr) -> bool:
    return any(isinstance(node, ast.Call) and dotted_name(node.func) == "base" for node in ast.walk(tree))


def _unreadable(node: Node, text: str) -> RuleError:
    message = Text(
        f"式「{excerpt(text)}」を読めません。括弧の対応を確認してください。等号は ==、掛け算は *、累乗は ** です。",
        f'"{excerpt(text)}" is not a formula. Check its brackets, and write == to compare, * to multiply, ** to raise.',
    )
    return RuleError(node.problem("formula-syntax", message))


def _too_large(node: Node) -> RuleError:
    message = Text(
        f"式が上限（{limits.FORMULA_LENGTH} 文字、{limits.FORMULA_DEPTH} 段）を超えています。規則を分けてください。",
        f"The formula is over the limit of {limits.FORMULA_LENGTH} characters or {limits.FORMULA_DEPTH} levels. "
        "Split it into several rules.",
    )
    return RuleError(node.problem("too-large", message))
