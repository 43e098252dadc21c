"""The public Python API. The commands are thin shells over it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .core.document import Document
from .core.files import decode, read_bytes
from .core.json_reader import parse_json
from .core.problems import InputError, Problem, RuleError
from .core.text import Lang, Text, locale_lang
from .evaluate.assessment import Assessment
from .inputs.binding.binder import Binder
from .inputs.building import Building, as_document, read_building
from .inputs.source import Source
from .language.declarations import Declarations
from .language.definitions import PackInfo
from .language.lint.fatal_faults import fatal_faults
from .language.reading.pack import read_bundled
from .language.reading.releases import bundled_ids
from .language.rule_set import RuleSet, load_rule_set

if TYPE_CHECKING:
    from .analysis.audit.judgements import Audit
    from .analysis.audit.verification import Verification
    from .analysis.authoring.coverage import Coverage
    from .analysis.authoring.pack_cases import CaseResult
    from .analysis.compare.comparison import Comparison
    from .analysis.compare.differences import Difference
    from .analysis.solve.bounds import Bounds
    from .analysis.solve.sensitivity import Sensitivity
    from .analysis.solve.solution import Solution
    from .batch import Batch
    from .language.lint.findings import Lint
    from .render.explanation import Explanation


class Result(Assessment):
    """A mapping from the pack's results to exact values. Any other rule can be looked up by name too."""

    def explain(self, rule: str | None = None, lang: Lang | None = None) -> Explanation:
        """How a rule's figure came about, or with no rule, all the results."""
        from .render.explanation import Explanation

        return Explanation(self, rule, lang or locale_lang())

    def text(self, lang: Lang | None = None) -> str:
        from .render.text.score_text import score_text

        return score_text(self, lang or locale_lang())

    def report(self, format: str = "html", lang: Lang | None = None, drawings: Iterable[str | Path] = ()) -> bytes:
        """The report as `html`, `pdf` or `xlsx`. Drawings are PNG or JPEG files."""
        from .render.report.building_report import assessment_report
        from .render.report.formats import check_format, drawing, report_bytes

        suffix = check_format(Path(f"report.{format.lstrip('.')}"))
        pictures = [drawing(str(path), read_bytes(Path(path))) for path in drawings]
        return report_bytes(assessment_report(self, lang or locale_lang(), pictures), suffix)

    def json(self, lang: Lang | None = None) -> dict[str, Any]:
        from .render.json.result_json import json_result

        return json_result(self, lang or locale_lang())

    def solve(
        self, vary: str, until: str, at: Mapping[str, object] | None = None, step: str | float | None = None
    ) -> Solution:
        """The nearest value of an input at which a condition holds, in the rows that `at` picks by their keys."""
        from .analysis.solve.solution import solve

        return solve(self, vary, until, at, step)

    def sensitivity(self) -> Sensitivity:
        """The inputs that move the headline figure most."""
        from .analysis.solve.sensitivity import sensitivity

        return sensitivity(self)


