"""Faults that do not stop a pack from loading. Each has a stable code, which a rule can acknowledge."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...core.numbers import Fraction, exact_text
from ...core.problems import InputError, Place, Problem
from ...core.text import Text, join
from ...core.values import Value, literal_text
from ...core.yaml_reader import read_yaml
from ..definitions import Band, Field, Input, Layer, Named, Origin
from ..expressions import Expression, KeyOf, Read, Ref
from ..kinds.bodies import Cases, Constant, Interpolation, Table, accepts, bodies_in, branches_of
from ..pack_folder import MANIFEST
from ..program import Linked, Program
from ..reading.pack import Pack
from ..rule_set import RuleSet
from ..statements import Check, Rule
from .fatal_faults import flaws
from .tables import gaps, samples

_ANY_OTHER = "…"
_DEFINING_KEYS = {"rules", "checks", "inputs", "add", "replace", "remove"}


class Lint(NamedTuple):
    findings: list[Problem]
    acknowledged: list[tuple[Problem, str]]
    """Findings that a rule answers, each with its reason."""


def lint(rules: RuleSet) -> Lint:
    """Over what the named packs themselves wrote, on every date."""
    layers = rules.stack.named
    found: dict[Problem, str | None] = dict.fromkeys(flaws(rules))
    used = {ref for program in rules.programs for ref in program.in_use()}
    for layer in layers:
        found |= dict.fromkeys(_pack_faults(rules.stack.layers[layer]))
    for declared in _declared(rules):
        if declared.origin.layer in layers:
            found |= _answered(declared, [*_wording_faults(declared), *_unused_input(declared, used)])
    for program in rules.programs:
        for linked in program.statements:
            if any(origin.layer in layers for origin in (linked.definition.origin, *linked.definition.row_changes)):
                found |= _answered(linked.definition, _statement_faults(linked, program, used, layers))
    return Lint(
        [it for it, reason in found.items() if not reason], [(it, reason) for it, reason in found.items() if reason]
    )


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
    yield from (problem._replace(field=info.id) for problem in _untranslated(texts, info.place))
    included = {MANIFEST, *(entry.text for entry in pack.manifest.each("include"))}
    for path in sorted(info.folder.glob("*.y*ml")):
        try:
            data = None if path.name in included or path.is_symlink() else read_yaml(path).data
        except InputError:
            continue
        if isinstance(data, dict) and _DEFINING_KEYS & set(data):
            message = Text(
                "このファイルは読み込まれません。pack.yaml の include に加えてください。",
                'This file is never read. List it under "include" in pack.yaml.',
            )
            yield Problem("not-included", message, Place(str(path), 1))


def _untranslated(texts: Iterable[Text | None], place: Place) -> Iterator[Problem]:
    for text in texts:
        if text is not None and not all(text):
            lacking = "en" if text.ja else "ja"
            message = Text(
                f"「{text}」に {lacking} の文がありません。加えてください。",
                f'"{text}" has no "{lacking}" text. Add it.',
            )
            yield Problem("missing-translation", message, place)


def _wording_faults(named: Named) -> Iterator[Problem]:
    place = named.origin.place
    if named.label is None and not isinstance(named, Check):
        yield Problem(
            "missing-label",
            Text("label を日本語と英語で書いてください。", 'Give it a "label" in Japanese and English.'),
            place,
        )
    texts = [named.label, named.note, *(choice.label for choice in named.choices)]
    if isinstance(named, Check):
        texts.append(named.message)
    elif isinstance(named, Input) and named.default:
        texts.append(named.default.reason)
        yield from _unknown_source(named.origin._replace(source=named.default.source))
    yield from _untranslated(texts, place)
    yield from _unknown_source(named.origin)


def _unknown_source(origin: Origin) -> Iterator[Problem]:
    if origin.source and origin.layer.publication(origin.source) is None:
        key = origin.source.partition(" ")[0]
        message = Text(
            f"「{key}」は sources にありません。source は sources のキーで始めてください。",
            f'"{key}" is not listed under "sources". Start a source with one of those keys.',
        )
        yield Problem("unknown-source", message, origin.place)


def _unused_input(declared: Named, used: set[Ref]) -> Iterator[Problem]:
    if not isinstance(declared, Input) or declared.optional or declared.origin.layer.pack.shared:
        return
    if Ref("input", declared.name) not in used:
        message = Text(
            "どの規則も読まない入力です。消すか、記録用なら optional: true としてください。",
            'No rule reads this input. Remove it, or mark it "optional: true" if it is for the record.',
        )
        yield Problem("unused-input", message, declared.origin.place)


def _statement_faults(
    linked: Linked[Rule] | Linked[Check], program: Program, used: set[Ref], layers: Sequence[Layer]
) -> Iterator[Problem]:
    it = linked.definition
    place = it.origin.place
    if it.origin.layer in layers:
        yield from _wording_faults(it)
        if not it.origin.source:
            yield Problem(
                "missing-source", Text("根拠の条項を source に書いてください。", 'Give its clause as "source".'), place
            )
    if it.when and _is_constant(linked.expressions[it.when], False):
        yield Problem(
            "unreachable",
            Text("when が常に偽です。消すか直してください。", 'Its "when" never holds. Correct or remove it.'),
            place,
        )
    if isinstance(it, Check):
        return
    if Ref("rule", it.name) not in used and not it.origin.layer.pack.shared:
        message = Text(
            "どの結果にも検査にも使われない規則です。使うか、results に加えるか、消してください。",
            'No result or check uses this rule. Use it, list it under "results", or remove it.',
        )
        yield Problem("unused-rule", message, place)
    for body in bodies_in(it.body):
        for branch in branches_of(body):
            yield from _untranslated([branch.label, branch.note], branch.origin.place)
            yield from _unknown_source(branch.origin)
        if isinstance(body, Table):
            yield from _table_faults(body, [linked.expressions[key] for key in body.of], program, place)
        elif isinstance(body, Cases):
            yield from _case_faults(body, linked, place)
        elif isinstance(body, Interpolation):
            yield from _order_faults(body.monotonic, [(point.y, body.origin.place) for point in body.points])


def _is_constant(expression: Expression, value: bool) -> bool:
    return isinstance(expression.tree, ast.Constant) and expression.tree.value is value


def _case_faults(cases: Cases, linked: Linked[Rule] | Linked[Check], place: Place) -> Iterator[Problem]:
    earlier: set[str] = set()
    settled = False
    for case in cases.branches:
        test = linked.expressions[case.when] if case.when else None
        text = ast.dump(case.when.tree) if case.when else ""
        if settled or text in earlier or (test and _is_constant(test, False)):
            message = Text(
                "この場合には決して当たりません。順序か条件を直してください。",
                "This case can never apply. Correct its order or its condition.",
            )
            yield Problem("unreachable", message, case.origin.place)
        earlier.add(text)
        settled = settled or test is None or _is_constant(test, True)
    if not settled:
        message = Text(
            "どの場合にも当たらないと値が決まりません。最後に when のない場合を加えてください。",
            'If no case applies there is no value. End with a case that has no "when".',
        )
        yield Problem("no-fallback", message, place)


def _domain(table: Table, index: int, key: Expression, program: Program) -> list[Value]:
    """Values of one key that between them show every way the table can go."""
    if key.choices is not None:
        return sorted(key.choices)
    if key.type == "boolean":
        return [False, True]
    declared: Named | None = None
    if isinstance(key.tree, Read):
        declared = program.named(key.tree.ref)
    elif isinstance(key.tree, KeyOf):
        declared = program.declarations.dimensions.get(key.tree.dimension)
    bounds = declared.bounds if isinstance(declared, Field) else Band()
    found = samples([bounds, *(row.conditions[index] for row in table.rows)])
    if key.type != "number":
        return [*found, _ANY_OTHER]
    numbers = [value for value in found if isinstance(value, Fraction)] or [Fraction(0)]
    if step := _step(declared):
        numbers = sorted({(value // step + offset) * step for value in numbers for offset in (0, 1)})
    return [value for value in numbers if bounds.holds(value)]


def _step(declared: Named | None) -> Fraction | None:
    """The spacing of a key's values, where it has one: bands of whole numbers need not touch."""
    if isinstance(declared, Rule) and declared.rounding and not declared.given:
        return Fraction(10) ** -declared.rounding.places
    return Fraction(1) if isinstance(declared, Field) and declared.kind == "integer" else None


