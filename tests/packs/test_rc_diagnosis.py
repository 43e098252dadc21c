"""The RC diagnosis, the Iwate items on it, and its link to the durability score."""

import math
import random
import re
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import taishin
from support import ROOT, loaded

BASE, IWATE, LINK = "rc-diagnosis-2001", "iwate", "tairyokudo-rc-2016-members"
EXAMPLES = ROOT / "examples"
WEIGHT = 1000

# Each item's dates as the committee prints them: Heisei year, month, day.
AGREED = """
    1-1 9,08,07    1-2 15,02,27   1-3 15,02,27   1-4 9,08,07    1-5 9,08,07    1-6 9,08,07
    1-7 9,12,18    1-8 17,03,11   1-9 21,08,30   1-10 12,09,19  1-11 15,02,27  1-12 21,08,30
    1-13 15,02,27  1-14 12,03,23  1-15 21,08,30  1-16 19,05,21  1-17 17,05,13  1-18 22,06,04
    2-1 15,02,27   2-2 15,02,27   2-3 15,02,27   2-4 15,02,27   2-5 9,08,07    2-6 9,08,07
    2-7 15,02,27   2-8 9,12,18    2-9 15,02,27   2-10 9,08,07   2-11 19,05,21
    3-1 9,08,07    3-2 9,08,07    3-3 10,12,17   3-4 22,06,04   3-5 15,02,27   3-6 9,08,07    3-7 19,05,21
    4-1 17,05,13   4-2 21,08,30   4-3 15,02,27   4-4 15,02,27   4-5 15,02,27   4-6 9,08,07
    4-7 15,02,27   4-8 15,02,27   4-9 19,05,21   4-10 15,02,27
    5-1 9,12,18    5-2 9,12,18    5-3 9,12,18    5-4 22,05,17   5-5 9,12,18    5-6 17,03,11
    5-7 9,12,18    5-8 9,12,18;19,05,21          5-9 9,12,18
"""
ITEMS_IN_CHAPTER = {1: 18, 2: 11, 3: 7, 4: 10, 5: 9}
CITATION = re.compile(r"iwate (\d-\d+)(?: \(([^)]*)\))?")


def western(heisei):
    year, month, day = heisei.split(",")
    return f"{1988 + int(year)}-{month}-{day}"


def agreed_items():
    words = AGREED.split()
    return {
        item: ", ".join(map(western, dates.split(";"))) for item, dates in zip(words[::2], words[1::2], strict=True)
    }


def test_the_list_of_items_has_no_gap():
    assert list(agreed_items()) == [f"{c}-{n}" for c, last in ITEMS_IN_CHAPTER.items() for n in range(1, last + 1)]


def test_every_item_is_a_rule_or_a_check_with_its_date():
    (program,) = loaded(IWATE).rule_set.programs
    cited = {found for it in program.statements for found in CITATION.findall(it.definition.origin.source)}
    assert cited == set(agreed_items().items())


def test_no_citation_of_an_item_has_another_date():
    text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "rules" / IWATE).glob("*.yaml"))
    assert set(CITATION.findall(text)) == set(agreed_items().items())


def test_each_answer_closes_its_own_entry_and_no_other():
    school = {**taishin.read(EXAMPLES / "rc-school.yaml").data, "retrofit_stage": "detailed_design"}

    def still_open(*answered):
        result = loaded(IWATE).evaluate({**school, "checklist": [{"item": it, "answer": "done"} for it in answered]})
        found = {item for (item,), status in result["checklist_status"].items() if status == "open"}
        (finding,) = [it for it in result.findings if it.rule == "checklist_complete"]
        assert re.findall(r"\d+", finding.message.en) == [str(len(found))]
        return found

    entries = still_open()
    assert {"1-5", "2-6", "3-2", "4-7", "5-7"} <= entries
    for item in entries:
        assert entries - still_open(item) == {item}


def test_a_checklist_answered_in_full_raises_no_finding():
    school = taishin.read(EXAMPLES / "rc-school.yaml").data
    items = loaded(IWATE).evaluate(school)["checklist_status"]
    result = loaded(IWATE).evaluate({**school, "checklist": [{"item": it, "answer": "done"} for (it,) in items]})
    assert "checklist_complete" not in {it.rule for it in result.findings}


# E0 by brute force, in floats and from the formulas alone.
def drift_at(ductility):
    return 1 / 500 if ductility < 1 else 1 / 250 + (1 / 150 - 1 / 250) * (ductility - 1) / 0.27


def carried(members, at):
    """What these members carry at the drift of F = `at`."""

    def factor(member):
        yields_at = 1 / 250 if member["kind"].endswith("wall") else 1 / 150
        return 1 if member["F"] == at else min(1, 0.3 + 0.7 * drift_at(at) / yields_at)

    return sum(factor(member) * member["strength"] for member in members)


def limit_of(members):
    return min((it["F"] for it in members if it["second_class"]), default=max(it["F"] for it in members))


def by_formula_5(members):
    every_hundredth = [0.8] * any(it["F"] < 1 for it in members) + [step / 100 for step in range(100, 321)]
    allowed = [at for at in every_hundredth if at <= limit_of(members)]
    return max(at * carried([it for it in members if it["F"] >= at], at) for at in allowed)


def by_formula_4(members, in_full):
    limit = limit_of(members)
    ductile = [it for it in members if it["F"] >= 1 and limit >= 1]
    values = sorted({min(it["F"], limit) for it in ductile})

    def energy(start, end):
        group = [it for it in ductile if start <= min(it["F"], limit) < end]
        return start * (sum(it["strength"] for it in group) if in_full else carried(group, start))

    splits = [(values[0], *cuts) for count in range(3) for cuts in combinations(values[1:], count)] if values else []
    return max((math.hypot(*map(energy, starts, (*starts[1:], math.inf))) for starts in splits), default=None)