class Rules:
    """A pack with its overlays, loaded and checked."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self.binder = Binder(rule_set.declarations)

    @property
    def packs(self) -> list[PackInfo]:
        return self.rule_set.packs

    def declarations(self, alongside: Rules | None = None) -> Declarations:
        own = self.rule_set.declarations
        return own if alongside is None else own.merged(alongside.rule_set.declarations)

    def evaluate(self, building: Building, as_of: date | str | None = None, alongside: Rules | None = None) -> Result:
        """Assess under the rules in force on a day: by default the survey date, else today. Raises InputError.

        For a comparison, inputs that only the rules `alongside` declare are passed over.
        """
        day = date.fromisoformat(as_of) if isinstance(as_of, str) else as_of
        document = as_document(building, self.declarations(alongside))
        return Result(self.rule_set, self.binder.bind(document, alongside.binder if alongside else None), day)

    def compare(
        self, building: Building, against: Rules, as_of: date | None = None, other: Building | None = None
    ) -> Comparison:
        """A building under these rules and under `against`, or with `other`, two buildings. Raises InputError."""
        results = []
        problems: list[Problem] = []
        for rules, data, alongside in (
            (self, building, against),
            (against, building if other is None else other, self),
        ):
            try:
                results.append(rules.evaluate(data, as_of, None if against is self else alongside))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return compare(*results)

    def bounds(self, building: Building, open: Iterable[str] = (), as_of: date | None = None) -> Bounds:
        """Bounds on the result, whatever the missing inputs and those named in `open` turn out to be."""
        from .analysis.solve.bounds import bounds

        return bounds(self.rule_set, self.binder.bind(as_document(building, self.declarations())), open, as_of)

    def batch(
        self,
        ledger: str | Path | Source,
        against: Rules | None = None,
        as_of: date | None = None,
        lang: Lang | None = None,
        jobs: int = 1,
    ) -> Batch:
        """A ledger's buildings, assessed as they are iterated over. A bad row is an entry with problems.

        With `jobs` over 1, a script must keep its own code under `if __name__ == "__main__":`.
        """
        from .batch import Batch

        source = ledger if isinstance(ledger, Source) else Source(str(ledger), Path(ledger))
        return Batch(source, [it.rule_set for it in (self, against) if it], as_of, lang or locale_lang(), jobs)

    def example(self) -> Result | None:
        """The example building that the pack ships, assessed."""
        for layer in reversed(self.rule_set.stack.main):
            for named in self.rule_set.stack.layers[layer].manifest.each("example"):
                source = Source(str(layer.pack.folder / named.text), layer.pack.contents.read(named.text, named))
                return self.evaluate(read_building(source))
        return None

    def diff(self, other: Rules, as_of: date | None = None) -> list[Difference]:
        """The inputs, rules and checks that `other` adds, removes or changes in meaning."""
        from .analysis.compare.differences import differences

        day = as_of or date.today()
        return list(differences(self.rule_set, other.rule_set, (day, day)))

    def test(self) -> tuple[list[CaseResult], Coverage]:
        """Run the cases of the packs that were named, and see how much of those packs they reach."""
        from .analysis.authoring.coverage import coverage
        from .analysis.authoring.pack_cases import read_cases, run_case

        named = self.rule_set.stack.named
        packs = {layer.pack.id: layer.pack for layer in named}.values()
        results = [run_case(case, self.rule_set, self.binder) for pack in packs for case in read_cases(pack)]
        return results, coverage(self.rule_set, named, set[object]().union(*(result.marks for result in results)))


def load(*packs: str | Path) -> Rules:
    """Load bundled packs by id or id@version, others by folder. An overlay brings its base. Raises RuleError."""
    rule_set = load_rule_set(packs)
    if problems := fatal_faults(rule_set):
        raise RuleError(problems)
    return Rules(rule_set)


def read(path: str | Path) -> Document | Source:
    """Read a building from YAML, JSON, CSV or xlsx. Its values are checked when it is evaluated. Raises InputError."""
    return read_building(Source(str(path), Path(path)))


def compare(before: Result, after: Result) -> Comparison:
    """Two results item by item, with the difference in the headline shared out among the items."""
    from .analysis.compare.comparison import compare as compared

    return compared(before, after)


def audit(result: Result) -> Audit:
    """Hold the figures under the building's `claimed` entry against the result. Raises InputError."""
    from .analysis.audit.judgements import audit as audited

    return audited(result)


def lint(*packs: str | Path) -> Lint:
    """Look for faults in the named packs. Raises RuleError if they do not load at all."""
    from .language.lint.findings import lint as linted

    return linted(load_rule_set(packs))


def verify(path: str | Path, rules: Rules | None = None) -> Verification:
    """Recompute a result saved as JSON, by default under the packs that it names."""
    from .analysis.audit.verification import Verification, pack_changes, saved_result, verification
    from .render.json.result_json import json_packs

    saved = saved_result(parse_json(decode(read_bytes(Path(path)), str(path)), str(path)))
    rules = rules or _as_saved(saved.rules)
    try:
        return verification(saved.data, rules.evaluate(saved.inputs, saved.as_of).json())
    except InputError as error:
        return Verification(pack_changes(saved.data["packs"], json_packs(rules.rule_set)), [], [], error.problems)


def _as_saved(names: Iterable[str]) -> Rules:
    try:
        return load(*names)
    except RuleError as error:
        advice = Text(
            "規則のフォルダを移動したなら、--rules で指定してください。",
            "If a folder of rules has moved, name it with --rules.",
        )
        raise RuleError([*error.problems, Problem("unknown-pack", advice)]) from None


def packs() -> list[PackInfo]:
    """The bundled packs."""
    return [read_bundled(name).info for name in bundled_ids()]
