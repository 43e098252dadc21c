import json
import shutil

import pytest

import taishin
from support import NEW, OLD, ROOT, edited, model, write


@pytest.fixture
def saved(tmp_path, cli):
    """A result saved under a copy of the example overlay."""
    city = shutil.copytree(ROOT / "examples" / "example-city", tmp_path / "city")
    ran = cli("score", model(10), "--rules", city, "--as-of", "2025-01-01", "--format", "json")
    return write(tmp_path / "result.json", ran.out), city / "pack.yaml"


def verdict(cli, path, *options):
    ran = cli("verify", path, "--format", "json", *options)
    data = json.loads(ran.out)
    return ran.status, data["rules_changed"], [figure["name"] for figure in data["figures"]]


@pytest.mark.parametrize("pack", [pack.id for pack in taishin.packs() if not pack.shared])
def test_a_fresh_result_of_any_pack_verifies(tmp_path, pack):
    path = write(tmp_path / "result.json", json.dumps(taishin.load(pack).example().json()))
    assert taishin.verify(path).holds


def test_inputs_are_saved_exactly(cli):
    inputs = json.loads(cli("score", model(8), "--rules", OLD, "--format", "json").out)["inputs"]
    assert (inputs["frame"][0]["drift"], inputs["frame"][0]["Q0"]) == ("1/1693", 34342.2)


def test_comments_line_endings_and_encoding_do_not_change_the_digest(cli, saved):
    result, manifest = saved
    text = "# A new comment\n" + manifest.read_text(encoding="utf-8").replace("value: 5000", "value:   5000  # why")
    manifest.write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
    assert verdict(cli, result, "--rules", manifest) == (0, False, [])


def test_changed_rules(cli, saved):
    result, manifest = saved
    edited(manifest, manifest, "5000", "4600")
    assert verdict(cli, result) == (0, False, [])
    assert verdict(cli, result, "--rules", manifest) == (1, True, ["threshold", "dangerous"])
    assert "threshold: 5000 → 4600" in cli("verify", result, "--rules", manifest).out


def test_changed_rules_with_the_same_figures(cli, saved):
    result, manifest = saved
    edited(manifest, manifest, "local 1-1", "local 1-2")
    assert verdict(cli, result, "--rules", manifest) == (0, True, [])


def test_carried_rules_that_were_edited(cli, saved):
    assert verdict(cli, edited(saved[0], saved[0], "local 1-1\\n", "local 1-2\\n")) == (1, True, [])


@pytest.mark.parametrize(
    ("old", "new", "figure"), [('"score": 4641', '"score": 4500', "score"), ('"age": 39', '"age": 9', "soundness")]
)
def test_an_edited_result(cli, saved, old, new, figure):
    status, rules_changed, figures = verdict(cli, edited(saved[0], saved[0], old, new))
    assert (status, rules_changed, figures[0]) == (1, False, figure)


def test_an_overlay_that_has_moved(tmp_path, cli, saved):
    result, manifest = saved
    moved = manifest.parent.rename(tmp_path / "elsewhere")
    assert cli("verify", result).status == 0
    assert verdict(cli, result, "--rules", moved) == (0, False, [])
    assert verdict(cli, result, "--rules", NEW)[:2] == (1, True)


@pytest.mark.parametrize("text", ["[]", "{", '{"format": 2}', '{"format": 1, "inputs": {}, "rules": []}'])
def test_what_is_not_a_result(tmp_path, cli, text):
    assert cli("verify", write(tmp_path / "a.json", text)).status == 2
