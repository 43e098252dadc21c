"""Saving, the history and the list."""

import shutil
from datetime import date
from decimal import Decimal

import pytest

import taishin
from registers import BEAM, PIXEL, codes, lines, school
from support import NEW, loaded, write_pack
from taishin.register import revisions, scoring


def test_entries_are_kept_exactly(city):
    entries = {"幅": " 三 ", "rows": [None, {"a": ""}], "odd": "\ud800\0", "n": 1.5, "yes": True, "blank": ""}
    city.save("A", entries, 0, carried={"備考": "x"})
    assert city.get("A").entries == {"id": "A", **entries}
    city.save("A", {"width": Decimal("0.10000000000000000001")}, 1)
    assert city.get("A").entries["width"] == "0.10000000000000000001"
    assert city.get("A").content.carried == {"備考": "x"}
    assert city.get("A", 1).content.entries == entries


def test_two_people_get_a_conflict(city):
    city.save("A", {"width": "1"}, 0)
    city.save("A", {"width": "2"}, 1, author="甲")
    with pytest.raises(taishin.ConflictError, match="甲"):
        city.save("A", {"width": "3"}, 1, author="乙")
    assert city.save("A", {"width": "2"}, 1).revision.number == 2
    assert codes(city.remove, "A", 1) == codes(city.restore, "A", 1, 1) == ["conflict"]
    assert codes(city.save, "Ａ", {"width": "2"}, 0) == codes(city.duplicate, "A", "A") == ["id-taken"]
    assert codes(city.save, "A", {"id": "B"}, 2) == codes(city.save, " ", {}, 0) == ["bad-id"]
    assert codes(city.save, "A", {}, 2, drawings=[("a.png", b"no")]) == ["not-a-picture"]
    assert city.get("A").entries["width"] == "2"


def test_duplicating_removing_and_restoring(city, beam):
    city.save("A", {"width": "1"}, 0, drawings=[("plan.png", PIXEL)], rules=beam)
    city.save("A", {"width": "9"}, 1, drawings=[])
    city.remove("A")
    assert (city.ids(), city.ids(removed=True)) == ([], ["A"])
    assert codes(city.save, "A", {}, 3) == codes(beam.pick, city.path, "A") == ["removed"]
    assert city.restore("A").entries["width"] == "9"
    assert city.restore("A", 1).revision.number == 5
    assert city.drawings(city.duplicate("A", "B")) == [("plan.png", PIXEL)]
    assert codes(city.restore, "A", 9) == ["unknown-revision"]
    found = [(it.revision.action, it.score.headline) for it in city.history("A")]
    assert found == [("save", 2), ("save", 18), ("remove", 18), ("reinstate", 18), ("restore", 2)]


def test_the_history_needs_no_folder_of_rules(city, beam, tmp_path):
    city.save("A", {"width": "1"}, 0, rules=beam)
    shutil.rmtree(tmp_path / "beam")
    assert city.history("A")[0].score.headline == 2


def test_autosaves_fold_into_sittings(city, beam, monkeypatch):
    typed = [(0, "甲"), (1, "甲"), (2, "甲"), (3, "甲"), (30, "甲"), (31, "甲"), (32, "乙"), (33, "乙"), (34, "乙")]
    for base, (minute, author) in enumerate(typed):
        monkeypatch.setattr(revisions, "now", lambda minute=minute: f"2026-04-01T09:{minute:02}:00+00:00")
        city.save("A", {"width": str(base)}, base, author=author, autosave=True)
        if minute == 33:
            city.report(beam, ["A"], "html")
    entries = city.history("A", beam)
    assert [(it.first, it.revision.number) for it in entries] == [(1, 4), (5, 6), (7, 8), (9, 9)]
    assert [(it.before.en, it.after.en) for it in entries[1].changes] == [("3 cm", "5 cm")]
    assert [it.score.headline for it in city.history("A", beam, every=True)] == list(range(0, 18, 2))


def test_a_change_in_a_table_is_named_by_its_row(city):
    before, after = school("S1"), school("S1")
    after["diagnosis"][1]["Is"] = 0.35
    after["cores"].insert(0, {"storey": 2, "strength": 20})
    after["cover"][2] = None
    city.save("S1", before, 0)
    city.save("S1", after, 1)
    found = {
        it.field: (it.before and it.before.en, it.after and it.after.en)
        for it in city.history("S1", loaded(NEW))[1].changes
    }
    assert found == {
        "diagnosis[2].Is": ("0.7", "0.35"),
        "cores[1].strength": (None, "20 N/mm²"),
        "cover[3]": ("0.6 cm", None),
    }


