"""Faults that do not stop a pack from loading. Each has a stable code, which a rule can acknowledge."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...core.problems import Place, Problem
from ...core.text import Text, sentences
from ..definitions import Formula, Input, Layer, Named
from ..expressions import Expression, Ref, is_constant
from ..kinds.protocol import bodies_in
from ..program import Linked, Program
from ..reading.pack import Pack
from ..reading.stray_files import stray_files
from ..rule_set import RuleSet
from ..statements import Check, Rule
from .fatal_faults import fatal_faults
from .layout_faults import layout_faults
from .unit_faults import UnitChecker
from .wording_faults import unknown_source, untranslated, wording_faults
from .workbench_faults import workbench_faults


class Lint(NamedTuple):
    findings: list[Problem]
    acknowledged: list[tuple[Problem, str]]
    """Findings that a rule answers, each with its reason."""
    advice: Sequence[Problem] = ()
    """What would be findings, had the pack taken up the feature that they ask for."""


def lint(rules: RuleSet) -> Lint:
    """Over what the named packs themselves wrote, on every date."""
    layers = rules.stack.named
    found: dict[Problem, str | None] = dict.fromkeys([*rules.obstacles, *fatal_faults(rules)])
    used = {ref for program in rules.programs for ref in program.in_use()}
    for layer in layers:
        found |= dict.fromkeys(_pack_faults(rules.stack.layers[layer]))
    for declared in _declared(rules):
        if declared.origin.layer in layers:
            found |= _answered(
                declared, [*wording_faults(declared), *_unused_input(declared, used), *_no_range(declared, used)]
            )
    for program in rules.programs:
        units = UnitChecker(program)
        for linked in program.statements:
            if any(origin.layer in layers for origin in (linked.definition.origin, *linked.definition.row_changes)):
                faults = [*_statement_faults(linked, program, used, layers), *units.faults(linked)]
                found |= _answered(linked.definition, faults)
    found |= dict.fromkeys([*layout_faults(rules), *workbench_faults(rules)])
    standing = [problem for problem, reason in found.items() if not reason]
    has_ranges = any(it.plausible and it.origin.layer in layers for it in rules.declarations.inputs.values())
    advice = [] if has_ranges else [problem for problem in standing if problem.code == "no-plausible-range"]
    acknowledged = [(problem, reason) for problem, reason in found.items() if reason]
    return Lint([problem for problem in standing if problem not in advice], acknowledged, advice)


def _declared(rules: RuleSet) -> list[Named]:
    known = rules.declarations
    return [*known.dimensions.values(), *(it for it in known.tables.values() if not it.is_list), *known.inputs.values()]


def _answered(named: Named, problems: Iterable[Problem]) -> dict[Problem, str | None]:
    return {problem._replace(field=named.name): named.acknowledged.get(problem.code) for problem in problems}


def _pack_faults(pack: Pack) -> Iterator[Problem]:
    info = pack.info
    if "title" not in pack.manifest:
        yield Problem(
            "missing-label", Text("title を書いてください。", 'Give the pack a "title".'), info.place, info.id
        )
    texts = [info.title, info.description, *info.limits]
    yield from (problem._replace(field=info.id) for problem in untranslated(texts, info.place))
    for stray in stray_files(pack):
        unread = Text("このファイルは読み込まれません。", "This file is never read.")
        yield Problem("not-included", sentences(unread, stray.advice), Place(str(info.folder / stray.name), 1))


def _unused_input(declared: Named, used: set[Ref]) -> Iterator[Problem]:
    if not isinstance(declared, Input) or declared.optional or declared.origin.layer.pack.shared:
        return
    if Ref("input", declared.name) not in used:
        message = Text(
            "どの規則も読まない入力です。消すか、記録用なら optional: true としてください。",
            'No rule reads this input. Remove it, or mark it "optional: true" if it is for the record.',
        )
        yield Problem("unused-input", message, declared.origin.place)


def _no_range(declared: Named, used: set[Ref]) -> Iterator[Problem]:
    """A count is not a measurement, and nor is a figure that is only for the record."""
    if not isinstance(declared, Input) or declared.plausible or declared.choices:
        return
    is_measured = declared.kind == "number" or (declared.kind == "integer" and declared.unit)
    if is_measured and (not declared.optional or Ref("input", declared.name) in used):
        message = Text(
            "単位や小数点の誤りに気付けません。通常の範囲を plausible に、理由とともに書いてください。",
            'A wrong unit or decimal point would pass unnoticed. Give its usual range as "plausible", with a reason.',
        )
        yield Problem("no-plausible-range", message, declared.origin.place)


def _statement_faults(
    linked: Linked[Rule] | Linked[Check], program: Program, used: set[Ref], layers: Sequence[Layer]
) -> Iterator[Problem]:
    statement = linked.definition
    place = statement.origin.place
    if statement.origin.layer in layers:
        yield from wording_faults(statement)
        if not statement.origin.source:
            yield Problem(
                "missing-source", Text("根拠の条項を source に書いてください。", 'Give its clause as "source".'), place
            )
    if statement.when and is_constant(linked.expressions[statement.when], False):
        yield Problem(
            "unreachable",
            Text("when が常に偽です。消すか直してください。", 'Its "when" never holds. Correct or remove statement.'),
            place,
        )
    if isinstance(statement, Check):
        return
    if Ref("rule", statement.name) not in used and not statement.origin.layer.pack.shared:
        message = Text(
            "どの結果にも検査にも使われない規則です。使うか、results に加えるか、消してください。",
            'No result or check uses this rule. Use it, list it under "results", or remove statement.',
        )
        yield Problem("unused-rule", message, place)
    for body in bodies_in(statement.body):
        for branch in body.branches():
            yield from untranslated([branch.label, branch.note], branch.origin.place)
            yield from unknown_source(branch.origin)
        yield from body.lint(_Linting(linked, program))


@dataclass
class _Linting:
    linked: Linked[Rule] | Linked[Check]
    program: Program

    @property
    def place(self) -> Place:
        return self.linked.definition.origin.place

    def expression(self, formula: Formula) -> Expression:
        return self.linked.expressions[formula]

    def subject(self, formula: Formula) -> Named | None:
        return self.program.subject(self.expression(formula).tree)
