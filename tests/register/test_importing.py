"""Importing and exporting."""

import io
from datetime import date

import openpyxl
import pytest

import taishin
from registers import BEAM, PIXEL, codes, lines, school, table
from sheets import as_csv, as_xlsx
from support import NEW, loaded, problems, write, write_pack


def effects(done):
    return {it.row.id: it.effect for it in done.buildings}


def test_a_building_is_the_same_in_every_format(city, tmp_path):
    schools = [school("S1", 備考="北校舎", 面積=1250.5), school(7, 10, 備考="007")]
    assert effects(city.add(lines(tmp_path / "a.jsonl", *schools), loaded(NEW))) == {"S1": "added", "7": "added"}
    before = city.path.read_bytes()
    for ledger in (as_csv(tmp_path / "b", table(*schools), "cp932"), as_xlsx(tmp_path / "c", table(*schools))):
        assert set(effects(city.add(ledger, loaded(NEW))).values()) == {"unchanged"}
    respelt = school("Ｓ１", age="５４年", cover=["50 mm", 2.6, "0.60", 2.5, None], 備考="北校舎", 面積="1250.50")
    respelt["diagnosis"].reverse()
    assert effects(city.add(lines(tmp_path / "d.jsonl", respelt), loaded(NEW))) == {"Ｓ１": "unchanged"}
    assert city.path.read_bytes() == before


@pytest.mark.parametrize("format", ["xlsx", "jsonl"])
@pytest.mark.parametrize("lang", ["ja", "en"])
def test_an_export_reads_back_the_same(city, tmp_path, format, lang):
    rules = loaded(NEW)
    schools = [
        school("007", 備考="=1+1", 台帳={"頁": [1, 2]}, 済=True),
        school("S2", name=None, age=None, cover=[1, None, 3, 4, 5, 6, 7, "35 mm"]),
        school("1-2", 10, age="五十くらい", foundation="石"),
        {"id": "S4"},
    ]
    city.add(lines(tmp_path / "a.jsonl", *schools), rules)
    file = f"out.{format}", city.export(rules, format, lang=lang)
    assert set(effects(city.add(file, rules)).values()) == {"unchanged"}
    copy = taishin.Register(tmp_path / "copy.taishin", create=True)
    copy.add(file, rules)
    found = [(it.id, it.score.status, it.score.headline) for it in copy.listing(rules).buildings]
    assert found == [
        ("007", "assessed", 4330),
        ("S2", "unfinished", None),
        ("1-2", "bad", None),
        ("S4", "unfinished", None),
    ]
    if format == "xlsx":
        cells = [cell for row in openpyxl.load_workbook(io.BytesIO(file[1])).active for cell in row]
        assert [cell.data_type for cell in cells if cell.value == "=1+1"] == ["s"]


@pytest.mark.parametrize("pack", ["rc-diagnosis-2001", "brick-2012"])
def test_a_building_with_many_tables_survives(city, pack):
    rules = loaded(pack)
    example = rules.example()
    city.add(("one.yaml", rules.starter("yaml", example)), rules, id="A")
    assert dict(city.draft("A", rules).result) == dict(example)
    assert effects(city.add(("out.xlsx", city.export(rules)), rules)) == {"A": "unchanged"}


def test_a_workbook_that_would_lose_an_entry_is_refused(city):
    entries = school("S1")
    entries["cores"][0]["採取者"] = "甲"
    city.save("S1", entries, 0)
    assert codes(city.export, loaded(NEW)) == ["would-lose-data"]
    assert "採取者" in city.export(loaded(NEW), "jsonl").decode()


def test_unfinished_and_bad_rows_are_named_and_kept(city, beam, tmp_path):
    done = city.add(write(tmp_path / "a.csv", "id,width,owner\nA,3,x\nB,,y\nC,wide,z\n"), beam)
    assert [it.row.score.status for it in done.buildings] == ["assessed", "unfinished", "bad"]
    assert [problem.place.line for it in done.buildings for problem in it.row.problems] == [3, 4]
    assert city.get("C").entries == {"id": "C", "width": "wide", "owner": "z"}


