import pytest

import taishin
from support import NEW, edited, loaded

STANDARDS = [pack.id for pack in taishin.packs() if not pack.shared]


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("pack", STANDARDS)
def test_the_example_file_gives_the_examples_result(tmp_path, cli, pack, lang):
    assert cli("new", "--rules", pack, "--example", "-o", tmp_path / "a.yaml", "--lang", lang).status == 0
    assert dict(loaded(pack).evaluate(taishin.read(tmp_path / "a.yaml"))) == dict(loaded(pack).example())


@pytest.mark.parametrize("pack", STANDARDS)
def test_a_blank_file_asks_only_for_what_is_missing(tmp_path, cli, pack):
    (tmp_path / "a.yaml").write_text(cli("new", "--rules", pack).out, encoding="utf-8")
    with pytest.raises(taishin.InputError) as refusal:
        loaded(pack).evaluate(taishin.read(tmp_path / "a.yaml"))
    assert "missing-input" in {problem.code for problem in refusal.value.problems}
    assert not {"syntax", "unknown-key", "bad-value", "wrong-shape"} & {it.code for it in refusal.value.problems}


@pytest.mark.parametrize("pack", STANDARDS)
def test_a_new_overlay_is_clean_and_passes(tmp_path, cli, pack):
    assert cli("new", "overlay", "--rules", pack, "-o", tmp_path / "our town").status == 0
    assert (cli("lint", tmp_path / "our town").status, cli("test", tmp_path / "our town").status) == (0, 0)


def test_its_commented_lines_work_when_taken_in(tmp_path, cli):
    cli("new", "overlay", "--rules", NEW, "-o", tmp_path / "town")
    manifest = tmp_path / "town" / "pack.yaml"
    edited(manifest, manifest, "  # a_check: {source: local 3}\n", "")
    manifest.write_text(manifest.read_text(encoding="utf-8").replace("  # ", "  "), encoding="utf-8")
    rules = taishin.load(tmp_path / "town")
    assert rules.evaluate(rules.example().facts.document, "2030-04-01")["threshold"] == 1


def test_nothing_is_overwritten(tmp_path, cli):
    (tmp_path / "a.yaml").write_text("mine")
    assert cli("new", "--rules", NEW, "-o", tmp_path / "a.yaml").status == 2
    assert (tmp_path / "a.yaml").read_text() == "mine"
