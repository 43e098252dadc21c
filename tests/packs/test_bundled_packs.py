"""Every bundled pack passes its own cases, reaches all of its branches, and is clean."""

from functools import cache

import pytest

import taishin
from evaluators import assert_all_agree
from support import loaded
from taishin.analysis.authoring.pack_cases import read_cases

PACKS = {pack.id: pack for pack in taishin.packs()}
CASES = [(pack.id, index, case.name) for pack in PACKS.values() for index, case in enumerate(read_cases(pack))]


@cache
def run_of(pack):
    return loaded(pack).test()


@pytest.mark.parametrize(("pack", "index", "name"), CASES, ids=[f"{pack}: {name}" for pack, _, name in CASES])
def test_case(pack, index, name):
    assert [fault.say("en") for fault in run_of(pack)[0][index].faults] == []


@pytest.mark.parametrize("pack", PACKS)
def test_cases_reach_every_branch(pack):
    assert [f"{way.place} {way.rule}: {way.what}" for way in run_of(pack)[1].unreached] == []


@pytest.mark.parametrize("pack", PACKS)
def test_lint_is_clean(pack):
    found = taishin.lint(pack)
    assert [finding.say("en") for finding in (*found.findings, *found.advice)] == []


@pytest.mark.parametrize("pack", [pack.id for pack in PACKS.values() if not pack.shared])
def test_the_example_is_assessed_and_explained(pack):
    result = loaded(pack).example()
    for lang in ("ja", "en"):
        assert result.name in result.text(lang)
        assert all(step.origin.source for step in result.explain(lang=lang).steps)
        title = result.program.rules[result.program.headline].definition.title
        assert title.say(lang) in result.explain(lang=lang).text(every_row=True)
    assert pack in result.explain(lang="en").text(every_row=True)


@pytest.mark.parametrize("pack", PACKS)
def test_compiled_equals_traced_on_every_case(pack):
    rules = loaded(pack)
    for case in read_cases(PACKS[pack]):
        facts = rules.binder.bind(case.building)
        for program in rules.rule_set.programs:
            assert_all_agree(program, facts)
