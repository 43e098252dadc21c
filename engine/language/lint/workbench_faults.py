"""Faults in a pack's layout of the workbench, where a wrong name would otherwise be passed over."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ...core.document import Node
from ...core.problems import Problem, RuleError
from ...core.text import Text, sentences, suggestion
from .. import literals
from ..overlays.adjustable import sole_number
from ..query import query
from ..reading.workbench_layout import own_layout, workbench_layout
from ..rule_set import RuleSet
from .wording_faults import untranslated

_UNKNOWN = Text("この名前はここには使えません。", "This name cannot be used here.")


def workbench_faults(rules: RuleSet) -> Iterator[Problem]:
    """Of the named packs. A shared pack may name what only the packs that use it define."""
    for layer in rules.stack.named:
        try:
            root = None if layer.pack.is_earlier else own_layout(rules.stack.layers[layer])
            if root is not None:
                yield from _incomplete(root, rules)
                yield from () if layer.pack.shared else _wrong_names(root, rules)
        except RuleError as error:
            yield from error.problems


def _incomplete(root: Node, rules: RuleSet) -> Iterator[Problem]:
    for name, node in root.entries("sections"):
        section = workbench_layout(rules).sections.get(name)
        if section and not (section.title or section.subtotal):
            yield node.problem(
                "missing-key", Text("title か subtotal を書いてください。", 'Add "title" or "subtotal".')
            )
    for _, node in root.entries("questions"):
        needed = ("vary", "until", "goal") if node["kind"].text in ("years", "value") else ()
        for key in (key for key in needed if key not in node):
            yield node.problem("missing-key", Text(f"{key} がありません。書き足してください。", f'Add "{key}".'))
    for _, node in (*root.entries("sections"), *root.entries("questions")):
        for key in (key for key in ("title", "ask", "goal", "column") if key in node):
            yield from untranslated([literals.text(node[key])], node[key].place)


def _wrong_names(root: Node, rules: RuleSet) -> Iterator[Problem]:
    known, program = rules.declarations, rules.programs[-1]
    for _, node in root.entries("sections"):
        yield from _unknown(node.each("inputs"), ["name", *known.order])
        yield from _unknown(node.each("subtotal"), [name for name, it in program.rules.items() if not it.dims])
    for _, node in root.entries("questions"):
        in_years = [name for name, it in known.inputs.items() if it.unit == "years" and not it.table]
        yield from _unknown(node.each("vary"), in_years if node["kind"].text == "years" else known.inputs)
        if "until" in node:
            query(rules, program, node["until"], wanted="boolean", own_dims=True)
    adjustable = [name for name, it in program.rules.items() if sole_number(it.definition)]
    yield from _unknown(root.each("adjustable"), adjustable)


def _unknown(nodes: list[Node], names: Collection[str]) -> Iterator[Problem]:
    for node in nodes:
        if node.text not in names:
            yield node.problem("unknown-name", sentences(_UNKNOWN, suggestion(node.text, names)))