def _table_faults(table: Table, keys: list[Expression], program: Program, place: Place) -> Iterator[Problem]:
    domains = [_domain(table, index, key, program) for index, key in enumerate(keys)]
    uncovered = list(gaps(table, domains))
    if uncovered:
        banded = any(isinstance(condition, Band) for row in table.rows for condition in row.conditions)
        is_gap = banded or any(key.choices is None and key.type == "number" for key in keys)
        examples = join(" / ".join(literal_text(value) for value in key) for key in uncovered[:5])
        message = Text(
            "{of} が {examples} のときの行がありません。行を加えるか、範囲を広げてください。",
            "No row applies when {of} is {examples}. Add a row, or widen one.",
        )
        said = message.fill(of=" / ".join(key.text for key in table.of), examples=examples)
        yield Problem("band-gap" if is_gap else "uncovered-choice", said, place)
    for row in table.rows:
        if not all(
            any(accepts(it, value) for value in domain) for it, domain in zip(row.conditions, domains, strict=True)
        ):
            message = Text(
                "キーはこの行の値を取りません。消すか直してください。",
                "The key never takes this row's values. Correct or remove it.",
            )
            yield Problem("unreachable", message, row.origin.place)
    if len(keys) == 1:
        by_key = (next((row for row in table.rows if row.accepts((value,))), None) for value in domains[0])
        rows = dict.fromkeys(by_key) if keys[0].type == "number" else table.rows
        values = [(row.outcome.value, row.origin.place) for row in rows if row and isinstance(row.outcome, Constant)]
        yield from _order_faults(table.monotonic, [(value, at) for value, at in values if isinstance(value, Fraction)])


def _order_faults(order: str | None, values: list[tuple[Fraction, Place]]) -> Iterator[Problem]:
    for (before, _), (after, place) in pairwise(values):
        if (order == "increasing" and after < before) or (order == "decreasing" and after > before):
            first, second = exact_text(before), exact_text(after)
            message = Text(
                f"{order} と宣言されていますが、{first} の次が {second} です。値を確認してください。",
                f"This is declared {order}, but {first} is followed by {second}. Check the values.",
            )
            yield Problem("not-monotonic", message, place)
