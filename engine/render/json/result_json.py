"""A result as JSON: the format of `schemas/result.schema.json`."""

from __future__ import annotations

from datetime import date
from pathlib import Path
from typing import Any

from ...analysis.audit.check_code import code_of
from ...core.numbers import Fraction, significant
from ...core.problems import Place
from ...core.text import Lang
from ...core.values import Key, NamedKey, Value
from ...core.version import RESULT_FORMAT, VERSION
from ...evaluate.assessment import Assessment
from ...evaluate.outcome import Figure
from ...inputs.binding.plain_data import plain_data
from ...language.definitions import Origin
from ...language.expressions import Dims
from ...language.facts import Finding
from ...language.notices import notices
from ...language.program import Program
from ...language.rule_set import RuleSet
from ..views.step_view import StepView

Json = dict[str, Any]


def json_value(value: Value | int | None) -> bool | int | float | str | None:
    if isinstance(value, Fraction):
        if value.numerator.bit_length() - value.denominator.bit_length() > 1000:
            return significant(value)
        return value.numerator if value.denominator == 1 else float(value)
    if isinstance(value, NamedKey):
        return value.text
    return value if value is None or isinstance(value, bool | int | str) else value.isoformat()


def json_key(key: Key, dims: Dims) -> Json:
    return {dim: json_value(part) for dim, part in zip(dims, key, strict=True)}


def json_figure(figure: Figure, dims: Dims) -> Any:
    if isinstance(figure, dict):
        return [{**json_key(key, dims), "value": json_value(value)} for key, value in figure.items()]
    return json_value(figure)


def json_packs(rules: RuleSet) -> list[Json]:
    return [{"id": pack.id, "version": pack.version, "digest": pack.digest} for pack in rules.packs]


def json_finding(finding: Finding, lang: Lang, of_reading: bool = False) -> Json:
    found: Json = {
        "severity": finding.severity,
        "rule": finding.rule,
        "message": finding.message.say(lang),
        "source": finding.source,
    }
    if finding.about:
        found["about"] = finding.about
    if finding.flips is not None:
        found["flips"] = finding.flips
    if finding.of_rules or of_reading:
        found["of_rules" if finding.of_rules else "of_reading"] = True
    return found


def json_notices(rules: RuleSet, day: date, lang: Lang) -> list[Json]:
    return [json_finding(notice, lang) for notice in notices(rules, day)]


def json_figures(result: Assessment) -> Json:
    rules = result.program.rules
    return {name: json_figure(figure, rules[name].dims) for name, figure in result.outcome.figures.items()}


def json_result(result: Assessment, lang: Lang, with_inputs: bool = True) -> Json:
    """With its inputs, it also carries the packs that are not bundled, and so can be recomputed anywhere."""
    found: Json = {
        "format": RESULT_FORMAT,
        "taishin": VERSION,
        "name": result.name,
        "packs": json_packs(result.rules),
        "rules": list(result.rules.asked_for),
        "as_of": result.as_of.isoformat(),
        "results": json_figures(result),
        "to_check": result.to_check,
        "findings": [json_finding(finding, lang, finding in result.facts.findings) for finding in result.findings],
    }
    if with_inputs:
        found["inputs"] = plain_data(result.facts)
        found["check_code"] = code_of(found["inputs"], result.as_of, (pack.digest for pack in result.rules.packs))
        if result.rules.local_files:
            found["pack_files"] = {pack_id: dict(files) for pack_id, files in result.rules.local_files.items()}
    return found


def json_origin(origin: Origin) -> Json:
    pack = origin.layer.pack
    return {
        "pack": pack.id,
        "version": pack.version,
        "source": origin.source,
        "file": origin.place.file if pack.bundled else _from_its_pack(origin),
        "line": origin.place.line,
    }


def json_step(view: StepView, reads: list[StepView], program: Program) -> Json:
    step = {
        "rule": view.cell.ref.name,
        "key": json_key(view.cell.key, program.dims(view.cell.ref)),
        "label": view.title,
        "value": json_value(view.value),
        "unrounded": json_value(view.unrounded),
        "unit": view.named.unit,
        "equation": view.line,
        "given": any(remark.kind == "given" for remark in view.remarks),
        "remarks": [remark._asdict() for remark in view.remarks],
        **json_origin(view.origin),
        "reads": [_json_read(read, program) for read in reads],
    }
    return step | ({"displaced": json_origin(view.displaced)} if view.displaced else {})


def _json_read(view: StepView, program: Program) -> Json:
    ref, key = view.cell
    found = {ref.kind: ref.name, "key": json_key(key, program.dims(ref)), "value": json_value(view.value)}
    if view.is_input:
        found |= {"default": view.written_at is None, "written_at": _within_file(view.written_at)}
    return found


def _within_file(place: Place | None) -> str | None:
    return str(place._replace(file=Path(place.file).name)) if place else None


def _from_its_pack(origin: Origin) -> str:
    """A result is kept and passed on, so it does not say where on someone's disk a local pack was."""
    pack, path = origin.layer.pack, Path(origin.place.file)
    within = path.relative_to(pack.folder) if path.is_relative_to(pack.folder) else Path(path.name)
    return f"{pack.id}/{within.as_posix()}"
