"""Files that an earlier release stored still open, and files from a later one are refused.

The files under stored/ are never edited or regenerated: a new format gets a folder of its own. They hold models 8 and
10 of the 2016 manual, whose table 7.2 prints 4330 and 4641.
"""

import json
import shutil

import openpyxl
import pytest

import taishin
from registers import PIXEL
from support import NEW, ROOT, edited, loaded, problems, write

STORED = ROOT / "tests" / "stored" / "format-1"


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(STORED, tmp_path / "stored")


def score(path):
    return loaded(NEW).evaluate(taishin.read(path))["score"]


def codes(call, *arguments):
    return [problem.code for problem in problems(call, *arguments)]


@pytest.mark.parametrize("name", ["building.yaml", "workbook.xlsx"])
def test_a_building_gives_the_printed_score(name):
    assert score(STORED / name) == 4330


def test_a_mapping_gives_the_printed_scores():
    entries = loaded(NEW).batch(STORED / "mapped-ledger.csv", mapping=STORED / "mapping.yaml")
    assert [(entry.id, entry.figure(0, "score")) for entry in entries] == [("8", 4330), ("10", 4641)]


def test_a_ledger_gives_the_printed_scores():
    entries = list(loaded(NEW).batch(STORED / "ledger.csv"))
    assert [(entry.id, entry.figure(0, "score")) for entry in entries] == [("8", 4330), ("10", 4641)]
    assert [entry.carried for entry in entries] == [{}, {}]


def test_an_overlay_passes_its_cases():
    results, _ = taishin.load(STORED / "overlay").test()
    assert [result.faults for result in results] == [[], []]


def test_a_saved_result_is_recomputed_to_the_same_figures():
    assert json.loads((STORED / "result.json").read_text(encoding="utf-8"))["results"]["score"] == 4330
    found = taishin.verify(STORED / "result.json")
    assert found.holds and found.made_by.packs[0].version == "1.0"


def test_saved_lines_carry_their_overlay():
    records = (STORED / "results.jsonl").read_text(encoding="utf-8").splitlines()
    assert [json.loads(record)["results"]["score"] for record in records] == [4330, 4641]
    for record in records:
        original = taishin.verify(("line.json", record.encode())).original
        assert (original.packs, original.figures, original.problems) == ([], [], ())


@pytest.mark.parametrize(
    ("name", "stated", "open_it"),
    [
        ("building.yaml", "format: ", score),
        ("result.json", '"format": ', taishin.verify),
        ("overlay/pack.yaml", "format: ", taishin.load),
        ("overlay/cases/threshold.yaml", "format: ", lambda path: taishin.load(path.parent.parent).test()),
    ],
    ids=["building", "result", "pack", "cases"],
)
def test_a_later_format_is_refused(copy, name, stated, open_it):
    later = edited(STORED / name, copy / name, f"{stated}1", f"{stated}2")
    assert codes(open_it, later) == ["newer-format"]


def test_a_later_workbook_is_refused(tmp_path):
    book = openpyxl.load_workbook(STORED / "workbook.xlsx")
    book.custom_doc_props["taishin format"].value = 2
    book.save(tmp_path / "later.xlsx")
    assert codes(score, tmp_path / "later.xlsx") == ["newer-format"]


def test_a_later_row_of_a_ledger_is_a_bad_row(tmp_path):
    later = edited(STORED / "ledger.csv", tmp_path / "later.csv", "\n1,8,", "\n2,8,")
    first, second = loaded(NEW).batch(later)
    assert [problem.code for problem in first.problems] == ["newer-format"]
    assert second.figure(0, "score") == 4641


def test_a_later_report_layout_is_refused(copy):
    manifest = copy / "overlay" / "pack.yaml"
    edited(manifest, manifest, "sources:", "report: report.yaml\nsources:")
    write(copy / "overlay" / "report.yaml", "format: 2\n")

    def report():
        return taishin.load(manifest).evaluate(taishin.read(STORED / "building.yaml")).report()

    assert codes(report) == ["newer-format"]


def test_the_stored_register(copy):
    stored, rules = taishin.Register(copy / "register.taishin"), loaded(NEW)
    listed = [(it.id, it.score.status, it.score.headline) for it in stored.listing(rules).buildings]
    assert listed == [("S8", "assessed", 4330), ("S10", "assessed", 4641), ("途中", "bad", None)]
    assert stored.ids(removed=True) == ["S8-copy"]
    assert stored.get("途中").entries == {"id": "途中", "age": "五十くらい", "メモ": "未確認"}
    assert stored.get("S8").content.carried == {"備考": "北校舎"}
    assert stored.drawings(stored.get("S8")) == [("配置図.png", PIXEL)]
    entries = stored.history("S8")
    assert [it.revision.action for it in entries] == ["import", "autosave", "restore", "save"]
    [report] = stored.issued(entries[-1].reports[0].check_code)
    assert (report.id, report.revision, report.result["results"]["score"]) == ("S8", 5, 4330)
    assert stored.setting("rules") == [NEW]
    assert stored.save("S10", {"age": "1"}, 1).revision.number == 2
