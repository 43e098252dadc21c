"""Lists as towns publish them. The classes follow from Is against 0.6 and 0.3, and CT·SD against 0.3 and 0.15."""

from pathlib import Path

import pytest

import taishin
from office_sheets import Sheet, entries, inputs, text_file, workbook
from support import loaded

FILES = Path(__file__).parent / "office_files"
RC = "rc-diagnosis-2001"


def warnings(entry):
    return sum(finding["severity"] == "warning" for finding in entry.results[0]["findings"])


def classed(file):
    return [(it.name, it.figure(0, "least_Is"), it.figure(0, "risk"), warnings(it)) for it in entries(file, RC)]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("published-by-building.csv", [("甲中学校 南舎", 0.52, "some", 0)]),
        ("published-by-storey.csv", [("甲会館", 0.65, "low", 0)]),
        ("published-transposed.csv", [("甲中学校 南舎", 0.52, "some", 0), ("甲中学校 体育館", 0.25, "high", 0)]),
    ],
)
def test_the_lists(name, expected):
    assert classed(FILES / name) == expected


def test_a_list_with_a_header_of_two_rows_and_a_school_merged_down():
    rows = [
        ["公立学校施設の耐震診断結果"],
        ["学校名", "棟名", "建築年度", "構造", "階数", "第2次診断", ""],
        ["", "", "", "", "", "Ｉｓ値", "ＣＴ・ＳＤ値"],
        ["甲小学校", "校舎", "S46", "R", "3階", 0.61, 0.31],
        ["", "北舎", "S50", "〃", 2, 0.7, 0.2],
        ["合計", "2棟"],
    ]
    expected = [("甲小学校 校舎", 0.61, "low", 0), ("甲小学校 北舎", 0.7, "some", 0)]
    assert classed(text_file(rows)) == classed(workbook(Sheet(rows, merges=["F2:G2", "A4:A5"]))) == expected


def test_a_list_with_a_row_for_each_storey_and_direction():
    rows = [
        ["名称", "都道府県", "階", "方向", "Is値", "CT・SD値"],
        ["甲会館", "千葉県", 1, "X", 0.7, 0.4],
        ["", "", "〃", "Y", 0.5, 0.4],
    ]
    assert classed(text_file(rows)) == [("甲会館", 0.5, "some", 0)]


def test_the_wing_is_kept_where_the_facility_is_the_name():
    [entry] = entries(text_file([["施設名", "棟名称", "Is値"], ["甲会館", "別館", 0.2]]), RC)
    assert (entry.name, entry.carried) == ("甲会館", {"棟名称": "別館"})


def test_no_storey_is_made_up_and_the_list_is_ranked(tmp_path, cli):
    [entry] = entries(FILES / "published-by-building.csv", RC)
    assert "frame" not in inputs(entry) and not entry.figure(0, "Is")
    assert cli("batch", FILES / "published-transposed.csv", "--rules", RC, "-o", tmp_path / "a.html").status == 0
    ranking = (tmp_path / "a.html").read_text(encoding="utf-8").partition("Ranking, lowest first")[2]
    assert 0 < ranking.index("体育館") < ranking.index("南舎")


def test_a_listed_building_has_a_report():
    page = loaded(RC).evaluate(taishin.read(FILES / "published-by-building.csv")).report("html", "ja").decode()
    assert "0.520" in page and "危険性がある" in page and "下表すべて OK" not in page
