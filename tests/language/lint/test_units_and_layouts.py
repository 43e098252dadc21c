"""Lint on the units in formulas, and on the layouts of reports."""

import pytest

import taishin
from support import write, write_pack

INPUTS = """
dimensions: {bay: {type: integer}}
inputs:
  cm: {unit: cm}
  mm: {unit: mm}
  kN: {unit: kN}
  tf: {unit: tf}
  area: {unit: m2}
  load: {unit: kN/m²}
  ratio: {}
  t: {keys: bay, columns: {depth: {unit: mm}}}
"""


def unit_findings(tmp_path, rule):
    pack = write_pack(tmp_path, f"{INPUTS}rules:\n  same: {{formula: cm}}\n  x: {rule}")
    return [finding for finding in taishin.lint(pack).findings if "unit" in finding.code]


@pytest.mark.parametrize(
    "formula",
    [
        "cm + mm",
        "kN - tf",
        "kN >= tf",
        "cm < kN",
        "min(cm, mm)",
        "clamp(cm, 0, mm)",
        "cm if ratio > 1 else mm",
        "0.5 * cm + mm",
        "ratio * cm + mm",
        "same + mm",
        "max(depth) > cm",
        "area * load + tf",
        "cm ** 2 + area",
    ],
)
def test_mixed_units_are_found(tmp_path, formula):
    [finding] = unit_findings(tmp_path, f'{{formula: "{formula}"}}')
    assert (finding.code, finding.field) == ("unit-mismatch", "x")


@pytest.mark.parametrize(
    "formula", ["cm * 10 + mm", "cm + mm / 10", "kN > tf * 9.80665", "area * load + kN", "mm + 3", "300 * cm < mm"]
)
def test_converted_units_are_not(tmp_path, formula):
    assert unit_findings(tmp_path, f'{{formula: "{formula}"}}') == []


@pytest.mark.parametrize("rule", ["{formula: cm, unit: mm}", "{formula: mm, given: cm}"])
def test_nor_may_a_rule_be_in_another_unit_than_its_value(tmp_path, rule):
    [finding] = unit_findings(tmp_path, rule)
    assert "can take a value in cm" in finding.message.en


def layout_findings(tmp_path, block):
    pack = write_pack(tmp_path, "report: report.yaml\nresults: [x]\nrules: {x: {value: 1}}")
    write(pack / "report.yaml", f"pages:\n  front:\n    title: {{ja: 表, en: Front}}\n    blocks:\n      - {block}")
    return [(it.code, it.place.line) for it in taishin.lint(pack).findings if it.place.file.endswith("report.yaml")]


@pytest.mark.parametrize(
    ("block", "code"),
    [
        ("{figures: {of: [x, y]}}", "unknown-name"),
        ("{when: x > y, summary: true}", "unknown-name"),
        ("{form: {columns: 1, rows: [[{bands: y}]]}}", "unknown-name"),
        ("{checklist: {entries: [{text: Seen, answer: x +}]}}", "formula-syntax"),
        ("{part: back}", "unknown-name"),
        ("{form: {columns: 2, rows: [[{show: x}]]}}", "bad-row"),
        ("{form: {columns: 1, rows: [[{show: x, down: 2}]]}}", "bad-row"),
        ("{text: {ja: 表紙}}", "missing-translation"),
        ("{figures: {of: [x], titel: a}}", "unknown-key"),
    ],
)
def test_a_fault_in_a_layout_is_found_without_printing_it(tmp_path, block, code):
    assert layout_findings(tmp_path, block) == [(code, 5)]


def test_a_sound_layout_has_none(tmp_path):
    assert layout_findings(tmp_path, "{form: {columns: 2, rows: [[{label: x, down: 2}, {show: x}], [{}]]}}") == []


def test_a_range_is_advised_until_the_pack_has_one(tmp_path, cli):
    bare = taishin.lint(write_pack(tmp_path, "inputs: {a: {}, count: {type: integer}}"))
    assert [(it.code, it.field) for it in bare.advice] == [("no-plausible-range", "a")]
    assert "no-plausible-range" not in [finding.code for finding in bare.findings]
    begun = taishin.lint(write_pack(tmp_path, "inputs: {a: {}, b: {plausible: {max: 1, reason: Small.}}}"))
    assert [it.field for it in begun.findings if it.code == "no-plausible-range"] == ["a"]
