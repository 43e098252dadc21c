"""Verifying results that an earlier version made, and whole files of results."""

import json

import pytest

import taishin
from support import write, write_pack

pytestmark = pytest.mark.usefixtures("corrected")

TOWN = "sources: {local: {title: Made up}}\nreplace: {limit: {value: 40, source: local 1}}\n"


def save(tmp_path, rules, edit=lambda record: None, **building):
    record = taishin.load(rules).evaluate(building).json()
    edit(record)
    return write(tmp_path / "result.json", json.dumps(record))


def as_the_first_release_saved(folder=None):
    def edit(record):
        record.pop("pack_files", None)
        record |= {"taishin": "0.1.0", "rules": [str(folder or "span")]}
        record["findings"] = [it for it in record["findings"] if "of_rules" not in it]

    return edit


def test_it_holds_where_the_correction_moves_nothing(tmp_path, cli):
    ran = cli("verify", save(tmp_path, "span@1.0", length=3))
    assert ran.status == 0 and "Today's rules give the same figures." in ran.out


def test_it_names_the_rule_through_which_todays_figures_differ(tmp_path, cli):
    path = save(tmp_path, "span@1.0", length=9)
    found, ran = taishin.verify(path), cli("verify", path)
    assert found.is_reproduced and found.figures == [("demand", 30, 60), ("fails", False, True)]
    assert ran.status == 1 and "through: Factor [factor]" in ran.out and "Assess spans of 8 m again." in ran.out
    assert cli("verify", path, "--rules", "span@1.0").status == 0


def test_an_edit_to_todays_figure_is_still_an_edit(tmp_path):
    path = save(tmp_path, "span@1.0", lambda it: it["results"].update(demand=60, fails=True), length=9)
    found = taishin.verify(path)
    assert not found.holds and not found.figures and len(found.original.figures) == 2


def test_a_result_of_a_pinned_overlay_stands_and_says_what_the_pin_holds_back(tmp_path, cli):
    ran = cli("verify", save(tmp_path, write_pack(tmp_path, f"extends: span@1.0\n{TOWN}"), length=9))
    assert ran.status == 0 and "Without the pin" in ran.out and "demand: 30 → 60" in ran.out
    assert "There is a newer version" in " ".join(ran.out.split())


def test_a_result_that_names_a_folder(tmp_path, cli):
    town = write_pack(tmp_path, f"extends: span\n{TOWN}")
    record = taishin.load("span@1.0", town).evaluate({"length": 3}).json()
    as_the_first_release_saved(town)(record)
    path = write(tmp_path / "result.json", json.dumps(record))
    assert cli("verify", path).status == 0
    with pytest.raises(taishin.RuleError, match="does not carry its rules"):
        taishin.verify(("upload.json", path.read_bytes()))
    moved = town.rename(tmp_path / "moved")
    assert (cli("verify", path).status, cli("verify", path, "--rules", moved).status) == (2, 0)
    write_pack(tmp_path, f"extends: span\n{TOWN.replace('40', '41')}")
    assert (cli("verify", path).status, cli("verify", path, "--rules", moved).status) == (1, 0)


def test_another_program_may_remark_on_other_things_but_the_rules_may_not(tmp_path):
    def saved_with(change):
        def edit(record):
            as_the_first_release_saved()(record)
            record["findings"] = change(record["findings"])

        return taishin.verify(save(tmp_path, "span@1.0", edit, length=25)).holds

    assert saved_with(lambda found: [*found, {"severity": "warning", "rule": "unread-columns", "message": "x"}])
    assert not saved_with(lambda found: [it for it in found if it["rule"] != "short"])
    assert not saved_with(lambda found: [it for it in found if it["rule"] != "load"])


@pytest.mark.parametrize(
    "edit",
    [
        lambda it: it["findings"].pop(),
        lambda it: it["findings"][0].update(message="All is well."),
        lambda it: it["findings"].append({"severity": "info", "rule": "approved", "message": "x"}),
        lambda it: it["results"].pop("margin"),
        lambda it: it.update(to_check=0),
        lambda it: it["packs"][0].update(version="1.0"),
        lambda it: it["packs"][0].update(digest="sha256:0"),
    ],
)
def test_any_edit_fails(tmp_path, edit):
    assert not taishin.verify(save(tmp_path, "span", edit, length=25)).holds


