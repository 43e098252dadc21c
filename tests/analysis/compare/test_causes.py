"""Which changed rule flipped each verdict of a ledger. The made-up standard fails where load × factor > limit."""

import csv
import json

import pytest

import taishin
from support import write, write_pack

pytestmark = pytest.mark.usefixtures("corrected")

TOWN = """
extends: span
sources: {local: {title: Made up}}
amend: {load: {default: {value: 60, reason: heavy, source: local 3}}}
replace:
  limit: {value: 40, source: local 1}
  demand: {formula: load * factor + extra, source: local 2}
add:
  extra: {formula: length * 2}
"""
# Under the town's rules a span of under 8 m fails where load + 2 × length > 40. Under the standard's, where load > 50.
STOCK = {
    "limit": (0, 45, [["limit"]]),
    "either": (4, 45, [["demand"], ["limit"]]),
    "both": (4, 35, [["demand", "limit"]]),
    "default": (0, "", [["load"]]),
    "stays": (1, 20, None),
}


@pytest.fixture
def compare(tmp_path, cli):
    rows = "".join(f"{name},{length},{load},x\n" for name, (length, load, _) in STOCK.items())
    ledger = write(tmp_path / "all.csv", "name,length,load,remark\n" + rows)
    return lambda *options: cli("compare", ledger, "--rules", "span", "--against", write_pack(tmp_path, TOWN), *options)


def names(causes):
    return sorted(sorted(cause["name"] for cause in group) for group in causes)


def test_each_flip_has_its_causes_and_each_rule_its_total(compare):
    summary = json.loads(compare("--format", "json").out)
    expected = {name: causes for name, (_, _, causes) in STOCK.items() if causes}
    assert {flip["name"]: names(flip["causes"]) for flip in summary["flips"]} == expected
    assert {it["name"]: names(it["causes"]) for it in summary["buildings"] if it["flips"]} == expected
    assert [(it["name"], it["source"], it["alone"], it["together"]) for it in summary["flips_by_rule"]][:2] == [
        ("limit", "local 1", 2, 1),
        ("demand", "local 2", 1, 1),
    ]


def test_text_files_and_report_name_them(tmp_path, compare):
    out = compare("-o", tmp_path / "out.csv", "--report", tmp_path / "r.html").out
    assert "Limit [limit] local 1 3 2 1" in " ".join(out.split())
    header, *rows = csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines(keepends=True))
    assert header[-3:] == ["rules", "remark", "flipped_by"]
    assert [rows[0][-1], rows[4][-1]] == ["Limit [limit]", ""]
    for output in (out, rows[2][-1], (tmp_path / "r.html").read_text(encoding="utf-8")):
        assert "demand [demand] and Limit [limit] together" in output


def test_three_changes_that_are_all_needed_and_one_that_is_not(tmp_path):
    base = "verdict: high\ninputs: {x: {}}\nrules:\n  high: {formula: x + a + b + c + d >= 3}\n"
    write_pack(tmp_path, base + "".join(f"  {name}: {{value: 0}}\n" for name in "abcd"), "base")
    changes = {"a": 1, "b": 0.1, "c": 1, "d": 1}
    replaced = "".join(f"  {name}: {{value: {value}, source: s 1}}\n" for name, value in changes.items())
    town = write_pack(tmp_path, f"extends: base\nsources: {{s: {{title: s}}}}\nreplace:\n{replaced}")
    [entry] = taishin.load(tmp_path / "base").batch(("a.jsonl", b'{"x": 0}'), taishin.load(town))
    assert [[cause.name for cause in group] for group in entry.causes] == [["a", "c", "d"]]


def test_changes_that_cannot_be_taken_apart_count_together(tmp_path):
    base = "verdict: high\ninputs: {x: {}}\nrules: {a: {formula: x}, high: {formula: a > 3}}"
    write_pack(tmp_path, base, "base")
    replaced = "replace: {a: {formula: x > 0, source: s 1}, high: {formula: a, source: s 1}}"
    town = write_pack(tmp_path, f"extends: base\nsources: {{s: {{title: s}}}}\n{replaced}")
    [entry] = taishin.load(tmp_path / "base").batch(("a.jsonl", b'{"x": 1}'), taishin.load(town))
    assert [{cause.name for cause in group} for group in entry.causes] == [{"a", "high"}]


def test_what_a_correction_does_to_a_stock(tmp_path, cli):
    ledger = write(tmp_path / "all.csv", "name,length\nseven,7\nnine,9\n")
    out = " ".join(cli("compare", ledger, "--rules", "span@1.0", "--against", "span").out.split())
    assert out.startswith("A: span@1.0 B: span@1.1") and "nine 30 → 60 no → yes Factor [factor]" in out
    assert cli("diff", "span@1.0", "span").out.startswith(
        "span@1.0 → span@1.1\n  span 1.0 → 1.1\n    Assess spans of 8"
    )
    assert "span@1.1 Assess spans of 8 m again. span@1.0 The first" in " ".join(cli("packs").out.split())


def test_an_edited_copy_under_another_id(tmp_path):
    text = "verdict: high\ninputs: {x: {}}\nrules: {limit: {value: %d}, high: {formula: x > limit}}"
    first, second = (taishin.load(write_pack(tmp_path, text % limit, f"copy-{limit}")) for limit in (1, 3))
    [entry] = first.batch(("a.jsonl", b'{"x": 2}'), second)
    assert [[cause.name for cause in group] for group in entry.causes] == [["limit"]]


def test_a_rule_that_adjusts_its_base(tmp_path):
    town = write_pack(tmp_path, "extends: span\nreplace: {factor: {formula: base() * 1.5, source: guide 9}}")

    def flipped_by(length, before, after):
        [entry] = taishin.load(*before).batch(("a.jsonl", b'{"length": %d}' % length), taishin.load(*after))
        return [[(cause.name, cause.source) for cause in group] for group in entry.causes]

    assert flipped_by(9, ["span@1.0", town], [town]) == [[("factor@before-pack", None)]]
    assert flipped_by(9, ["span@1.0"], [town]) == [[("factor", "guide 9")]]
