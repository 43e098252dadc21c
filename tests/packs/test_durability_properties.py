import copy
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from buildings import decimals, schools
from support import NEW, OLD, loaded, model_data
from taishin.evaluate.outcome import assess
from taishin.evaluate.traced import TracedRun

EDITIONS = pytest.mark.parametrize("pack", [NEW, OLD])


def worse_grade(grade, _):
    return {"1.0": "0.8"}.get(grade, "0.5")


def more(value, by):
    return value + by


def less(value, by):
    return max(value * (1 - by), Decimal("0.01"))


WORSENINGS = {
    ("age", None): lambda age, by: age + int(10 * by) + 1,
    ("coast_distance", None): lambda distance, by: distance * (1 - by),
    ("carbonation", None): more,
    ("cover", None): lambda cover, by: cover * (1 - by),
    ("corrosion", None): worse_grade,
    ("condition", None): worse_grade,
    ("diagnosis", "Is"): less,
    ("diagnosis", "Fu"): more,
    ("cores", "strength"): less,
    ("settlement", "difference"): more,
    ("fire", "s1"): lambda area, by: area + int(50 * by),
    ("frame", "Q0"): less,
    ("frame", "Rs"): less,
    ("frame", "Re"): more,
}


@EDITIONS
@given(schools())
def test_scores_stay_in_range(pack, school):
    result = loaded(pack).evaluate(school)
    assert 0 < result["structural"] <= 100
    assert 0 < result["soundness"] <= 100
    assert 80 <= 100 * result["location"] <= 100
    assert abs(result["score"] - result["structural"] * result["soundness"] * result["location"]) <= 0.5
    assert result["dangerous"] == (result["score"] <= 4500)


@EDITIONS
@given(schools(), decimals(0.01, 0.9), st.integers(0, 99))
def test_a_worse_reading_never_raises_the_score(pack, school, by, position):
    score = loaded(pack).evaluate(school)["score"]
    for (name, column), worsen in WORSENINGS.items():
        if name in school:
            worse = copy.deepcopy(school)
            holder, key = (worse[name], position % len(worse[name])) if isinstance(worse[name], list) else (worse, name)
            holder, key = (holder[key], column) if column else (holder, key)
            holder[key] = worsen(holder[key], by)
            assert loaded(pack).evaluate(worse)["score"] <= score, (name, column)


@EDITIONS
@given(schools(), st.randoms())
def test_row_order_changes_nothing(pack, school, random):
    shuffled = {name: random.sample(it, len(it)) if isinstance(it, list) else it for name, it in school.items()}
    first, second = loaded(pack).evaluate(school), loaded(pack).evaluate(shuffled)
    assert dict(first) == dict(second)
    assert {it.rule for it in first.findings} == {it.rule for it in second.findings}


@EDITIONS
@given(schools())
def test_compiled_equals_traced(pack, school):
    result = loaded(pack).evaluate(school)
    reference = TracedRun(result.program, result.facts)
    assert assess(reference) == result.outcome
    assert {cell: step.value for cell, step in reference.steps.items()} == result.computed


def test_a_doubtful_default_is_tried_with_its_other_value():
    result = loaded(NEW).evaluate(model_data(1, soil_class=3))
    [doubt] = [finding for finding in result.findings if finding.rule == "soft_ground_examined"]
    assert "With yes for Liquefaction expected, the verdict would stay." in doubt.message.say("en")
