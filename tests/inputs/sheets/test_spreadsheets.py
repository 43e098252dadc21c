"""A sheet as people keep it gives the same result as the clean file, or is refused with its cell."""

import datetime
import json

import openpyxl
import pytest
import xlsxwriter

import taishin
from sheets import as_csv, as_xlsx, numbered
from support import NEW, loaded, model_data, problems

CLEAN = {
    name: it for name, it in numbered(model_data(8)).items() if not name.startswith(("hoop", "frame", "coarse", "fine"))
}
HEADER, ROW = list(CLEAN), list(CLEAN.values())


@pytest.fixture(params=[as_csv, as_xlsx])
def sheet(request, tmp_path):
    return lambda rows: request.param(tmp_path / "a", rows)


def assessed(path):
    return loaded(NEW).evaluate(taishin.read(path))


def inputs(result):
    """What was read, as far as the 2016 rules read it."""
    return {
        name: it for name, it in result.json()["inputs"].items() if any(heading.startswith(name) for heading in HEADER)
    }


EXPECTED = inputs(loaded(NEW).evaluate(model_data(8)))


def changed(drop=(), **cells):
    row = {heading: it for heading, it in CLEAN.items() if not heading.startswith(tuple(drop))} | cells
    return [list(row), list(row.values())]


def test_the_clean_sheet(sheet):
    result = assessed(sheet([HEADER, ROW]))
    assert (result["score"], inputs(result)) == (4330, EXPECTED)
    assert [it for it in result.findings if it.severity == "warning"] == []


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_encodings_and_delimiters(tmp_path, encoding, delimiter):
    path = as_csv(tmp_path / "a", [["耐力度, 台帳; 令和6年"], HEADER, ROW], encoding, delimiter=delimiter)
    assert inputs(assessed(path)) == EXPECTED


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16"])
def test_encodings_of_yaml_and_json(tmp_path, encoding):
    for name in ("a.yaml", "a.json"):
        (tmp_path / name).write_bytes(
            json.dumps(EXPECTED, ensure_ascii=False, indent=1).replace("\n", "\r\n").encode(encoding)
        )
        assert inputs(assessed(tmp_path / name)) == EXPECTED


def test_titles_blank_rows_and_margins(sheet):
    rows = [["学校施設 耐力度一覧"], [], ["", "作成", "令和6年"], ["", *HEADER], [], ["", *ROW], [""] * 5]
    assert inputs(assessed(sheet(rows))) == EXPECTED


@pytest.mark.parametrize(
    ("name", "value", "written"),
    [
        ("age", 50, "５０"),
        ("age", 50, "50年"),
        ("site", "flat", "平坦地"),
        ("site", "flat", " ＦＬＡＴ "),
        ("site", "inclined_bedrock", "Inclined bedrock"),
        ("soil_class", 2, "二種"),
        ("seismic_zone", 2, "二種"),
        ("liquefaction", True, "有"),
        ("liquefaction", False, "無"),
        ("total_floor_area", 1560, "1,560"),
        ("total_floor_area", 1560, "１，５６０㎡"),
        ("aspect_ratio", 0.004, "1/250"),
        ("aspect_ratio", 0.3, 0.30000000000000004),
        ("aspect_ratio", 0.3, "0.30000000000000004"),
        ("coast_distance", 0.27, "270 m"),
        ("design_strength", 9.80665, "100 kgf/cm2"),
        ("chloride", 0.15, "0.15%"),
        ("built", "1970-03", "昭和45年3月"),
        ("built", "1970-03", "S45. 3"),
        ("built", "1970-03", "1970/3"),
        ("built", "1970-03", datetime.datetime(1970, 3, 1)),
        ("built", "1970-03", 25628),
        ("built", "1989-01", "平成元年"),
        ("surveyed", "2020-04-01", "R2.4"),
        ("surveyed", "2019-05-07", "令和元年５月７日"),
        ("chloride", None, "-"),
        ("chloride", None, "省略"),
    ],
)
def test_spellings(sheet, name, value, written):
    for result in (assessed(sheet(changed(**{name: written}))), loaded(NEW).evaluate(model_data(8, **{name: written}))):
        assert result.json()["inputs"].get(name) == value


