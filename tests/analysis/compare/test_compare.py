import json
from fractions import Fraction

from hypothesis import given, settings

import taishin
from buildings import schools
from support import NEW, OLD, ROOT, edited, loaded, model, model_data, write_pack

CITY = ROOT / "examples" / "example-city"


def compared(first, second, data, other=None):
    return taishin.compare(loaded(first).evaluate(data), loaded(second).evaluate(other or data))


def shares(comparison):
    return {line.match: line.own_share for line in comparison.lines if line.own_share}


def test_model_8_under_both_editions(cli):
    data = json.loads(cli("compare", model(8), "--rules", OLD, "--against", NEW, "--format", "json").out)
    assert (data["before"]["results"]["score"], data["after"]["results"]["score"]) == (4278, 4330)
    assert (data["difference"], data["flips"]) == (52, False)
    items = {item["item"]: item for item in data["items"]}
    assert items["condition_points"]["before"] == {"rule": "cracks_points", "label": "Cracks", "value": 10.5}
    assert items["materials_points"]["after"] is None and items["site_factor"]["before"] is None
    # A point of A is worth B × C: 46.4 × 0.925 when A is switched first, and 48.9 × 0.94 when it is switched last.
    assert round(items["materials_points"]["share"], 2) == round(-20 * (46.4 * 0.925 + 48.9 * 0.94) / 2, 2)


def test_the_printed_shares_add_up(cli):
    lines = cli("compare", model(4), "--rules", OLD, "--against", NEW).out.splitlines()
    top = [
        int(word)
        for line in lines
        if line[:1].strip()
        for word in line.split("  ")
        if word.strip()[:1] in "+-" and word.strip()[1:].isdigit()
    ]
    assert sum(top[:-1]) == top[-1] == 2475 - 3089


@settings(max_examples=30)
@given(schools())
def test_shares_add_up_and_leave_only_rounding_over(school):
    comparison = compared(OLD, NEW, school)
    difference = comparison.after["score"] - comparison.before["score"]
    assert sum(shares(comparison).values()) + comparison.rounding == difference == comparison.difference
    # On each side: A and B by 0.5 and the capacity grade by 0.005 × 50, at 100 points each, and C by 0.005 × 10000.
    assert abs(comparison.rounding) <= 2 * (50 + 50 + 25 + 50 + 1)


def test_a_flip_between_editions(cli):
    assert "The verdict flips" in cli("compare", model(10), "--rules", OLD, "--against", NEW).out


def test_an_overlay_names_only_the_changed_rules_that_mattered(tmp_path):
    town = write_pack(
        tmp_path,
        f"""
        extends: {NEW}
        add: {{weight: {{value: 20}}, idle: {{value: 1}}}}
        replace:
          corrosion_points: {{formula: weight * corrosion_grade, source: local 1}}
          snow_factor: {{rows: [{{is: class_1, value: 0.5}}], source: local 2}}
          mean_carbonation: {{formula: max(carbonation), source: local 3}}
        """,
    )
    comparison = compared(NEW, town, model_data(8))
    assert [it.name for it in comparison.mattered] == ["corrosion_points", "weight"]
    assert shares(comparison) == {"corrosion_points": -4 * 94 * Fraction(94, 100)}


def test_the_example_overlay(cli):
    def run(day):
        return cli("compare", model(10), "--rules", NEW, "--against", CITY, "--as-of", day).out

    assert "The verdict flips" in run("2025-01-01") and "[threshold]  4500 → 5000" in run("2025-01-01")
    assert "No changed rule mattered" in run("2020-01-01")


def test_two_buildings_under_one_rule_set(tmp_path, cli):
    repaired = edited(model(8), tmp_path / "after.yaml", "corrosion: [0.8, 0.8]", "corrosion: [1.0, 1.0]")
    for arguments in ([model(8), repaired], [model(8), "--against", repaired]):
        data = json.loads(cli("compare", *arguments, "--rules", NEW, "--format", "json").out)
        # B goes from 48.9 to 53.9, and 94 × 54 × 0.94 = 4771.
        assert (data["difference"], data["flips"]) == (4771 - 4330, True)
        assert [(it["input"], it["after"]) for it in data["changed_inputs"]] == [("corrosion", 1)] * 2


def test_what_cannot_be_compared(cli):
    assert cli("compare", model(8), "--rules", NEW).status == 2
    ran = cli("compare", model(1), "--rules", NEW, "--against", OLD)
    assert ran.status == 2 and "frame" in ran.err


def test_a_change_further_down_is_not_put_down_to_the_rule_above(tmp_path):
    """The new formula for the score differs only over 9000 points, so it is the location alone that matters."""
    overlay = write_pack(
        tmp_path,
        f"""
        extends: {NEW}
        replace:
          score: {{formula: "min(structural * soundness * location, 9000)", source: memo}}
          location: {{value: 0.9, source: memo}}
        """,
    )
    comparison = loaded(NEW).compare(model_data(8), taishin.load(overlay))
    assert [it.name for it in comparison.mattered] == ["location"]
