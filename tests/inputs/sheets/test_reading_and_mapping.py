"""Showing how a file is read, and an office's own headings."""

import json
from base64 import b64encode
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from office_sheets import WITH_CORES, entries, inputs, said, school, shown_as, table, text_file, workbook
from support import NEW, loaded, problems
from taishin.web.app import create_app

FILES = Path(__file__).parent / "office_files"
OWN = school(["建物ID", "海岸からの距離"], 管理番号="A1", 海まで=150, 液状化の履歴="有", **WITH_CORES)
FILE = workbook(table(OWN), 圧縮試験=[["管理番号", "階", "σB"], ["A1", 1, 200]], 集計=[["延床面積", "基礎"], [1, 2]])
MAPPING = """
format: 1
columns:
  管理番号: 建物ID
  海 まで: 海岸からの距離 (m)
  σB: 圧縮強度 (kgf/cm2)
  杭種: not an input of these rules
sheets: {圧縮試験: コア試験}
ignore_columns: [液状化の履歴]
ignore_sheets: [集計]
"""


def mapping(text=MAPPING, encoding="utf-8"):
    return "m.yaml", text.encode(encoding)


@pytest.mark.parametrize("encoding", ["utf-8", "cp932"])
def test_a_mapping_stands_in_for_editing_the_workbook(encoding):
    [entry] = entries(FILE, mapping=mapping(encoding=encoding))
    assert (entry.id, inputs(entry)["coast_distance"], inputs(entry)["cores"][0]["strength"]) == ("A1", 0.15, 19.6133)
    assert (said(entry), entry.carried) == ({}, {"液状化の履歴": "有"})


def test_a_mapping_picks_among_headings_of_two_rows():
    rest = school(["1階 X Is", "1階 Y Is"])
    rows = [["補強前", "", "補強後", "", *rest], ["1階 X Is", "1階 Y Is"] * 2, [0.3, 0.4, 0.7, 0.8, *rest.values()]]
    assert [it.code for it in problems(entries, text_file(rows))] == ["duplicate-key"]
    [entry] = entries(text_file(rows), mapping=mapping("ignore_columns: [補強前]"))
    assert [row["Is"] for row in inputs(entry)["diagnosis"]] == [0.7, 0.8]


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("format: 2", "newer-format", 1),
        ("colums: {}", "unknown-key", 1),
        ("columns:\n  海まで: 海岸", "bad-mapping", 2),
        ("columns:\n  海まで:", "bad-mapping", 2),
        ("columns: [海まで]", "bad-mapping", 1),
        ("sheets:\n  圧縮試験: 試験", "bad-mapping", 2),
        ("columns:\n  海まで: age\n  海　まで: age", "duplicate-key", 3),
    ],
)
def test_a_bad_mapping_is_refused_with_its_line(text, code, line):
    [problem] = problems(entries, FILE, mapping=mapping(text))
    assert (problem.code, problem.place.file, problem.place.line) == (code, "m.yaml", line)


@pytest.mark.parametrize(
    "command", [["read"], ["score"], ["explain"], ["compare", "--against", "tairyokudo-rc-2016@1.0"]]
)
def test_the_commands_take_a_mapping(tmp_path, cli, command):
    for name, content in (FILE, mapping()):
        (tmp_path / name).write_bytes(content)
    ran = cli(*command, tmp_path / "a.xlsx", "--rules", NEW, "--mapping", tmp_path / "m.yaml")
    assert (ran.status, ran.err) == (0, "")


def test_the_reading_needs_no_building_that_can_be_scored():
    rows = [["名称", "かぶり厚さ", "2階 X Is", "備考", "合計"], ["東", shown_as(15, '0"mm"'), "?", "x", 1]]
    [found] = loaded(NEW).reading(workbook(rows)).json("en")["tables"]
    assert [(it["column"], it["use"], it["input"], it["units"], it["first"]) for it in found["columns"]] == [
        ("A", "read", "name", [], "東"),
        ("B", "read", "cover", ["mm"], "15mm"),
        ("C", "read", "diagnosis.Is", [], "?"),
        ("D", "carried", None, [], "x"),
        ("E", "total", None, [], "1"),
    ]
    assert found["columns"][2]["keys"] == {"storey": "2", "direction": "X"}


def test_the_command_shows_what_is_left_out(cli):
    arguments = ("read", FILES / "hidden-copy-of-a-table.xlsx", "--rules", NEW)
    found = json.loads(cli(*arguments, "--format", "json").out)
    assert [(it["sheet"], it["holds"], it["rows"]) for it in found["tables"]] == [
        ("建物", None, 1),
        ("コア試験", "cores", 3),
    ]
    assert (found["unread_sheets"], [it["code"] for it in found["notes"]]) == (["コア試験 (2)"], ["hidden-sheet"])
    text = cli(*arguments, "--lang", "ja").out
    assert "読まないシート: コア試験 (2)" in text and "コア試験: 圧縮強度" in text and "strength" not in text


def test_the_workbench_shows_the_reading_and_takes_a_mapping():
    query = {"lang": "en", "name": "a.xlsx", "rules": NEW, "mapping": b64encode(mapping()[1]).decode()}
    with TestClient(create_app(), base_url="http://localhost") as client:
        shown, opened, ranked = (
            client.post(f"/ui/{route}", params=query, content=FILE[1]).json() for route in ("reading", "open", "ledger")
        )
    assert "m → km" in shown["html"] and "Assessed: 1" in ranked["html"]
    assert opened["building"]["coast_distance"] == "150 m"


@pytest.mark.parametrize("heading", ["海岸からの距離 d", "海岸からの距離ｄ (km)", "Distance from the coast d"])
def test_a_heading_may_be_copied_from_the_screen_with_its_symbol(heading):
    [entry] = entries(workbook(table(school(["海岸からの距離"], **{heading: 6}))))
    assert (inputs(entry)["coast_distance"], entry.carried) == (6, {})