@pytest.mark.parametrize(
    ("drop", "cells"),
    [
        (["age"], {"経過年数（年）": 54}),
        (["age"], {"ＡＧＥ": 54}),
        (["coast"], {"Distance from the coast (m)": 10000}),
        (["cover"], {"かぶり厚さ1 (mm)": 50, "Cover depth 2": 2.6, "cover[3]": "6 mm", "cover.4": 2.5}),
        (["cover"], {"cover": "5.0; 2.6; 0.6; 2.5"}),
        (["cover"], {"cover (mm)": "50, 26, 6, 25"}),
        (["cores_4"], {"コア4階": "1階", "cores[4].strength": 24.6, "cores_5_storey": 2, "cores_5_strength": "-"}),
        (
            ["diagnosis"],
            {
                f"{it}{row}": 1 if it != "ＩＳ値" else 0.7
                for row in ("1階桁行", " 1F Y")
                for it in ("ＩＳ値", "T", "Fu")
            },
        ),
        (
            ["diagnosis"],
            {f"diagnosis.1.{way}.{it}": 1 if it != "Is" else 0.7 for way in "XY" for it in ("Is", "T", "Fu")},
        ),
        ([], {"settlement_1_storey": "2F", "settlement_1_direction": "桁行", "settlement_2_span": "7 m"}),
    ],
)
def test_headings(sheet, drop, cells):
    assert inputs(assessed(sheet(changed(drop, **cells)))) == EXPECTED


def two_rows(upper, lower, values):
    header, row = changed(["cover", "age", "coast"])
    return [[*upper, *header], [*lower, *[""] * len(header)], [*values, *row]]


GROUPED = two_rows(
    ["かぶり厚さ (mm)", "", "", "", "その他", "", "海岸からの距離"],
    ["柱頭", "柱脚", "梁1", "梁2", "経過年数", "備考", "(m)"],
    [50, 26, 6, 25, 54, "増築あり", 10000],
)


def test_a_header_in_two_rows(sheet):
    result = assessed(sheet(GROUPED))
    assert inputs(result) == EXPECTED
    assert any("備考" in finding.message.en for finding in result.findings)


def test_a_merged_header(tmp_path):
    assert inputs(assessed(as_xlsx(tmp_path / "a", GROUPED, ["A1:D1", "E1:F1", "H1:H2"]))) == EXPECTED
    header, row = changed(["cover"])
    rows = [["かぶり厚さ", "", "", "", *header], [5, 2.6, 0.6, 2.5, *row]]
    assert inputs(assessed(as_xlsx(tmp_path / "b", rows, ["A1:D1"]))) == EXPECTED
    assert inputs(assessed(as_csv(tmp_path / "b", rows))) == EXPECTED


def test_headings_down_the_side(sheet):
    rows = [
        ["項目", "単位", "値", "備考"],
        *([name, "", it, "確認済"] for name, it in CLEAN.items() if name != "coast_distance"),
    ]
    assert inputs(assessed(sheet([*rows, ["海岸からの距離", "m", 10000]]))) == EXPECTED


def test_a_school_name_merged_down(tmp_path):
    header, row = changed(["name"])
    rows = [["学校名", "棟番号", *header], ["東小", "1", *row], ["", "2-1", *row], ["西小", "1", *row]]
    for path in (as_csv(tmp_path / "a", rows), as_xlsx(tmp_path / "a", rows, ["A2:A3"])):
        assert [entry.name for entry in loaded(NEW).batch(path)] == ["東小 1", "東小 2-1", "西小 1"]


def with_sheets(tmp_path, ids, cores):
    header, row = changed(["cores"])
    return as_xlsx(
        tmp_path / "a",
        [["建物ID", *header], *([it, *row] for it in ids)],
        コア試験=[["コアの一覧"], ["id", "階", "強度"], *cores],
    )


def test_tables_on_further_sheets(tmp_path):
    path = with_sheets(tmp_path, [1, "B-2"], [["Ｂ－２", 1, 9], ["1", 1, 30], [], ["b-2", "1階", 11]])
    # The second building's cores average 10, so B is 48.9 × 0.8 = 39.
    assert [entry.figure(0, "soundness") for entry in loaded(NEW).batch(path)] == [49, 39]


def test_a_row_that_belongs_to_no_building_is_a_bad_row(tmp_path):
    batch = loaded(NEW).batch(with_sheets(tmp_path, [1, 2], [[3, 1, 9], [None, 1, 9]]))
    found = [problem for entry in batch for problem in entry.problems]
    assert [(it.code, it.place.cell) for it in found] == [
        ("unknown-building", "コア試験!A3"),
        ("unknown-building", "コア試験!A4"),
    ]


def test_buildings_that_share_an_id_are_refused(tmp_path):
    entries = list(loaded(NEW).batch(with_sheets(tmp_path, [1, 1, 2], [[1, 1, 9]])))
    assert [[problem.code for problem in entry.problems] for entry in entries] == [["duplicate-row"]] * 2 + [[]]


