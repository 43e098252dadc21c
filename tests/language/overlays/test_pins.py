"""Naming and pinning an earlier version of a bundled pack."""

import pytest
from fastapi.testclient import TestClient

import taishin
from support import NEW, loaded, model, problems, write_pack
from taishin.language.reading.releases import released_editions
from taishin.web.app import create_app

FIRST = f"{NEW}@1.0"
PINS = [FIRST, f"{{pack: {NEW}, version: 1.0}}", f"{{pack: {NEW}, digest: '{released_editions(NEW)[0].digest}'}}"]


def versions(rules):
    return {pack.version for pack in rules.packs if pack.bundled}


def test_an_earlier_version_brings_the_versions_that_it_used():
    rules = loaded(FIRST)
    assert versions(rules) == {"1.0"}
    assert rules.example()["score"] == 4330
    assert b"4330" in rules.evaluate(taishin.read(model(8))).report()


def test_todays_version_can_be_named_too():
    today = loaded(NEW).packs
    assert taishin.load(f"{NEW}@{today[0].version}").packs == today


@pytest.mark.parametrize("pin", PINS)
@pytest.mark.parametrize("beside", [[], [NEW], [FIRST]])
def test_a_pinned_overlay_runs_on_what_it_pinned(tmp_path, pin, beside):
    assert versions(taishin.load(*beside, write_pack(tmp_path, f"extends: {pin}"))) == {"1.0"}


def test_a_pin_on_a_used_pack_holds_the_whole_stack(tmp_path):
    assert versions(taishin.load(write_pack(tmp_path, f"extends: {NEW}\nuse: seismic-zones@1.0"))) == {"1.0"}


def test_versions_that_were_never_together_are_refused(tmp_path):
    today = f"{NEW}@{loaded(NEW).packs[0].version}"
    [problem] = problems(taishin.load, today, write_pack(tmp_path, f"extends: {FIRST}"))
    assert problem.code == "pinned-version"


@pytest.mark.parametrize("version", ["0.9", "", "../1.0"])
def test_an_unknown_version_lists_those_that_there_are(version):
    [problem] = problems(taishin.load, f"{NEW}@{version}")
    assert problem.code == "unknown-pack" and "1.0, 1.1" in problem.message.en


@pytest.mark.parametrize(("served", "asked"), [(NEW, FIRST), (FIRST, FIRST), (FIRST, NEW)])
def test_a_server_offers_earlier_versions(served, asked):
    client = TestClient(create_app([served]), base_url="http://localhost")
    building = client.post("/ui/example", json={"rules": [asked]}).json()["building"]
    result = client.post("/api/score", json={"rules": [asked], "building": building}).json()
    assert {pack["version"] for pack in result["packs"]} == {"1.0"}
