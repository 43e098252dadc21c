"""Made-up files with the habits of an office. The scores are those of the same buildings written cleanly."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

import taishin
from office_sheets import entries, inputs, said
from support import NEW, loaded

FILES = Path(__file__).parent / "office_files"


@pytest.mark.parametrize(
    ("name", "scores", "warnings"),
    [
        ("hidden-copy-of-a-table.xlsx", [4147], [{"hidden-sheet": "コア試験 (2)"}]),
        ("struck-row.xlsx", [4147], [{"struck-out": "コア試験!5:5"}]),
        ("struck-digits.xlsx", [4554, 4554], [{"struck-out": "建物!Q2"}, {}]),
        ("unit-after-a-list.csv", [4401, 4401], [{}, {}]),
        ("unit-in-number-format.xlsx", [4554, 4554, 4401, 4401], [{}] * 4),
        ("unit-above-header.csv", [4401], [{}]),
        ("stacked-tables.csv", [4994, 4994], [{}, {}]),
        ("total-column.xlsx", [4401], [{}]),
        ("total-and-note-rows.csv", [4655], [{}]),
        ("two-sheets-of-buildings.xlsx", [4655, 4655], [{}, {}]),
        ("ditto-marks.csv", [4655] * 4, [{}] * 4),
        ("duplicate-id.csv", [4655, 4655], [{}, {"duplicate-id": "2:A"}]),
        ("no-cell-addresses.xlsx", [4655], [{}]),
        ("ledger.ods", [4655], [{}]),
    ],
)
def test_scores_and_warnings(name, scores, warnings):
    found = entries(FILES / name)
    assert [entry.figure(0, "score") for entry in found] == scores
    assert [said(entry).keys() for entry in found] == [expected.keys() for expected in warnings]
    for entry, expected in zip(found, warnings, strict=True):
        assert all(place in said(entry)[code] for code, place in expected.items())


def test_notes():
    assert "2:K" in said(entries(FILES / "unit-above-header.csv")[0], "info")["unit-caption"]
    assert "合計" in said(entries(FILES / "total-column.xlsx")[0], "info")["total-left-out"]
    result = loaded(NEW).evaluate(taishin.read(FILES / "total-and-note-rows.csv"))
    assert [it.severity for it in result.findings if it.rule in ("total-left-out", "table-note")] == ["info", "info"]


def test_ditto_marks_in_names():
    assert [entry.name for entry in entries(FILES / "ditto-marks.csv")] == ["東校舎"] * 3 + ["西校舎"]


def test_the_blank_cell_is_blamed():
    [entry] = entries(FILES / "blank-cell.csv")
    assert [(it.code, it.place.cell) for it in entry.problems] == [("missing-input", "2:F")]


def test_storeys_down_and_directions_across():
    rows = inputs(entries(FILES / "storey-grid.xlsx")[0])["diagnosis"]
    expected = {(2, "X"): 0.8, (2, "Y"): 0.75, (1, "X"): 0.85, (1, "Y"): 0.65}
    assert {(row["storey"], row["direction"]): row["Is"] for row in rows} == expected


@pytest.mark.parametrize(
    ("name", "built", "surveyed"),
    [("japanese-date-1904.xlsx", "1970-03", "2024-06-01"), ("japanese-date-format.xlsx", "1905-06", "2024-06-01")],
)
def test_dates_in_the_formats_of_japanese_excel(name, built, surveyed):
    """The second holds 1979 in a cell that is formatted as a date, and so shows 1905."""
    found = inputs(entries(FILES / name)[0])
    assert (found["built"], found["surveyed"]) == (built, surveyed)


def test_a_warning_reaches_every_output(tmp_path, cli):
    source = FILES / "struck-digits.xlsx"
    for suffix in ("jsonl", "csv", "xlsx", "html"):
        ran = cli("batch", source, "--rules", NEW, "-o", tmp_path / f"out.{suffix}")
        assert (ran.status, "Assessed: 2 (1 with warnings)" in ran.out, "建物!Q2" in ran.err) == (0, True, True)
    lines = [json.loads(line) for line in (tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines()]
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines(keepends=True)))
    cells = list(openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0].values)[1:]
    for output in (lines, rows, cells):
        assert ["建物!Q2" in str(row) for row in output] == [True, False]
    assert "建物!Q2" in (tmp_path / "out.html").read_text(encoding="utf-8")
    assert "コア試験!5:5" in cli("score", FILES / "struck-row.xlsx", "--rules", NEW).out
