from fractions import Fraction

import pytest

import taishin
from support import NEW, OLD, ROOT, model, model_data, problems, write_pack

CITY = ROOT / "examples" / "example-city"


@pytest.fixture
def overlay(tmp_path):
    return lambda text, name="town", base=NEW: write_pack(tmp_path, f"extends: {base}\n{text}", name)


def assessed(*packs, as_of=None, **changes):
    return taishin.load(*packs).evaluate(model_data(8, **changes), as_of)


@pytest.mark.parametrize(
    ("day", "dangerous"), [("2020-01-01", False), ("2024-03-31", False), ("2024-04-01", True), ("2025-01-01", True)]
)
@pytest.mark.parametrize("packs", [(CITY,), (NEW, CITY), (CITY, NEW)])
def test_the_example_overlay_takes_effect_on_its_day(packs, day, dangerous):
    rules = taishin.load(*packs)
    assert rules.evaluate(model_data(10), day)["dangerous"] is dangerous
    assert rules.evaluate(model_data(10, surveyed=day))["dangerous"] is dangerous


def test_an_explanation_names_the_overlay_and_what_it_displaced():
    explanation = assessed(CITY, as_of="2025-01-01").explain("threshold")
    [step] = explanation.json()["steps"]
    assert (step["pack"], step["source"], step["displaced"]["pack"]) == ("example-city", "local 1-1", NEW)
    assert "Supplied by example-city, in place of: procedure" in str(explanation)


def test_a_replacement_keeps_what_it_does_not_state(overlay):
    result = assessed(overlay("replace: {cover_grade: {formula: 2/3, source: local 1}}"))
    assert result["cover_grade"] == Fraction(67, 100)
    assert "Cover grade" in str(result.explain("cover_grade"))


def test_single_rows(overlay):
    town = overlay("""
remove: {coast_factor: {rows: [{over: 8}], source: local 1}}
add: {coast_factor: {rows: [{over: 8, up_to: 12, value: 0.95}, {over: 12, value: 1.0}], source: local 2}}
replace: {coast_factor: {rows: [{up_to: 5, value: 0.7}], source: local 3}}""")
    results = [assessed(town, coast_distance=distance) for distance in (5, 6, 10, 13)]
    assert [float(result["coast_factor"]) for result in results] == [0.7, 0.9, 0.95, 1.0]
    steps = [result.explain("coast_factor").json()["steps"][0] for result in results]
    assert [step["source"] for step in steps] == ["local 3", "manual 2, 3.2.4 ⑤", "local 2", "local 2"]
    assert steps[0]["displaced"]["source"] == "manual 2, 3.2.4 ⑤"


def test_new_inputs_rules_results_and_checks(overlay):
    town = overlay("""
results: [priority]
inputs: {pupils: {type: integer, min: 0}}
add:
  priority: {formula: pupils * 10000 / score, round: 0}
  crowded: {require: pupils < 400, message: "{pupils} pupils"}
remove: {no_fire_recorded: {source: local 1}}""")
    result = assessed(town, pupils=433)
    assert dict(result)["priority"] == 1000
    assert [it.message.en for it in result.findings if it.rule in ("crowded", "no_fire_recorded")] == ["433 pupils"]


def test_an_overlay_cannot_capture_a_name_in_its_base(overlay):
    assert assessed(overlay("add: {strength: {value: 1}, Is: {value: 0.1}}"))["score"] == 4330


def test_overlays_stack_and_a_later_one_may_build_on_an_earlier(overlay):
    first = overlay("replace: {threshold: {value: 4000, source: a}}", "first")
    other = overlay("replace: {site_factor: {value: 0.5, source: b}}", "other")
    second = overlay("replace: {threshold: {value: 3000, source: c}}", "second", base="first")
    result = assessed(second, other)
    assert (result["threshold"], result["location"]) == (3000, Fraction(84, 100))
    assert assessed(second, first)["threshold"] == 3000


def test_unrelated_overlays_may_both_remove_a_check(overlay):
    first, second = (overlay("remove: {enough_cover_readings: {source: a}}", name) for name in ("first", "second"))
    assert "enough_cover_readings" not in taishin.load(first, second).rule_set.on(None).checks


def test_unrelated_overlays_on_one_rule_show_both_lines(overlay):
    town = overlay("replace:\n  threshold: {value: 4000, source: a}")
    [problem] = problems(taishin.load, CITY, town)
    assert problem.code == "overlay-conflict"
    assert f"{town / 'pack.yaml'}:3" in problem.say("en") and f"{CITY / 'pack.yaml'}:9" in problem.say("en")


def test_a_loop_of_extends_shows_each_line(overlay):
    first, _ = overlay("", "first", base="second"), overlay("", "second", base="first")
    [problem] = problems(taishin.load, first)
    assert problem.code == "pack-loop" and problem.message.en.count("pack.yaml:1") == 2


def test_pinning(overlay):
    pack = taishin.load(NEW).packs[0]
    assert (
        assessed(overlay("", base=f"{{pack: {NEW}, version: '{pack.version}', digest: '{pack.digest}'}}"))["score"]
        == 4330
    )
    [problem] = problems(taishin.load, overlay("", base=f"{{pack: {NEW}, version: '0.9'}}"))
    assert problem.code == "pinned-version" and "0.9" in problem.message.en


def test_two_standards_do_not_stack(cli):
    ran = cli("score", model(8), "--rules", NEW, "--rules", OLD)
    assert ran.status == 2 and "compare" in ran.err


def test_an_overlay_reaches_a_pack_that_is_used():
    rules = taishin.load("tairyokudo-rc-simplified", CITY)
    assert rules.evaluate(rules.example().facts.document, "2025-01-01")["threshold"] == 5000


def test_a_replaced_rule_of_a_prefixed_pack_keeps_its_rows(overlay):
    members = "tairyokudo-rc-2016-members"
    town = overlay("replace: {rc.storey_left_unjudged: {require: 1 > 2, source: local 1}}", base=members)
    result = taishin.load(town).evaluate(taishin.read(ROOT / "rules" / members / "cases" / "buildings" / "school.yaml"))
    assert [finding.rule for finding in result.findings].count("rc.storey_left_unjudged") == 3
