"""How packs lay out the workbench: the form's sections, and the questions. It is outside the digest."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ...core.document import Node
from ...core.text import Text
from .. import literals
from ..rule_set import RuleSet
from .pack import Pack, read_bundled, read_checked
from .releases import bundled_ids

FILE = "workbench.yaml"
"""Found by its name, since listing it in the manifest would change the digest."""


@dataclass(frozen=True)
class FormSection:
    title: Text | None = None
    subtotal: str | None = None
    folded: bool = False
    inputs: tuple[str, ...] = ()


@dataclass(frozen=True)
class Question:
    ask: Text
    kind: str
    vary: tuple[str, ...] = ()
    until: str = ""
    goal: Text | None = None
    column: Text | None = None


@dataclass(frozen=True)
class WorkbenchLayout:
    sections: dict[str, FormSection]
    questions: dict[str, Question]
    adverse: tuple[str, ...]
    """The verdicts to stand out, as they are written."""
    adjustable: tuple[str, ...]

    @property
    def outlook(self) -> Question | None:
        """The question that the list of buildings answers for each."""
        return next((it for it in self.questions.values() if it.kind == "years" and it.column), None)


def own_layout(pack: Pack) -> Node | None:
    """Raises RuleError. An earlier version of a bundled pack borrows today's."""
    if pack.info.is_earlier and FILE not in pack.info.contents.names() and pack.info.id in bundled_ids():
        pack = read_bundled(pack.info.id)
    has_other_use = any(it.text == FILE for key in ("include", "report", "example") for it in pack.manifest.each(key))
    if has_other_use or FILE not in pack.info.contents.names():
        return None
    return read_checked(pack.info.contents, FILE, "workbench").root


def opens_first(rules: RuleSet) -> bool:
    root = own_layout(rules.stack.layers[rules.stack.main[-1]])
    return root is not None and bool(root.get("opens_first"))


@lru_cache(maxsize=64)
def workbench_layout(rules: RuleSet) -> WorkbenchLayout:
    """Each pack adds to those under it. Names that these rules lack are left for the reader to pass over."""
    sections: dict[str, FormSection] = {}
    questions: dict[str, Question] = {}
    lists: dict[str, tuple[str, ...]] = {"adverse": (), "adjustable": ()}
    for root in _roots(rules):
        for name, node in root.entries("sections"):
            _add_section(sections, name, node)
        questions |= {name: _question(node) for name, node in root.entries("questions")}
        lists |= {key: tuple(it.text for it in root.each(key)) for key in lists if key in root}
    return WorkbenchLayout(sections, questions, **lists)


def _roots(rules: RuleSet) -> Iterator[Node]:
    """Lowest first. A pack that is used under another name has a form of its own, which is not this one."""
    for layer in sorted(rules.stack.layers, key=lambda it: len(it.below)):
        if not layer.prefix and (root := own_layout(rules.stack.layers[layer])) is not None:
            yield root


def _add_section(sections: dict[str, FormSection], name: str, node: Node) -> None:
    """An input goes to the last section that names it."""
    named = tuple(dict.fromkeys(it.text for it in node.each("inputs")))
    for other, section in sections.items():
        sections[other] = replace(section, inputs=tuple(it for it in section.inputs if it not in named))
    earlier = sections.get(name, FormSection())
    sections[name] = FormSection(
        _text(node, "title") or earlier.title,
        node.get("subtotal", earlier.subtotal),
        node.get("folded", earlier.folded),
        (*earlier.inputs, *named),
    )


def _question(node: Node) -> Question:
    return Question(
        literals.text(node["ask"]),
        node["kind"].text,
        tuple(it.text for it in node.each("vary")),
        node["until"].text if "until" in node else "",
        _text(node, "goal"),
        _text(node, "column"),
    )


def _text(node: Node, key: str) -> Text | None:
    return literals.text(node[key]) if key in node else None
