"""Each folder in `good/` is a tiny pack that shows one kind of rule, with its cases."""

from pathlib import Path

import pytest

import taishin

PACKS = sorted(path.parent for path in (Path(__file__).parent / "good").glob("*/pack.yaml"))


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.name)
def test_its_cases_pass_and_reach_every_branch(pack):
    results, coverage = taishin.load(pack).test()
    assert results
    assert [fault.say("en") for result in results for fault in result.faults] == []
    assert [way.what for way in coverage.unreached] == []