def member_of(kind, ductility):
    second_class = st.sampled_from([False] * 5 + [True])
    parts = {"kind": st.just(kind), "F": ductility, "strength": st.integers(10, 900), "second_class": second_class}
    return st.fixed_dictionaries(parts)


DUCTILITY = (st.integers(100, 130) | st.integers(100, 320)).map(lambda hundredths: hundredths / 100)
SCHEDULES = st.lists(
    member_of("flexural_column", DUCTILITY)
    | member_of("flexural_wall", DUCTILITY)
    | member_of("shear_wall", st.just(1.0))
    | member_of("brittle_column", st.just(0.8)),
    min_size=1,
    max_size=9,
)


def building(schedules, **more):
    """Schedules by (storey, direction), on storeys of equal weight."""
    members = [
        {**member, "storey": storey, "direction": direction, "name": f"M{number}"}
        for (storey, direction), schedule in schedules.items()
        for number, member in enumerate(schedule)
    ]
    storeys = [{"storey": storey, "weight": WEIGHT} for storey in {storey for storey, _ in schedules}]
    return {"Z": 1, "T": 1, "SD": 1, "storeys": storeys, "members": members, **more}


@pytest.mark.parametrize("pack", [BASE, IWATE])
@given(along=SCHEDULES, across=SCHEDULES, in_full=st.booleans())
def test_e0_agrees_with_brute_force(pack, along, across, in_full):
    schedules = {(1, "X"): along, (1, "Y"): across}
    result = loaded(pack).evaluate(building(schedules, contribution_in_groups=not in_full))
    for row, members in schedules.items():
        four, five = by_formula_4(members, in_full), by_formula_5(members)
        found = result["E0_ductility"].get(row)
        assert (found and float(found) * WEIGHT) == pytest.approx(four)
        assert float(result["E0_strength"][row]) * WEIGHT == pytest.approx(five)
        assert float(result["Is"][row]) * WEIGHT == pytest.approx(max(four or 0, five))

    def gains_in_full(members):
        adopted, literal = (max(by_formula_4(members, it) or 0, by_formula_5(members)) for it in (in_full, True))
        return literal > adopted * (1 + 1e-12)

    reported = "contribution_changes_E0" in {it.rule for it in result.findings}
    assert reported == any(map(gains_in_full, schedules.values()))


@pytest.mark.parametrize("pack", [BASE, IWATE])
def test_two_thousand_members_are_assessed(pack):
    draw = random.Random(1)

    def column():
        strength, ductility = draw.randint(100, 900), draw.randint(100, 300) / 100
        return {"kind": "flexural_column", "strength": strength, "F": ductility, "second_class": False}

    schedules = {(storey, direction): [column() for _ in range(500)] for storey in (1, 2) for direction in "XY"}
    result = loaded(pack).evaluate(building(schedules))
    for (storey, direction), members in schedules.items():
        per_kilonewton = 3 / (2 + storey) / (WEIGHT * (3 - storey))
        five = by_formula_5(members) * per_kilonewton
        every_member_to_its_own_end = sum(it["strength"] * it["F"] for it in members) * per_kilonewton
        assert float(result.used("E0_strength")[storey, direction]) == pytest.approx(five)
        assert five * (1 - 1e-9) <= result["Is"][storey, direction] < every_member_to_its_own_end


def test_the_committee_changes_the_index_of_the_school(cli):
    school = EXAMPLES / "rc-school.yaml"
    before, after = (loaded(pack).evaluate(taishin.read(school)) for pack in (BASE, IWATE))
    # Item 4-4 takes back one of two deductions of 5%.
    assert {row: value * 19 / 20 for row, value in after["Is"].items()} == before["Is"]
    ran = cli("compare", school, "--rules", BASE, "--against", IWATE, "--lang", "en")
    assert ran.status == 0
    assert "0.247" in ran.out
    assert "0.260" in ran.out


def test_the_diff_names_the_items(cli):
    ran = cli("diff", BASE, IWATE, "--lang", "en")
    listed = " ".join(ran.out.split())
    assert [item for item in agreed_items() if f"iwate {item} (" not in listed] == []


@pytest.mark.parametrize("packs", [(LINK,), (LINK, IWATE)], ids=" + ".join)
def test_the_score_is_traced_through_both_packs(packs):
    result = loaded(*packs).evaluate(taishin.read(EXAMPLES / "rc-school-durability.yaml"))
    traced = {step.origin.layer.pack.id for step in result.explain("score", lang="en").steps}
    assert {"tairyokudo-rc-2016", BASE, *packs} <= traced


@pytest.mark.parametrize("overlays", [(), (IWATE,)], ids=["plain", IWATE])
def test_the_link_scores_as_retyping_the_diagnosis_would(overlays):
    survey = taishin.read(EXAMPLES / "rc-school-durability.yaml").data
    # Three times the strength lifts every qi over 0.85, so that Fu reaches the drift grade.
    members = [{**it, "strength": 3 * int(it["strength"])} for it in survey["members"]]
    linked = loaded(LINK, *overlays).evaluate({**survey, "members": members})
    diagnosis = [
        {"storey": row[0], "direction": row[1], "Is": f"{float(index):.12f}", "Fu": float(linked["rc.Fu"][row])}
        for row, index in linked["rc.Is"].items()
    ]
    rest = {key: value for key, value in survey.items() if key not in ("storeys", "shape", "Rl", "Rn", "frame")}
    del rest["members"]
    retyped = loaded("tairyokudo-rc-2016").evaluate({**rest, "diagnosis": diagnosis})
    assert not linked["any_weak_direction"]
    assert dict(linked) == dict(retyped)