def test_a_report_is_found_by_its_code(city, beam):
    city.save("A", {"width": "3"}, 0)
    city.save("B", {}, 0)
    printed = city.report(beam, author="甲")
    assert printed.content.startswith(b"%PDF")
    assert [bool(form.problems) for form in printed.forms] == [False, True]
    city.save("A", {"width": "4"}, 1)
    code = printed.forms[0].result.check_code
    [found] = city.issued(code.lower().replace("-", " ").replace("0", "o"))
    assert (found.id, found.revision, found.latest_revision, found.author, found.rules) == (
        "A",
        1,
        2,
        "甲",
        ("beam@1",),
    )
    assert city.issued("0000-0000-0000") == []


def test_settings(city):
    assert city.setting("password", "none") == "none"
    city.set_setting("password", {"hash": "an-old-hash"})
    assert city.setting("password") == {"hash": "an-old-hash"}
    city.set_setting("password", None)
    assert b"an-old-hash" not in city.path.read_bytes()


@pytest.mark.parametrize(("platform", "variable"), [("win32", "LOCALAPPDATA"), ("linux", "XDG_DATA_HOME")])
def test_the_default_register(monkeypatch, tmp_path, platform, variable):
    monkeypatch.delenv("TAISHIN_REGISTER", raising=False)
    monkeypatch.setenv(variable, str(tmp_path / "利用者 #1"))
    with monkeypatch.context() as patch:
        patch.setattr("sys.platform", platform)
        register = taishin.Register.default()
    register.save("A", {}, 0)
    assert (tmp_path / "利用者 #1" / "taishin-data" / "buildings.taishin").is_file()


def test_searching_sorting_and_filtering(city, beam, tmp_path):
    buildings = [
        {"id": "S10", "name": "北小", "width": 9, "地区": "ヤマテ"},
        {"id": "S2", "name": "南小", "width": 900, "owner": "市"},
        {"id": "S3", "name": "北中"},
        {"id": "S1", "name": "東小", "width": 1},
    ]
    city.add(lines(tmp_path / "a.jsonl", *buildings), beam)

    def ids(**query):
        return [it.id for it in city.listing(beam, **query).buildings]

    assert ids(sort="id") == ["S1", "S2", "S3", "S10"]
    assert ids(sort="headline") == ["S1", "S10", "S2", "S3"]
    assert ids(sort="headline", descending=True) == ["S2", "S10", "S1", "S3"]
    assert (ids(verdict=False), ids(to_check=True), ids(status="unfinished")) == (["S1"], ["S2"], ["S3"])
    assert (ids(search="北　ﾔﾏﾃ"), ids(search="市"), ids(search="ｓ３")) == (["S10"], ["S2"], ["S3"])
    page = city.listing(beam, search="小", offset=1, limit=1)
    assert (page.buildings[0].id, page.matching, page.total, page.verdicts) == ("S2", 3, 4, {True: 2, False: 1})


def test_a_summary_is_worked_out_once_and_is_never_stale(city, beam, tmp_path, monkeypatch):
    scored, score = [], scoring.Scorer.score
    monkeypatch.setattr(scoring.Scorer, "score", lambda self, it: scored.append(it.id) or score(self, it))

    def listed(rules, **options):
        scored.clear()
        rows = taishin.Register(city.path).listing(rules, **options).buildings
        return [it.score.headline for it in rows], scored

    city.save("A", {"width": "1"}, 0)
    city.save("B", {"width": "2"}, 0)
    assert listed(beam) == ([2, 4], ["A", "B"])
    assert listed(beam) == ([2, 4], [])
    city.save("B", {"width": "3"}, 1)
    assert listed(beam) == ([2, 6], ["B"])
    monkeypatch.setattr(scoring, "VERSION", "99")
    assert listed(beam) == ([2, 6], ["A", "B"])
    assert listed(taishin.load(write_pack(tmp_path, BEAM.replace("2 *", "3 *"), "beam")))[0] == [3, 9]
    overlay = """
        extends: beam
        effective: 2100-04-01
        replace:
          double: {formula: 10 * width, unit: cm, source: a notice}
    """
    dated = taishin.load(tmp_path / "beam", write_pack(tmp_path, overlay, "later"))
    assert listed(dated)[0] == [3, 9]
    assert listed(dated, as_of=date(2100, 4, 1))[0] == [10, 30]
    monkeypatch.setattr(scoring, "date", type("Later", (date,), {"today": staticmethod(lambda: date(2100, 4, 1))}))
    assert listed(dated)[0] == [10, 30]
