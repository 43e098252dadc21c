"""One value as an office writes it is read the same, or refused the same, in every format."""

import json
import sys
import unicodedata
from datetime import date
from fractions import Fraction

import pytest

import taishin
from sheets import as_csv, as_xlsx
from support import problems, write
from taishin.core.document import Document
from taishin.inputs.binding.form_entries import as_entered, as_typed

READ = {
    "number": {
        "▲5": -5,
        "△ ０．５": Fraction(-1, 2),
        "▲1,200": -1200,
        "–5": -5,
        "½": Fraction(1, 2),
        "¹⁄₂₅₀": Fraction(1, 250),
        "不明": None,
        "不詳": None,
    },
    "length": {"▲15㎜": Fraction(-3, 2), "½ m": 50},
    "area": {"450m²": 450, "450㎡": 450, "４５０ｍ２": 450, "20000 ㎠": 2},
    "count": {"3段": 3, "３段積": 3, "全3段": 3, "十二段": 12, "二十": 20, "百五": 105, "③": 3, "4本": 4, "2ヶ所": 2},
    "month": dict.fromkeys(
        [
            *(
                "197803",
                "19780315",
                "1978−03",
                "1978ー3",
                "1978 3",
                "Mar-1978",
                "March 1978",
                "西暦1978年3月",
                "S5303",
                "S53 3",
            ),
            *("㍼53年3月", "昭和五十三年三月", "昭和五三年三月", "一九七八年三月", "昭和52年度3月", "昭和52年度末"),
            *("昭和53(1978)年3月", "1978（昭和53）年3月", "昭和53年（1978年）3月", "1978年3月（S53.3）"),
        ],
        date(1978, 3, 1),
    ),
    "day": dict.fromkeys(
        [
            "20200401",
            "平成32年4月1日",
            "㋿2年4月1日(水)",
            "二〇二〇年四月一日",
            "R020401",
            "1-Apr-2020",
            "Apr 1, 2020",
            "令和2年度4月1日",
        ],
        date(2020, 4, 1),
    ),
    "ripe": dict.fromkeys([*"○◯〇⭕●◎✓☑", "⭕\ufe0f", "ＹＥＳ"], True)
    | dict.fromkeys("×✕✖✗☓❌xＸ", False)
    | {"不明": None},
    "signed": {"A": "A", "A-": "A-", "a": "A", "Ａ－": "A-", "a−": "A-", "Aー": "A-", "A -": "A-"},
    "cased": {"ab": "ab", "AB": "AB", "ＡＢ": "AB"},
    "item": {"3 - 4": "3-4", "sd-30": "SD30", "Timber pile": "timber_pile"},
    "figure": {"1": 1, "0.80": Fraction(4, 5)},
    "rank": dict.fromkeys(["Ⅱ種", "II種", "ⅱ種", "第Ⅱ種", "第二種", "2種地盤", "第Ⅱ種地盤", "Ⅱ", "②", "②種", "2.0"], 2)
    | {"不明": None},
    "state": {"不明": "unsure", "◯": "good", "〇": "good", "未調査": None},
}

ASSUMED = [
    ("month", "昭和53年度", date(1978, 4, 1), "fiscal year"),
    ("month", "令和元年度", date(2019, 4, 1), "April 2019"),
    ("month", "1978年度", date(1978, 4, 1), "fiscal year"),
    ("month", "FY1978", date(1978, 4, 1), "fiscal year"),
    ("month", "昭和53(1978)年度", date(1978, 4, 1), "fiscal year"),
    ("month", "昭和五十三年", date(1978, 1, 1), "January"),
    ("month", "Mar-78", date(1978, 3, 1), "1978"),
    ("month", "15-Mar-05", date(2005, 3, 1), "2005"),
    ("day", "15-Mar-78", date(1978, 3, 15), "two digits"),
    ("day", "H32.4.1", date(2020, 4, 1), "Check the era"),
    ("day", "200410", date(2004, 10, 1), "four digits"),
]

