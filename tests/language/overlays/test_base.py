"""`base()` in a replacement is the rule that it displaces."""

from fractions import Fraction

import pytest

import taishin
from support import NEW, model_data, write_pack

ORCHARD = """
    results: [price, fee]
    headline: price
    dimensions: {tree: {type: integer}}
    inputs: {kind: {choices: [apple, pear]}, crop: {keys: tree, columns: {mass: {}}}}
    rules:
      rate: {table: {of: kind, rows: [{is: apple, value: 3}, {is: pear, value: 5}]}}
      worth: {per: tree, formula: mass * rate}
      price: {formula: sum(worth), round: 0, label: {ja: 価格, en: Price}}
      fee: {when: kind == 'pear', given: true, formula: price / 10}
"""
CROP = {"kind": "apple", "crop": [{"tree": 1, "mass": 10}, {"tree": 2, "mass": 20.1}]}


@pytest.fixture
def overlay(tmp_path):
    write_pack(tmp_path, ORCHARD, "orchard")

    def written(rule, change, name="town", extends="orchard"):
        return write_pack(tmp_path, f"extends: {extends}\nreplace: {{{rule}: {{{change}, source: local 1}}}}", name)

    return written


def test_it_stacks_and_each_level_is_traced(overlay):
    overlay("price", "formula: base() * 1.2")
    result = taishin.load(overlay("price", "formula: base() - 8", "ward", "town")).evaluate(CROP)
    # 30.1 × 3 = 90.3 → 90, × 1.2 = 108, − 8
    assert result["price"] == 100
    steps = [(step.title, step.value, step.origin.layer.pack.id) for step in result.explain("price", "en").steps[-3:]]
    assert steps == [("Price before town", 90, "orchard"), ("Price before ward", 108, "town"), ("Price", 100, "ward")]
    assert "[Price before ward] − 8 = 108 − 8" in result.explain("price", "en").text()


def test_in_each_row_of_a_rule(overlay):
    result = taishin.load(overlay("worth", "formula: base() - tree")).evaluate(CROP)
    assert result["worth"] == {(1,): 29, (2,): Fraction("58.3")}


def test_in_one_row_of_a_table(overlay):
    rules = taishin.load(overlay("rate", "rows: [{is: apple, formula: base() * 2}]"))
    assert [rules.evaluate(CROP | {"kind": kind})["rate"] for kind in ("apple", "pear")] == [6, 5]


def test_a_figure_that_is_given_is_changed_too(overlay):
    rules = taishin.load(overlay("fee", "formula: base() + 1"))
    assert rules.evaluate(CROP)["fee"] is None
    assert rules.evaluate(CROP | {"fee": 7})["fee"] == 8
    assert rules.evaluate(CROP | {"kind": "pear"})["fee"] == Fraction("16.1")


def test_the_rule_kept_for_it_is_no_difference_of_its_own(overlay, tmp_path):
    found = taishin.load(tmp_path / "orchard").diff(taishin.load(overlay("price", "formula: base() * 1.2")))
    assert [(difference.change, difference.name) for difference in found] == [("changed", "price")]


def test_on_a_bundled_standard_in_every_output(tmp_path):
    town = write_pack(tmp_path, f"extends: {NEW}\nreplace: {{soundness: {{formula: base() - 4, source: local 1}}}}")
    plain, local = (taishin.load(pack).evaluate(model_data(8)) for pack in (NEW, town))
    # The manual prints 94 × 49 × 0.94. With 45 it is 3976.2.
    assert local["score"] == 3976
    assert taishin.compare(plain, local).difference == 3976 - 4330
    assert "健全度（pack の適用前）" in local.report("html", "ja").decode()