def test_a_note_on_the_file_that_was_read_need_not_recur(tmp_path, cli):
    ledger = write(tmp_path / "one.csv", "length,remark\n3,x\n")
    out = cli("score", ledger, "--rules", "span", "--format", "json").out
    assert "unread-columns" in out and taishin.verify(write(tmp_path / "result.json", out)).holds


def test_a_figure_with_an_exponent(tmp_path):
    assert taishin.verify(save(tmp_path, "span", length=3, load="1/100000")).holds


def test_blank_places_are_saved(tmp_path):
    pack = write_pack(
        tmp_path, "results: [twice]\ninputs: {xs: {list: true}}\nrules: {twice: {per: xs, formula: xs * 2}}"
    )
    path = save(tmp_path, pack, xs=[None, 1, None, 2])
    assert json.loads(path.read_text())["inputs"]["xs"] == [None, 1, None, 2] and taishin.verify(path).holds


def test_a_result_carries_every_local_pack_and_no_path(tmp_path, cli):
    office = tmp_path / "office"
    write_pack(office, "rules: {local_limit: {value: 40}}", "library")
    town = write_pack(office, "extends: span\nuse: library\ninclude: [./a/b.yaml]\nsources: {s: {title: s}}", "town")
    (town / "a").mkdir()
    (town / "a/b.yaml").write_bytes("replace: {limit: {formula: local_limit, source: s 第1条}}".encode("cp932"))
    out = cli("explain", write(office / "b.yaml", "length: 3"), "--rules", town, "--format", "json").out
    assert str(office) not in out and '"file": "town/a/b.yaml"' in out
    office.rename(tmp_path / "gone")
    assert cli("verify", write(tmp_path / "result.json", out)).status == 0


def test_a_result_carries_the_rules_as_they_were_loaded(tmp_path):
    rules = taishin.load(write_pack(tmp_path, f"extends: span\n{TOWN}"))
    write_pack(tmp_path, "extends: span")
    assert taishin.verify(("r.json", json.dumps(rules.evaluate({"length": 3}).json()).encode())).holds


@pytest.mark.parametrize("reach", ["include: [../secret/pack.yaml]", "use: secret"])
def test_carried_packs_cannot_reach_the_disk(tmp_path, monkeypatch, cli, reach):
    monkeypatch.chdir(tmp_path)
    write_pack(tmp_path, "rules: {hidden: {value: 1}}", "secret")

    def edit(record):
        record["pack_files"]["pack"]["pack.yaml"] += reach

    assert cli("verify", save(tmp_path, write_pack(tmp_path, f"extends: span\n{TOWN}"), edit, length=3)).status == 2


def test_the_lines_of_a_batch(tmp_path, monkeypatch, cli):
    ledger = write(tmp_path / "all.csv", "id,length,remark\na,3,x\nb,oops,x\nc,9,x\nd,12,x\n")
    town, out = write_pack(tmp_path, f"extends: span\n{TOWN}"), tmp_path / "out.jsonl"
    cli("batch", ledger, "--rules", town, "-o", out)
    ran = cli("verify", out)
    assert ran.status == 2 and "--with-inputs" in ran.err
    cli("batch", ledger, "--rules", town, "-o", out, "--with-inputs")
    assert cli("verify", out).status == 0
    cli("batch", ledger, "--rules", "span@1.0", "--rules", town, "-o", out, "--with-inputs")
    first, bad, moved, last = out.read_text(encoding="utf-8").splitlines()
    assert cli("verify", write(tmp_path / "line.json", first)).status == 0
    write(out, "\n".join([first, bad, moved, last.replace('"demand": 60', '"demand": 6'), "{"]))
    found = taishin.verify_lines(out)
    assert (found.agreeing, found.bad_rows, found.moved_today, found.not_reproduced) == (1, 1, 1, 2)
    assert [line.place.line for line in found.lines] == [3, 4, 5] and len(found.examples) == 1
    assert cli("verify", out).status == cli("verify", out, "--format", "json").status == 1