REFUSED = {
    "number": ["①1.5", "3①", "10³", "1½", "1 ½", "½1", "1₂", "⑴5", "⒈5", "1ᵉ3", "①", "²", "▲-5", "▲", "3※1", "3本"],
    "length": ["3①cm", "10³mm", "3cm①", "3 m²"],
    "area": ["450m②", "450m₂", "45²m²"],
    "count": ["3①", "①②", "3①段", "〇", "1二", "十十", "二三十", "3列"],
    "month": [
        "S5③.3",
        "1978.1①",
        "197⁸",
        "197813",
        "780315",
        "53年度",
        "昭和53(1979)年3月",
        "昭和65年3月",
        "H53.3",
        "Mat-78",
        "3-Mar",
        "1978-00",
    ],
    "day": ["19780230", "230401", "2020-04-00"],
    "ripe": ["△", "y-", "-1", "¹", "○×"],
    "signed": ["B-", "-B", "C", "B−", "A--"],
    "item": ["34", "③4"],
    "code": ["1-2", "1 2", "1_2", "①2", "1②", "1²"],
    "figure": ["Ⅰ", "①"],
    "rank": ["Ⅲ種", "-2", "²", "2-"],
}


@pytest.fixture(params=["yaml", "json", "csv", "xlsx", "workbench"])
def holding(request, tmp_path, rules):
    """A building with one entry, in each format."""

    def building(name, written):
        rows = [["name", "number" if name != "number" else "length", name], ["a", "1", written]]
        data = dict(zip(*rows, strict=True))
        match request.param:
            case "yaml":
                return taishin.read(
                    write(tmp_path / "a.yaml", "".join(f"{key}: {value}\n" for key, value in data.items()))
                )
            case "json":
                return taishin.read(write(tmp_path / "a.json", json.dumps(data)))
            case "workbench":
                return as_typed(as_entered(Document(data, "a", {}), rules.binder), rules.binder.known)
        return taishin.read((as_csv if request.param == "csv" else as_xlsx)(tmp_path / "a", rows))

    return building


def warnings(result):
    return [finding for finding in result.findings if finding.severity == "warning"]


@pytest.mark.parametrize("name", READ)
def test_read_without_a_warning(rules, holding, name):
    for written, expected in READ[name].items():
        result = rules.evaluate(holding(name, written))
        assert (result.facts.values.get(name), warnings(result)) == (expected, []), written


def test_what_is_assumed_is_said_every_time(rules, holding):
    for name, written, expected, said in ASSUMED * 2:
        result = rules.evaluate(holding(name, written))
        [warning] = warnings(result)
        assert result.facts.values[name] == expected
        assert said in warning.message.en and f"「{written}」" in warning.message.ja


@pytest.mark.parametrize("name", REFUSED)
def test_refused(rules, holding, name):
    for written in REFUSED[name]:
        [problem] = problems(rules.evaluate, holding(name, written))
        assert problem.field == name and written in problem.message.ja, written


