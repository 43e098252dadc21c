import json

import pytest

import taishin
from support import NEW, OLD, ROOT, write_pack

INPUTS = "inputs: {a: {}, b: {}, kind: {choices: [p, q, r]}}\nresults: [x]\n"


@pytest.fixture
def aspects(tmp_path):
    def between(first, second):
        packs = [
            taishin.load(write_pack(tmp_path, f"{INPUTS}rules: {{x: {it}}}", f"p{n}"))
            for n, it in enumerate((first, second))
        ]
        return [aspect for it in packs[0].diff(packs[1]) if it.name == "x" for aspect in it.aspects]

    return between


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("{value: 0.5}", "{formula: 1/2}"),
        ("{formula: a*b+1.0}", "{formula: 1 + (b × a), label: other, source: elsewhere}"),
        ("{formula: a > b}", "{formula: b < a}"),
        ("{formula: 1 if a > 0 else 2}", "{cases: [{when: a > 0, value: 1}, {value: 2}]}"),
        (
            "{table: {of: kind, rows: [{is: [p, q], value: 1}, {is: r, value: 2}]}}",
            "{table: {of: kind, rows: [{is: r, value: 2.0}, {is: q, value: 1}, {is: p, value: 1}]}}",
        ),
    ],
)
def test_another_spelling_is_no_change(aspects, first, second):
    assert aspects(first, second) == []


@pytest.mark.parametrize(
    ("first", "second", "aspect"),
    [
        ("{formula: a - b}", "{formula: b - a}", "calculation"),
        ("{formula: a + a + b}", "{formula: a + b + b}", "calculation"),
        ("{formula: a > b}", "{formula: a >= b}", "calculation"),
        ("{value: 1}", "{value: true}", "calculation"),
        (
            "{table: {of: a, rows: [{up_to: 1, value: 1}]}}",
            "{table: {of: a, rows: [{under: 1, value: 1}]}}",
            "calculation",
        ),
        ("{formula: a, round: 1}", "{formula: a, round: 2}", "rounding"),
        ("{formula: a}", "{formula: a, when: b > 0}", "when"),
    ],
)
def test_another_meaning_is(aspects, first, second, aspect):
    assert aspects(first, second) == [aspect]


def test_an_overlay_with_both_sources(cli):
    data = json.loads(cli("diff", NEW, ROOT / "examples" / "example-city", "--format", "json").out)
    [change] = data["changed"]
    assert (change["name"], change["before"]["source"], change["after"]["source"]) == (
        "threshold",
        "procedure",
        "local 1-1",
    )
    assert (data["added"], data["removed"], data["unread"]) == ([], [], ["relaxation", "relaxed_threshold"])


def test_the_editions(cli):
    data = json.loads(cli("diff", OLD, NEW, "--format", "json").out)
    names = {change: {it["name"] for it in data[change]} for change in ("changed", "added", "removed")}
    assert {"q_grade", "age_grade", "location"} <= names["changed"]
    assert "site_factor" in names["added"] and "materials_points" in names["removed"]
    assert not {"cover_points", "coast_factor", "score", "dangerous"} & set().union(*names.values())
    assert "- = max((47 − t) / 47, 0)" in cli("diff", OLD, NEW).out
    assert cli("diff", NEW, NEW).out == "The two mean the same.\n"


def test_a_brief_diff_lists_names_by_clause(cli):
    ran = cli("diff", NEW, ROOT / "examples" / "example-city", "--brief", "--lang", "en")
    assert ran.out == "local 1-1\n  Changed: Threshold (points) [threshold]\n"
