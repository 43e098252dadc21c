import json

import pytest

import taishin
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


@pytest.mark.parametrize(
    ("rule", "codes"),
    [
        (table("n", "from: 0, up_to: 5, value: 1", "over: 5, value: 2"), []),
        (table("n", "under: 5, value: 1", "over: 5, value: 2"), ["band-gap"]),
        (table("n", "up_to: 5, value: 1"), ["band-gap"]),
        (table("whole", "up_to: 5, value: 1", "from: 6, value: 2"), []),
        (table("whole", "up_to: 5, value: 1", "from: 7, value: 2"), ["band-gap"]),
        (table("n", "up_to: 5, value: 1", "from: 5, value: 2"), ["band-overlap"]),
        (table("n", "under: 0, value: 1", "from: 0, value: 2"), ["unreachable"]),
        (table("kind", "is: p, value: 1"), ["uncovered-choice"]),
        (table("kind", "is: p, value: 1", "otherwise: true, value: 2"), []),
        (table("[kind, n]", "is: [p, {}], value: 1", "is: [q, {up_to: 1}], value: 2"), ["band-gap"]),
        (table("n", "over: 5, value: 1", "up_to: 5, value: 2", more=", monotonic: decreasing"), []),
        (table("n", "over: 5, value: 1", "up_to: 5, value: 2", more=", monotonic: increasing"), ["not-monotonic"]),
        (f"{{{WORDS}, interpolate: {{of: n, points: [[1, 1], [1, 2]]}}}}", ["unordered-points"]),
        (f"{{{WORDS}, interpolate: {{of: n, points: [[1, 1], [2, 2]], monotonic: decreasing}}}}", ["not-monotonic"]),
        (f"{{{WORDS}, cases: [{{value: 1}}, {{when: n > 1, value: 2}}]}}", ["unreachable"]),
        (f"{{{WORDS}, cases: [{{when: n > 1, value: 2}}]}}", ["no-fallback"]),
        ("{value: 1}", ["missing-label", "missing-source"]),
        ("{value: 1, label: only English, source: lwa 1}", ["missing-translation", "unknown-source"]),
        ("{value: 1, source: law 1, acknowledge: {missing-label: It is obvious.}}", []),
        (f"{{{WORDS}, value: 1}}\n  idle: {{{WORDS}, value: 2}}", ["unused-rule"]),
    ],
)
def test_codes(tmp_path, cli, rule, codes):
    ran = cli("lint", write_pack(tmp_path, f"{PACK}  x: {rule}"), "--format", "json")
    findings = json.loads(ran.out)["findings"]
    assert [finding["code"] for finding in findings] == codes
    assert all(finding["line"] >= 9 for finding in findings)
    assert ran.status == bool(codes)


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
