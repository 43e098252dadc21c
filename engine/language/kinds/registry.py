"""Every kind in this folder, by the key that it is written under."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from ...core.document import Node
from ...core.problems import RuleError
from ...core.text import Text
from .. import kinds
from ..definitions import Formula, Layer
from ..formula_syntax import parse_formula
from .protocol import Body


@cache
def kinds_by_key() -> dict[str, type[Body]]:
    for module in iter_modules(kinds.__path__):
        import_module(f"{kinds.__name__}.{module.name}")
    return {kind.key: kind for kind in sorted(_descendants(Body), key=lambda kind: kind.key)}


def _descendants(kind: Any) -> Iterator[type[Body]]:
    for child in kind.__subclasses__():
        yield from (child, *_descendants(child))


@dataclass
class BodyReader:
    layer: Layer
    formulas: list[Formula] = field(default_factory=list)
    """All that it has read."""

    def formula(self, node: Node) -> Formula:
        self.formulas.append(parse_formula(node, self.layer))
        return self.formulas[-1]

    def body(self, holder: Node) -> Body:
        body = self.body_if_any(holder)
        if body is None:
            raise no_body(holder)
        return body

    def body_if_any(self, holder: Node) -> Body | None:
        known = kinds_by_key()
        keys = [key for key in holder.value if key in known]
        if len(keys) > 1:
            message = Text(
                f"{'と'.join(keys)}は同時に書けません。1つにしてください。", f"Keep only one of {' and '.join(keys)}."
            )
            raise RuleError(holder.problem("two-kinds", message))
        return known[keys[0]].read(holder[keys[0]], self) if keys else None


def no_body(node: Node) -> RuleError:
    message = Text(
        f"計算方法がありません。{'、'.join(kinds_by_key())} のどれかを書いてください。",
        f"This has nothing to compute. Give it one of: {', '.join(kinds_by_key())}.",
    )
    return RuleError(node.problem("no-kind", message))
