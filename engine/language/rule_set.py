"""A stack of packs, loaded and checked for every day on which its rules differ."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from ..core.document import Node
from ..core.problems import Problem, RuleError
from ..core.text import Text, sentences, suggestion
from .checking.linker import Linker
from .declarations import Declarations
from .definitions import Input, PackInfo
from .expressions import Ref
from .overlays.changes import Change, InForce, changes_of, conflicts, in_force
from .overlays.shelf import Request, Shelf
from .overlays.stack import Stack, build_stack
from .program import Linked, Program
from .reading.input_declarations import amend_input, counter_problems, declare_dimension, declare_given, declare_input
from .reading.rules_and_checks import given_inputs
from .statements import Check, Rule


@dataclass(frozen=True, eq=False)
class RuleSet:
    stack: Stack
    declarations: Declarations
    starts: tuple[date, ...]
    """The first day of each program."""
    programs: tuple[Program, ...]
    linkers: tuple[Linker, ...]
    """One for each program, kept for linking queries."""
    dated_by: str | None
    """The input whose date picks the rules in force."""
    request: Request
    obstacles: tuple[Problem, ...] = ()
    """What stopped these rules from loading on a later release of the bundled packs."""

    def on(self, day: date | None) -> Program:
        """The rules in force on a day, by default today."""
        return self.programs[bisect_right(self.starts, day or date.today()) - 1]

    @cached_property
    def asked_for(self) -> list[str]:
        """The packs that the user named."""
        return list(dict.fromkeys(layer.pack.reference for layer in self.stack.named))

    @cached_property
    def local_files(self) -> dict[str, dict[str, str]]:
        """The files of each pack that is not bundled."""
        return {pack.info.id: pack.texts() for pack in self.stack.layers.values() if not pack.info.bundled}

    @cached_property
    def packs(self) -> list[PackInfo]:
        """The standard, its overlays in order, and then the packs that they use."""
        layers = (*self.stack.main, *self.stack.layers)
        return list({layer.pack.id: layer.pack for layer in layers}.values())

    @property
    def main_packs(self) -> list[PackInfo]:
        """The standard, and every overlay in the stack."""
        layers = (*self.stack.main, *(layer for layer in self.stack.layers if layer.is_overlay))
        return list({layer.pack.id: layer.pack for layer in layers}.values())

    @property
    def title(self) -> str:
        return " + ".join(pack.reference for pack in self.main_packs)

    def same_standard(self, other: RuleSet) -> bool:
        """Whether the two differ at most by overlays and versions."""
        return self.main_packs[0].id == other.main_packs[0].id

    def _shown(self, program: Program) -> set[Ref]:
        """What a used pack offers and these rules never read is not part of them."""
        own = [Ref("rule", name) for name, it in program.rules.items() if it.definition.home in self.stack.main]
        return {*program.in_use(), *program.reach(own)}

    def statements_shown(self, program: Program) -> list[Linked[Rule] | Linked[Check]]:
        shown = self._shown(program)
        return [it for it in program.statements if it.name in program.checks or Ref("rule", it.name) in shown]

    def inputs_shown(self, program: Program, filled: Collection[str] = ()) -> list[Input]:
        """The inputs that these rules read or keep for the record, and any of the entries named as `filled`."""
        shown = self._shown(program)
        shown |= {Ref("input", it.name) for it in self.declarations.inputs.values() if (it.table or it.name) in filled}
        return [it for it in self.declarations.inputs.values() if it.optional or Ref("input", it.name) in shown]

    def entries_shown(self, program: Program, filled: Collection[str] = ()) -> list[str]:
        """The single inputs, lists and tables that hold them."""
        names = {it.table or it.name for it in self.inputs_shown(program, filled)}
        names |= {ref.name for ref in self._shown(program) if ref.kind == "table"}
        return [name for name in self.declarations.order if name in names]


def side_titles(*sides: RuleSet) -> list[str]:
    """What to call rule sets that are shown together: with their versions, where a pack is there in two."""
    versions = {(pack.id, pack.version) for rules in sides for pack in rules.packs}
    if len(versions) == len({pack_id for pack_id, _ in versions}):
        return [rules.title for rules in sides]
    return [" + ".join(f"{pack.id}@{pack.version}" for pack in rules.main_packs) for rules in sides]


def load_rule_set(shelf: Shelf) -> RuleSet:
    stack = build_stack(shelf)
    changes = [change for layer, pack in stack.layers.items() for change in changes_of(pack, layer)]
    if problems := list(conflicts(changes)):
        raise RuleError(problems)
    starts = _starts(changes)
    states = [in_force(changes, day) for day in starts]
    declarations = _declarations(stack, changes, states)
    linkers = tuple(Linker(declarations, state) for state in states)
    programs = tuple(_program(stack, linker, state) for linker, state in zip(linkers, states, strict=True))
    return RuleSet(stack, declarations, starts, programs, linkers, _dated_by(stack, declarations), shelf.request)


def _starts(changes: list[Change]) -> tuple[date, ...]:
    days = {date.min, *(change.period.effective for change in changes)}
    days |= {date.fromordinal(it.period.until.toordinal() + 1) for it in changes if it.period.until < date.max}
    return tuple(sorted(days))


def _declarations(stack: Stack, changes: list[Change], states: list[InForce]) -> Declarations:
    known = Declarations()
    problems: list[Problem] = []
    for layer, pack in stack.layers.items():
        for section, declare in (("dimensions", declare_dimension), ("inputs", declare_input), ("amend", amend_input)):
            for name, node in (entry for file in pack.files for entry in file.entries(section)):
                try:
                    declare(known, name, node, layer)
                except RuleError as error:
                    problems += error.problems
        if "name_from" in pack.manifest:
            known.name_from[:] = (node.text for node in pack.manifest.each("name_from"))
        for change in (it for it in changes if it.layer is layer and "given" in it.node):
            rule = next(
                (state.statements[change.target] for state in states if change.target in state.statements), None
            )
            for name in given_inputs(change.name, change.node["given"]) if rule else ():
                assert rule is not None
                try:
                    declare_given(known, rule, name, change.node["given"], layer)
                except RuleError as error:
                    problems += error.problems
    if problems := problems or list(counter_problems(known)):
        raise RuleError(problems)
    return known


def _program(stack: Stack, linker: Linker, state: InForce) -> Program:
    declarations = linker.declarations
    statements = list(state.statements.values())
    rules = linker.each(linker.rule, [it for it in statements if isinstance(it, Rule)])
    checks = linker.each(linker.check, [it for it in statements if isinstance(it, Check)])
    requirements = linker.each(linker.check, list(linker.requirements()))
    derived = linker.each(linker.dimension, [it for it in declarations.dimensions.values() if it.values_of])
    results, headlines, verdicts = (
        [node for node in _setting(stack, key) if node.text in state.statements or node.text not in state.dormant]
        for key in ("results", "headline", "verdict")
    )
    outputs = [*results, *headlines[-1:], *verdicts[-1:]]
    unknown = [_not_a_rule(node, state) for node in outputs if not isinstance(state.statements.get(node.text), Rule)]
    if linker.problems or unknown:
        raise RuleError([*linker.problems, *unknown])
    for node in (*headlines[-1:], *verdicts[-1:]):
        if rules[node.text].dims or (node in headlines and rules[node.text].type != "number"):
            message = Text(
                "per のない規則（headline は数値）を指定してください。",
                'Name a rule with no "per", and a number for the headline.',
            )
            raise RuleError(node.problem("dimension-mismatch", message))
    headline, verdict = (nodes[-1].text if nodes else None for nodes in (headlines, verdicts))
    names = tuple(dict.fromkeys(node.text for node in outputs))
    return Program(declarations, rules, checks, tuple(requirements.values()), derived, names, headline, verdict)


def _setting(stack: Stack, key: str) -> list[Node]:
    """What the standard and its overlays list under a key of their manifests."""
    return [node for layer in stack.main for node in stack.layers[layer].manifest.each(key)]


def _not_a_rule(node: Node, state: InForce) -> Problem:
    if removal := state.removed.get(node.text):
        message = Text(
            f"「{node.text}」は {removal.place} で削除されましたが、結果として必要です。削除せず、置き換えてください。",
            f'"{node.text}" is removed at {removal.place}, but is still needed as a result. Replace it instead.',
        )
        return node.problem("still-needed", message)
    unknown = Text(f"「{node.text}」という規則はありません。", f'There is no rule "{node.text}".')
    return node.problem("unknown-name", sentences(unknown, suggestion(node.text, state.statements)))


def _dated_by(stack: Stack, declarations: Declarations) -> str | None:
    stated = [node for pack in stack.layers.values() for node in pack.manifest.each("as_of")]
    if not stated:
        return None
    declared = declarations.inputs.get(stated[-1].text)
    if declared is None or declared.type != "date" or declared.table:
        message = Text("日付型の入力を指定してください。", "Name a single input whose type is date.")
        raise RuleError(stated[-1].problem("unknown-name", message))
    return declared.name