def test_no_character_that_only_resembles_a_digit_joins_a_number(rules):
    characters = (chr(code) for code in range(sys.maxunicode // 8) if not chr(code).isdecimal())
    marks = [char for char in characters if any(map(str.isdecimal, unicodedata.normalize("NFKC", char)))]
    assert len(marks) > 200
    for mark in marks:
        for written in (f"3{mark}", f"{mark}3", f"3.{mark}"):
            assert len(problems(rules.evaluate, {"number": written, "count": written})) == 2, written


def test_a_mark_is_named(rules):
    [problem] = problems(rules.evaluate, {"area": "450m²①"})
    assert "「①」は数値の一部として読みません" in problem.message.ja


@pytest.mark.parametrize("sheet", [as_csv, as_xlsx])
def test_readings_within_one_cell(rules, tmp_path, sheet):
    def assessed(cell):
        return rules.evaluate(taishin.read(sheet(tmp_path / "a", [["name", "number", "depths (mm)"], ["a", 1, cell]])))

    assert list(assessed("▲15；不明；２０、½").facts.cells["depths"].values()) == [-1.5, 2, Fraction(1, 20)]
    for cell in ("①15;20", "15、2①", "15 2²", "1½, 2", "①15 ②20"):
        assert {problem.code for problem in problems(assessed, cell)} == {"bad-value"}, cell


def test_dates_that_a_sheet_holds_as_numbers(rules, tmp_path):
    path = as_xlsx(tmp_path / "a", [["name", "month", "day"], ["a", 197803, 19780315]])
    assert rules.evaluate(taishin.read(path)).facts.values == {"month": date(1978, 3, 1), "day": date(1978, 3, 15)}


def test_a_list_whose_only_reading_is_a_choice_that_looks_blank(rules, holding):
    assert rules.evaluate(holding("states", "不明")).facts.cells["states"] == {(1,): "不明"}


@pytest.mark.parametrize(
    ("name", "written", "both"),
    [
        ("cased", "Ab", ["ab", "AB"]),
        ("state", "可", ["good", "fair"]),
        ("強度", "1", ["Fc", "FC"]),
        ("ｆｃ", "1", ["Fc", "FC"]),
    ],
)
def test_a_spelling_that_fits_two_names_both(rules, holding, name, written, both):
    [problem] = problems(lambda: rules.evaluate(holding(name, written)))
    assert problem.code == "ambiguous"
    assert all(f'"{meant}' in problem.message.en and f"「{meant}" in problem.message.ja for meant in both)


@pytest.mark.parametrize(("written", "meant"), [("Fc", "Fc"), ("FC", "FC"), ("ＦＣ", "FC"), ("fC", "other")])
def test_an_exact_name_or_label_wins(rules, holding, written, meant):
    assert rules.evaluate(holding(written, "7")).facts.values[meant] == 7


def test_columns_that_differ_only_in_case(rules):
    assert rules.evaluate({"boxes": [{"box": 1, "ＷＴ": 2}]}).facts.cells == {"boxes.WT": {(1,): 2}}
    [problem] = problems(rules.evaluate, {"boxes": [{"box": 1, "wt": 2}]})
    assert '"Wt" or "WT"' in problem.message.en


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("load A", {"loads.load": {("A",): 7}}),
        ("load A-", {"loads.load": {("A-",): 7}}),
        ("A- load", {"loads.load": {("A-",): 7}}),
        ("load P", {"loads.load": {("P",): 7}}),
        ("load 3-4", {"loads.load": {("3-4",): 7}}),
        ("WT 1", {"boxes.WT": {(1,): 7}}),
        ("load B-", {}),
        ("load No1-2", {}),
    ],
)
def test_a_heading_keeps_its_signs_and_its_case(rules, tmp_path, heading, cells):
    rows = [["name", "number", heading, "box 1"], ["a", 1, 7, 1 if "WT" in heading else ""]]
    assert rules.evaluate(taishin.read(as_csv(tmp_path / "a", rows))).facts.cells == cells


def test_a_heading_that_fits_two_columns_is_refused(rules, tmp_path):
    wide = as_csv(tmp_path / "a", [["name", "number", "wt 1"], ["a", 1, 7]])
    tall = as_xlsx(tmp_path / "a", [["name", "number"], ["a", 1]], boxes=[["box", "wt"], [1, 7]])
    for path in (wide, tall):
        [problem] = problems(rules.evaluate, taishin.read(path))
        assert problem.code == "ambiguous" and '"Wt" or "WT"' in problem.message.en


def test_a_row_whose_only_entry_is_a_choice_that_looks_blank(rules, tmp_path):
    wide = as_csv(tmp_path / "a", [["name", "number", "seal B", "load A"], ["a", 1, "不明", "不明"]])
    tall = as_xlsx(tmp_path / "a", [["name", "number"], ["a", 1]], loads=[["lot", "seal"], ["B", "不明"]])
    readings = as_xlsx(tmp_path / "b", [["name", "number"], ["a", 1]], states=[["states"], ["不明"], ["良"]])
    for path in (wide, tall):
        facts = rules.evaluate(taishin.read(path)).facts
        assert (facts.cells, list(facts.rows["loads"])) == ({"loads.seal": {("B",): "不明"}}, [("B",)])
    assert rules.evaluate(taishin.read(readings)).facts.cells == {"states": {(1,): "不明", (2,): "良"}}
