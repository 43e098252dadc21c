"""An overlay's amendments, and whatever else it sets, keep to its dates and do not race another overlay's."""

from datetime import date

import pytest

import taishin
from support import problems, write, write_pack

BASE = """
    results: [r]
    headline: r
    as_of: d
    inputs: {x: {max: 100}, d: {type: date, optional: true}, kind: {choices: [a], optional: true}}
    rules: {r: {formula: x * 2}, s: {formula: x * 3}}
"""
DEFAULT = "default: {{value: {}, reason: Assumed., source: l 1}}"
BEFORE, AFTER = {"d": "2029-12-31"}, {"d": "2030-01-01"}


@pytest.fixture
def overlay(tmp_path):
    write_pack(tmp_path, BASE, "base")
    return lambda text, name="town", extends="base": write_pack(tmp_path, f"extends: {extends}\n{text}", name)


def codes(rules, building, **options):
    return [problem.code for problem in problems(rules.evaluate, building, **options)]


@pytest.mark.parametrize(
    "text",
    [
        f"effective: 2030-01-01\namend: {{x: {{{DEFAULT.format(7)}, max: 10}}}}",
        f"amend: {{x: {{{DEFAULT.format(7)}, max: 10, effective: 2030-01-01}}}}",
    ],
)
def test_a_default_and_a_limit_wait_for_their_day(overlay, text):
    rules = taishin.load(overlay(text))
    assert codes(rules, BEFORE) == ["missing-input"]
    assert rules.evaluate(BEFORE | {"x": 50})["r"] == 100
    assert rules.evaluate(AFTER)["r"] == 14
    assert codes(rules, AFTER | {"x": 50}) == ["out-of-range"]
    assert rules.evaluate(BEFORE, as_of=date(2030, 1, 1))["r"] == 14


def test_each_row_of_a_ledger_goes_by_its_own_day(overlay, tmp_path):
    rules = taishin.load(overlay("until: 2029-12-31\namend: {x: {max: 10}}"))
    ledger = write(tmp_path / "l.csv", "x,d\n50,2029-12-31\n50,2030-01-01\n50,2029-12-31\n")
    assert [bool(entry.problems) for entry in rules.batch(ledger)] == [True, False, True]


def test_so_do_a_choice_and_a_plausible_range(overlay):
    text = "effective: 2030-01-01\namend: {kind: {choices: [b]}, x: {plausible: {max: 5, reason: Rare.}}}"
    rules = taishin.load(overlay(text))
    assert codes(rules, BEFORE | {"x": 1, "kind": "b"}) == ["bad-choice"]
    assert [rules.evaluate(day | {"x": 9}).to_check for day in (BEFORE, AFTER)] == [0, 1]


def test_so_do_a_required_input_and_the_headline(overlay):
    rules = taishin.load(overlay("effective: 2030-01-01\ninputs: {y: {required: true}}\nheadline: s"))
    assert dict(rules.evaluate(BEFORE | {"x": 1})) == {"r": 2}
    assert codes(rules, AFTER | {"x": 1}) == ["missing-input"]
    assert dict(rules.evaluate(AFTER | {"x": 1, "y": 0})) == {"r": 2, "s": 3}


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (f"amend: {{x: {{{DEFAULT.format(1)}}}}}", f"amend: {{x: {{{DEFAULT.format(7)}}}}}"),
        ("amend: {x: {max: 10}}", "amend: {x: {under: 20}}"),
        ("amend: {x: {unit: mm}}", "amend: {x: {unit: cm}}"),
        ("amend: {kind: {choices: {b: Brick}}}", "amend: {kind: {choices: {b: Block}}}"),
        ("headline: r", "headline: s"),
    ],
)
def test_two_overlays_that_set_one_thing_clash_in_either_order(overlay, first, second):
    one, two = overlay(first, "one"), overlay(second, "two")
    for named in ((one, two), (two, one)):
        assert [problem.code for problem in problems(taishin.load, *named)] == ["overlay-conflict"]
    assert [pack.id for pack in taishin.load(overlay(second, "two", extends="one")).stack] == ["base", "one", "two"]


def test_two_that_set_different_things_or_on_different_days_do_not(overlay):
    one = overlay(f"amend: {{x: {{{DEFAULT.format(1)}, until: 2029-12-31}}, kind: {{choices: [b]}}}}", "one")
    two = overlay(f"amend: {{x: {{{DEFAULT.format(7)}, effective: 2030-01-01}}, kind: {{choices: [c]}}}}", "two")
    for named in ((one, two), (two, one)):
        rules = taishin.load(*named)
        assert [rules.evaluate(day | {"kind": kind})["r"] for day, kind in ((BEFORE, "c"), (AFTER, "b"))] == [2, 14]
