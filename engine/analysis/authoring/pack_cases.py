"""Running the test cases that a pack carries."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...core.document import Document, Node, Steps
from ...core.numbers import Fraction, significant
from ...core.problems import InputError, Place, Problem
from ...core.text import Text, join
from ...core.values import Value, key_text, literal_text, type_of
from ...evaluate.assessment import known_rule, rules_date, traced_figure
from ...evaluate.findings.gathering import ENGINE_FINDINGS, findings_of
from ...evaluate.first_run import traced_run
from ...evaluate.outcome import Figure
from ...evaluate.trace import Cell
from ...evaluate.traced import TracedRun
from ...inputs.binding.binder import Binder
from ...language import literals
from ...language.definitions import PackInfo
from ...language.expressions import Ref
from ...language.reading.pack import read_checked
from ...language.rule_set import RuleSet
from ..written_figures import agrees, find_key


class Case(NamedTuple):
    name: str
    node: Node
    building: Document


class CaseResult(NamedTuple):
    case: Case
    faults: list[Problem]
    marks: set[object]


def read_cases(pack: PackInfo) -> list[Case]:
    cases = []
    for name in (it for it in pack.contents.names("cases") if it.endswith(".yaml")):
        root = read_checked(pack.contents, name, "cases").root
        cases += [Case(node["name"].text, node, _building(pack, root, node)) for node in root.each("cases")]
    return cases


def _building(pack: PackInfo, root: Node, case: Node) -> Document:
    """The case's inputs: its own building or the file's, with the entries under `with` put in."""
    holder = case if "building" in case else root
    parts = [holder["building"]] if "building" in holder else []
    if parts and isinstance(parts[0].value, str):
        parts = [pack.contents.document(parts[0].text, parts[0]).root]
    data = {}
    places: dict[Steps, Place] = {(): case.place}
    for part in (*parts, *case.each("with")):
        data.update(part.value if isinstance(part.value, dict) else {})
        size = len(part.steps)
        places |= {
            at[size:]: place for at, place in part.document.places.items() if at[:size] == part.steps and at[size:]
        }
    return Document(data, case.document.file, places, parts[0].document.problems if parts else ())


def run_case(case: Case, rules: RuleSet, binder: Binder) -> CaseResult:
    facts = binder.bind(case.building)
    day = rules_date(rules, facts, literals.day(case.node["as_of"]) if "as_of" in case.node else None)
    facts = facts.under(rules.on(day).declarations)
    run = TracedRun(rules.on(day), facts)
    try:
        run.pin(dict(_assumed(case.node, run)))
        raised: dict[str, set[str]] = {}
        for finding in findings_of(traced_run(run), run.program, facts):
            raised.setdefault(finding.rule, set()).add(finding.severity)
        for name, _ in case.node.entries("expect") if "errors" in case.node else ():
            traced_figure(run, known_rule(name, run.program))
        faults = [*_figure_faults(case.node, run), *_finding_faults(case.node, raised, run)]
    except InputError as error:
        return CaseResult(case, _error_faults(case.node, error), run.marks)
    if "errors" in case.node:
        faults.append(
            case.node["errors"].problem("case", Text("エラーになりませんでした。", "The inputs were not refused."))
        )
    return CaseResult(case, faults, run.marks)


def _assumed(node: Node, run: TracedRun) -> Iterator[tuple[Cell, Value]]:
    for name, figure in node.entries("assume"):
        rule = run.program.rules[known_rule(name, run.program)]
        for written, entry in node["assume"].entries(name) if isinstance(figure.value, dict) else [("", figure)]:
            key, value = find_key(written, run.rows.keys(rule.rows)), literals.value(entry)
            if key is None or type_of(value) != rule.type:
                message = Text(
                    "この規則に、そのような行や型はありません。", "The rule has no such row, or is of another type."
                )
                raise InputError(entry.problem("case", message))
            yield Cell(Ref("rule", name), key), value


def _error_faults(node: Node, error: InputError) -> list[Problem]:
    if "errors" not in node:
        return list(error.problems)
    raised = {word for problem in error.problems for word in (problem.code, problem.field)}
    got = join(f"{problem.code} ({problem.field})" for problem in error.problems)
    message = Text("このエラーは出ず、{got} が出ました。", "This was not among the errors, which were: {got}.").fill(
        got=got
    )
    return [wanted.problem("case", message) for wanted in node.each("errors") if wanted.text not in raised]


def _finding_faults(node: Node, raised: dict[str, set[str]], run: TracedRun) -> Iterator[Problem]:
    """`raised` has the severities of the findings, by their rule."""
    warned = {name for name, severities in raised.items() if "warning" in severities}
    for key, among in (("findings", raised.keys()), ("warnings", warned)):
        for wanted in (wanted for wanted in node.each(key) if wanted.text not in among):
            yield wanted.problem("case", Text(f"{wanted.text} は出ませんでした。", f"{wanted.text} was not raised."))
    if "warnings" in node:
        for name in sorted(warned - {wanted.text for wanted in node.each("warnings")}):
            yield node["warnings"].problem("case", Text(f"{name} の警告も出ました。", f"{name} warned too."))
    known = {*run.program.checks, *run.program.declarations.inputs, *ENGINE_FINDINGS}
    for unwanted in node.each("no_findings"):
        if unwanted.text in raised:
            yield unwanted.problem("case", Text(f"{unwanted.text} が出ました。", f"{unwanted.text} was raised."))
        elif unwanted.text not in known:
            yield unwanted.problem("case", Text("この名前の検査はありません。", "There is no check of this name."))


def _figure_faults(node: Node, run: TracedRun) -> Iterator[Problem]:
    for name, wanted in node.entries("expect"):
        try:
            figure = traced_figure(run, known_rule(name, run.program))
        except InputError as error:
            yield from (wanted.problem("case", problem.message) for problem in error.problems)
            continue
        if isinstance(figure, dict) and isinstance(wanted.value, dict) and wanted.value:
            for written in wanted.value:
                key = find_key(written, figure)
                yield from _compared(wanted[written], None if key is None else figure[key])
        else:
            yield from _compared(wanted, None if figure == {} else figure)


def _compared(wanted: Node, figure: Figure) -> Iterator[Problem]:
    """`null` expects a rule that does not apply."""
    expects_nothing = wanted.value is None or wanted.value == {}
    if figure is None or isinstance(figure, dict):
        if figure is None and expects_nothing:
            return
    elif not expects_nothing and agrees(wanted.text, figure):
        return
    expected, got = "null" if expects_nothing else wanted.text, _shown(figure)
    yield wanted.problem(
        "case", Text(f"期待値は {expected}、結果は {got} です。", f"Expected {expected}, but got {got}.")
    )


def _shown(figure: Figure | Value) -> str:
    if isinstance(figure, dict):
        return "{" + ", ".join(f"{key_text(key)}: {_shown(value)}" for key, value in figure.items()) + "}"
    if figure is None:
        return "null"
    return significant(figure, 10) if isinstance(figure, Fraction) else literal_text(figure)
