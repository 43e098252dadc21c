"""A released version of a pack never changes, and still gives the figures of its own cases."""

import hashlib
import json
import runpy
import shutil

import pytest

import taishin
from support import NEW, ROOT, edited, loaded
from taishin.language.reading import pack as reading
from taishin.language.reading.releases import released_editions, released_folder, releases

CHECKSUMS = {"0.1.0": "3ae0b531128feec0c69cf5b55a4cd3bb019a704121470bafb7f9cab71842ddca"}
RELEASED = {f"{id}@{it.version}": it for release in releases() for id, it in release.packs.items()}
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "freeze_packs.py"))


def test_no_release_has_changed():
    archives = {path.stem: hashlib.sha256(path.read_bytes()).hexdigest() for path in released_folder().glob("*.zip")}
    assert archives == CHECKSUMS
    assert {release.name for release in releases()} == set(CHECKSUMS)


def test_a_pack_that_has_changed_has_a_new_version():
    assert list(SCRIPT["unversioned_changes"]()) == []


def test_each_later_version_says_what_can_move():
    for pack in taishin.packs():
        if any(it.version != pack.version for it in released_editions(pack.id)):
            assert pack.changes and pack.changes.ja and pack.changes.en, pack.id


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_version_passes_its_own_cases(name):
    rules = loaded(name)
    assert rules.rule_set.stack.named[0].pack.digest == RELEASED[name].digest
    assert [fault.say("en") for result in rules.test()[0] for fault in result.faults] == []


def test_the_first_versions_have_the_digests_that_a_stored_result_names():
    saved = json.loads((ROOT / "tests/stored/format-1/result.json").read_text(encoding="utf-8"))["packs"]
    assert [(it.id, it.version, it.digest) for it in loaded(f"{NEW}@1.0").packs] == [
        (it["id"], it["version"], it["digest"]) for it in saved
    ]


@pytest.fixture
def just_released(tmp_path, monkeypatch):
    """A copy of the bundled packs, frozen as it stands."""
    folder = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    monkeypatch.setattr("taishin.language.reading.releases.files", lambda package: folder)
    SCRIPT["freeze"]("99", taishin.packs(), folder / "_released")
    monkeypatch.setattr(
        taishin, "packs", lambda: [reading.read_bundled(it).info for it in ("building", "seismic-zones")]
    )
    releases.cache_clear()
    yield folder
    releases.cache_clear()


def test_a_change_needs_a_new_version_of_the_pack_and_of_its_users(just_released):
    manifest = just_released / "building" / "pack.yaml"
    edited(manifest, manifest, "inputs:", "# A comment is no change.\ninputs:")
    assert list(SCRIPT["unversioned_changes"]()) == []
    edited(manifest, manifest, "\ninputs:", "\ninputs:\n  added: {label: Added, optional: true}")
    assert [fault.split()[0] for fault in SCRIPT["unversioned_changes"]()] == ["building", "seismic-zones"]
    edited(manifest, manifest, 'version: "', 'version: "9')
    assert [fault.split()[0] for fault in SCRIPT["unversioned_changes"]()] == ["seismic-zones"]