@pytest.mark.parametrize(
    ("second", "code"),
    [
        ('{"id": "Ａ", "width": 4}', "duplicate-id"),
        ('{"width": 4}', "no-id"),
        ('{"id": "-", "width": 4}', "no-id"),
        ('{"id": "B\\nC", "width": 4}', "bad-id"),
        ('{"id": "B", "width": ', "syntax"),
        ("[1]", "wrong-shape"),
        ('{"id": "B", "format": 2}', "newer-format"),
    ],
)
def test_a_row_that_cannot_be_kept_stops_them_all(city, beam, tmp_path, second, code):
    found = problems(city.add, write(tmp_path / "a.jsonl", f'{{"id": "A", "width": 3}}\n{second}\n'), beam)
    assert [(it.code, it.place and it.place.line) for it in found] == [("nothing-added", None), (code, 2)]
    assert not city.path.exists()


def test_a_name_can_stand_for_the_id(city, beam, tmp_path):
    city.add(write(tmp_path / "a.csv", "id,name,width\n,北棟,3\nB,南棟,4\n"), beam, id_from_name=True)
    assert city.ids() == ["北棟", "B"]


def test_an_id_picks_what_to_import(city, beam, tmp_path):
    ledger = write(tmp_path / "a.csv", "id,width\nA,3\nB,4\n,5\n")
    assert effects(city.add(ledger, beam, id="B")) == {"B": "added"}
    assert codes(city.add, ledger, beam, id="C") == ["unknown-id"]


def test_a_cell_at_fault_does_not_turn_good_as_text(city, beam, tmp_path):
    """As a number, 1970.1 may be January or October. A formula with no stored value is not a blank."""
    rows = [["id", "width", "built"], ["A", 3, 1970.1], ["B", 3, "=TODAY()"], ["C", 3, date(1970, 10, 1)]]
    city.add(as_xlsx(tmp_path / "a", rows), beam)
    assert [it.score.status for it in city.listing(beam).buildings] == ["bad", "bad", "assessed"]


def test_doubts_about_a_sheet_stay_with_the_building(city, beam, tmp_path):
    ledger = write(tmp_path / "a.csv", "id,name,width\nA,北棟,3\nB,,4\n")
    assert [note.code for note in city.add(ledger, beam).notes] == ["filled-down"]
    assert [[entry.to_check(0) for entry in beam.batch(it)] for it in (ledger, city.path)] == [[0, 1], [0, 1]]
    assert city.save("B", city.get("B").entries, 1, clear_notes=True).content.notes == ()


def test_other_rules_read_what_they_know(city, beam, tmp_path):
    text = BEAM.replace("2 * width", "2 * width + extra").replace(
        "inputs:", "inputs:\n      extra: {type: number, unit: cm, default: {value: 0, reason: a guess, source: none}}"
    )
    more = taishin.load(write_pack(tmp_path, text, "more"))
    city.add(write(tmp_path / "a.csv", "id,width,extra\nA,3,1\n"), beam)
    city.add(write(tmp_path / "b.csv", "id,width,extra (mm)\nB,3,10\n"), beam)
    city.add(write(tmp_path / "c.csv", "id,width,extra\nC,3,1\n"), more)
    assert city.draft("A", more).result["double"] == 7
    assert any("Import them again" in str(it.message) for it in city.draft("B", more).result.findings)
    assert any("passed over: extra" in str(it.message) for it in city.draft("C", beam).result.findings)


def test_a_preview_shows_the_change_and_holds_to_it(city, beam, tmp_path):
    city.save("A", {"width": "3"}, 0, drawings=[("plan.png", PIXEL)])
    ledger = write(tmp_path / "a.csv", "id,width\nB,1\nA,60 mm\n")
    preview = city.preview(ledger, beam)
    changed = preview.buildings[1]
    assert [(it.label.ja, it.before.ja, it.after.ja) for it in changed.changes] == [("幅", "3 cm", "6 cm")]
    assert (changed.score_before.verdict, changed.row.score.verdict, city.ids()) == (False, True, ["A"])
    city.save("A", {"width": "4"}, 1)
    with pytest.raises(taishin.ConflictError):
        city.apply(preview)
    assert city.ids() == ["A"]
    city.apply(city.preview(ledger, beam))
    assert city.drawings(city.get("A")) == [("plan.png", PIXEL)]


def test_an_old_file_is_pointed_out(city, beam, tmp_path):
    ledger = write(tmp_path / "a.csv", "id,width\nA,3\n")
    city.add(ledger, beam)
    city.save("A", {"width": "4"}, 1)
    assert city.preview(ledger, beam).buildings[0].reverts_to == 1