def test_a_bad_value_on_a_further_sheet_has_its_cell(tmp_path):
    [problem] = problems(assessed, with_sheets(tmp_path, [1], [[1, 1, 30], [1, 1, 300]]))
    assert (problem.place.cell, problem.field) == ("コア試験!C4", "cores[2].strength")
    assert "kgf/cm2" in problem.message.en


@pytest.mark.parametrize(
    ("name", "written", "said"),
    [
        ("aspect_ratio", datetime.date(2024, 1, 2), "fraction"),
        ("aspect_ratio", "Jan-50", "fraction"),
        ("aspect_ratio", "1月2日", "fraction"),
        ("built", "45年3月", "no era"),
        ("built", 45, "no era"),
        ("built", 1970.1, "January or October"),
        ("chloride", "=1/10", "no stored value"),
        ("chloride", "#DIV/0!", "#DIV/0!"),
        ("cover", "2,5", "decimal mark"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cell(tmp_path, name, written, said):
    header, row = changed(["cover"] if name == "cover" else [])
    [problem] = problems(assessed, as_xlsx(tmp_path / "a", [["title"], [name, *header], [written, *row]]))
    assert problem.place.cell == "台帳!A3"
    assert said in problem.message.en


@pytest.mark.parametrize(("stored", "codes"), [(0.15, []), (0, ["no-stored-value"])])
def test_a_formula_is_read_by_its_stored_value(tmp_path, stored, codes):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["chloride", *HEADER])
        sheet.write_row(1, 1, ROW)
        sheet.write_formula(1, 0, "=3/20", None, stored)
    [entry] = loaded(NEW).batch(tmp_path / "a.xlsx")
    assert [problem.code for problem in entry.problems] == codes


def test_a_cell_shown_as_a_percentage_is_read_as_shown(tmp_path):
    path = as_xlsx(tmp_path / "a", [["chloride", *HEADER], [0.0015, *ROW]], formats=[("A2", "0.00%")])
    assert assessed(path).json()["inputs"]["chloride"] == 0.15


def test_an_unread_column_warns_once_and_a_near_miss_is_called_out(sheet):
    [warning] = [it for it in assessed(sheet(changed(備考="x", liquefation="有"))).findings if it.severity == "warning"]
    assert "備考, liquefation" in warning.message.en
    assert warning.message.en.count("Did you mean") == 1 and '"liquefaction"' in warning.message.en


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([[*HEADER, "経過年数"], [*ROW, 54]], "duplicate-key"),
        ([["a", "b"], [1, 2]], "no-header"),
        ([HEADER], "not-one-building"),
        ([HEADER, ROW, ROW], "not-one-building"),
    ],
)
def test_a_sheet_that_is_not_one_building(sheet, rows, code):
    assert [problem.code for problem in problems(assessed, sheet(rows))] == [code]


def test_slipped_columns_and_an_open_quote(tmp_path):
    assert "wrong-shape" in [it.code for it in problems(assessed, as_csv(tmp_path / "a", [HEADER, [*ROW, 560]]))]
    (tmp_path / "b.csv").write_text('name,age\n"a,1\nb,2\n')
    [problem] = problems(assessed, tmp_path / "b.csv")
    assert (problem.code, problem.place.line) == ("syntax", 2)


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("pack", [pack.id for pack in taishin.packs() if not pack.shared])
def test_the_workbook_of_any_pack_reads_back_as_its_example(tmp_path, cli, pack, lang):
    cli("new", "--rules", pack, "-o", tmp_path / "a.xlsx", "--lang", lang)
    result, example = loaded(pack).evaluate(taishin.read(tmp_path / "a.xlsx")), loaded(pack).example()
    assert dict(result) == dict(example)
    assert {it.rule for it in result.findings} - {it.rule for it in example.findings} == {"example-row"}


def test_the_workbook_filled_in(tmp_path, cli):
    cli("new", "--rules", NEW, "-o", tmp_path / "a.xlsx", "--lang", "ja")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book["建物"].data_validations.count > 20
    for sheet in book.worksheets[:-1]:
        names = [cell.value for cell in sheet[2]]
        for row in list(sheet.iter_rows(min_row=3, values_only=True)):
            sheet.append(
                ["A1" if name == "id" else 20 if name == "age" else it for name, it in zip(names, row, strict=True)]
            )
    book.save(tmp_path / "b.xlsx")
    assert dict(assessed(tmp_path / "b.xlsx")) == dict(loaded(NEW).evaluate(model_data(8, age=20)))
