import json
from pathlib import Path

import taishin
from rule_files import as_pack, each_file, expectations
from support import NEW, ROOT, write, write_pack

WORDS = "label: {ja: あ, en: a}, source: law 1"
PACK = """\
title: {ja: あ, en: a}
sources: {law: {title: A law}}
results: [x]
inputs:
  n: {label: {ja: あ, en: a}, min: 0, optional: true}
  whole: {label: {ja: あ, en: a}, type: integer, optional: true}
  kind: {label: {ja: あ, en: a}, choices: [p, q], optional: true}
rules:
"""


def table(of, *rows, more=""):
    return f"{{{WORDS}, table: {{of: {of}, rows: [{', '.join(f'{{{row}}}' for row in rows)}]{more}}}}}"


@each_file(Path(__file__).parent / "good", Path(__file__).parent / "bad")
def test_findings(tmp_path, cli, path):
    ran = cli("lint", as_pack(path, tmp_path), "--format", "json")
    findings, expected = json.loads(ran.out)["findings"], expectations(path)
    assert [(it["code"], it["line"]) for it in findings] == [(it.code, it.line) for it in expected]
    for finding, expectation in zip(findings, expected, strict=True):
        assert expectation.said in finding["message"]
    assert ran.status == bool(expected) == (path.parent.name == "bad")


def test_an_acknowledged_overlap_loads_and_the_first_row_wins(tmp_path):
    rule = table("n", "up_to: 5, value: 1", "from: 5, value: 2")[:-1] + ", acknowledge: {band-overlap: As printed.}}"
    assert taishin.load(write_pack(tmp_path, f"{PACK}  x: {rule}")).evaluate({"n": 5})["x"] == 1


def test_unused_inputs_and_files(tmp_path):
    pack = write_pack(tmp_path, PACK.replace("min: 0, optional: true", "min: 0") + f"  x: {{{WORDS}, value: 1}}")
    write(pack / "forgotten.yaml", "rules: {y: {value: 1}}")
    assert [it.code for it in taishin.lint(pack).findings] == ["not-included", "unused-input"]


def test_a_gap_that_an_overlay_leaves(tmp_path):
    text = "title: {ja: あ, en: a}\nremove: {coast_factor: {rows: [{over: 8}], source: manual 1}}"
    assert [it.code for it in taishin.lint(write_pack(tmp_path, f"extends: {NEW}\n{text}")).findings] == ["band-gap"]
    assert taishin.lint(ROOT / "examples" / "example-city").findings == []
