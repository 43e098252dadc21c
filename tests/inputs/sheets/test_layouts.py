"""The ways in which offices lay their tables out."""

import pytest

import taishin
from office_sheets import (
    HEADER,
    ROW,
    SCHOOL,
    WITH_CORES,
    Sheet,
    entries,
    inputs,
    said,
    school,
    table,
    text_file,
    workbook,
)
from support import NEW, loaded
from taishin.inputs.sheets.columns.roles import roles_of
from taishin.inputs.sheets.grids.grid import Grid, Row, SheetName
from taishin.inputs.sheets.tables.finding import tables_in
from taishin.inputs.sheets.vocabulary.headings import Headings

NO_IS = school(["1階 X Is", "1階 Y Is"])
GRID = {(2, "X"): 0.8, (2, "Y"): 0.75, (1, "X"): 0.85, (1, "Y"): 0.65}


@pytest.fixture(params=[text_file, workbook])
def make(request):
    return request.param


def indices(entry):
    return {(row["storey"], row["direction"]): row["Is"] for row in inputs(entry)["diagnosis"]}


def test_each_stage_is_a_plain_value():
    lines = [
        ["一覧"],
        ["名称", "かぶり厚さ (mm)", "海岸からの距離"],
        ["東", 15.0, 6.0],
        ["〃", 20.0, 7.0],
        ["平均", 17.5],
    ]
    headings = Headings(loaded(NEW).declarations())
    [found] = tables_in(Grid(SheetName("a", "b"), lambda: (Row(*line) for line in enumerate(lines, 1))), headings)
    assert [row.cells for row in found.body] == [["東", 15, 6], ["東", 20, 7]]
    assert [(aside.kind, aside.row) for aside in found.asides] == [("title", 1), ("total", 5)]
    [matched] = roles_of([found], headings, "a").matched
    assert (matched.layout.lists, matched.layout.identity) == ({"cover": [(1, "mm")]}, {"name": 0})


def test_a_repeated_header_with_other_spacing(make):
    spaced = [f" {heading[0]}　{heading[1:]}" if heading[0] > "9" else heading.replace(" ", "") for heading in HEADER]
    found = entries(make([HEADER, ROW, ["2ページ目"], spaced, ["A2", *ROW[1:]]]))
    assert [(entry.id, entry.figure(0, "score")) for entry in found] == [("A1", 4655), ("A2", 4655)]


def test_a_row_of_column_numbers(make):
    numbers = list(range(1, len(HEADER) + 1))
    for rows in ([numbers, HEADER, ROW], [HEADER, numbers, ROW]):
        assert [entry.figure(0, "score") for entry in entries(make(rows))] == [4655]


def test_tables_of_other_kinds_under_the_buildings(make):
    cores = [["コア試験"], ["建物ID", "階", "圧縮強度"], ["A2", 1, 20], ["A2", 2, 22]]
    cover = [["建物ID", "かぶり厚さ (mm)"], ["A1", 15], ["A2", 30], ["A1", 20]]
    buildings = table(*(school(["かぶり厚さ"], 建物ID=it, **WITH_CORES) for it in ("A1", "A2")))
    first, second = map(inputs, entries(make([*buildings, [], *cores, [], *cover])))
    assert (first["cover"], second["cover"], "cores" in first, len(second["cores"])) == ([1.5, 2], [3], False, 2)


@pytest.mark.parametrize(
    ("title", "rows"),
    [
        ("診断", [["階", "Is X", "Is Y"], [2, 0.8, 0.75], [1, 0.85, 0.65]]),
        (
            "Sheet2",
            [
                ["階", "X方向", "", "Y方向"],
                ["", "Is", "T", "Is", "T"],
                ["2F", 0.8, 1, 0.75, 1],
                ["1F", 0.85, 1, 0.65, 1],
            ],
        ),
        ("Sheet2", [["Is値", "X方向", "Y方向"], ["2階", 0.8, 0.75], ["1階", 0.85, 0.65]]),
        (
            "Sheet2",
            [["Is値"], ["階＼方向", "桁行", "張間"], ["2階", 0.8, 0.75], ["1階", 0.85, 0.65], ["最小", 0.8, 0.65]],
        ),
        ("Is値", [["", "X", "Y"], ["2階", 0.8, 0.75], ["1階", 0.85, 0.65]]),
        ("診断", [["方向", "Is値", ""], ["", "2階", "1階"], ["X", 0.8, 0.85], ["Y", 0.75, 0.65]]),
        (
            "診断",
            [
                ["建物ID", "階", "方向", "Is"],
                ["A1", 2, "X", 0.8],
                ["〃", "〃", "Y", 0.75],
                ["〃", 1, "X", 0.85],
                ["〃", "同上", "Y", 0.65],
            ],
        ),
    ],
)
def test_grids(title, rows):
    [entry] = entries(workbook(table(NO_IS), **{title: rows}))
    assert (indices(entry), said(entry)) == (GRID, {})


def test_a_header_in_three_rows(make):
    gap = [""] * len(NO_IS)
    rows = [[*NO_IS, "Is値"], [*gap, "2階", "", "1階"], [*gap, "X", "Y", "X", "Y"], [*NO_IS.values(), *GRID.values()]]
    assert indices(entries(make(rows))[0]) == GRID


@pytest.mark.parametrize("repeated", [False, True])
def test_a_building_over_several_rows(make, repeated):
    rows = [[*NO_IS, "階", "X方向 Is値", "Y方向 Is値"]]
    for name in ("A1", "A2"):
        own = list((NO_IS | {"建物ID": name}).values())
        rows += [[*own, 2, 0.8, 0.75], [*(own if repeated else [""] * len(own)), 1, 0.85, 0.65]]
    found = entries(make(rows))
    assert [(entry.id, indices(entry), said(entry)) for entry in found] == [("A1", GRID, {}), ("A2", GRID, {})]
    assert inputs(found[0])["cover"] == [3, 3, 2.5, 3]


@pytest.mark.parametrize(
    ("written", "key"),
    [("B1", "B1"), ("地下1階", "B1"), ("-1F", "B1"), ("B2F", "B2"), ("PH", "PH1"), ("塔屋2階", "PH2")],
)
def test_basements_and_penthouses(written, key):
    across = school(**{f"{written} X Is": 0.9, f"Is値 {written} Y方向": 0.7})
    down = workbook(table(NO_IS), 診断=[["階", "Is X", "Is Y"], [written, 0.9, 0.7], ["1階", 0.62, 0.81]])
    for file in (text_file(table(across)), down):
        assert indices(entries(file)[0]) == {(1, "X"): 0.62, (1, "Y"): 0.81, (key, "X"): 0.9, (key, "Y"): 0.7}


def test_a_blank_in_a_grid_is_blamed_on_its_own_cell():
    [entry] = entries(workbook(table(NO_IS), 診断=[["階", "Is X", "Is Y"], [1, 0.8, ""]]))
    assert [problem.place.cell for problem in entry.problems] == ["診断!C2"]


def test_a_ditto_mark_with_nothing_above_it(make):
    for heading, letter in (("名称", "B"), ("海岸からの距離", "Q")):
        [entry] = entries(make(table(school(**{heading: "〃"}))))
        assert [(it.code, letter in it.place.cell) for it in entry.problems] == [("ambiguous", True)]


def test_one_mistyped_id_costs_its_row_and_is_said_to_every_building(tmp_path, cli):
    cores = [["建物ID", "階", "圧縮強度"], ["A1", 1, 20], ["A l", 1, 9], ["A2", 1, 24], ["", 1, 25]]
    file = workbook(table(school(**WITH_CORES), school(建物ID="A2", **WITH_CORES)), コア試験=cores)
    first, second, stray = entries(file)
    assert [len(inputs(entry)["cores"]) for entry in (first, second)] == [1, 2]
    assert "コア試験!A3" in said(first)["unknown-building"] and "コア試験!A5" in said(second)["filled-down"]
    assert [(it.code, it.place.cell) for it in stray.problems] == [("unknown-building", "コア試験!A3")]
    (tmp_path / "a.xlsx").write_bytes(file[1])
    assert cli("batch", tmp_path / "a.xlsx", "--rules", NEW, "-o", tmp_path / "out.csv").status == 1


def test_an_id_repeated_on_another_sheet():
    _, second, _ = entries(
        workbook(小=table(SCHOOL), 中=table(school(建物ID="ａ１", 名称="北校舎"), school(建物ID="B2")))
    )
    assert "小!A2" in said(second)["duplicate-id"]


def test_a_summary_sheet_is_not_a_sheet_of_buildings():
    batch = loaded(NEW).batch(workbook(集計=[["学校名", "延床面積"], ["東小", 1500]], 台帳=table(SCHOOL)))
    assert [entry.id for entry in batch] == ["A1"]
    assert [(note.code, note.place.cell) for note in batch.notes] == [("unread-sheet", "集計")]


def test_buildings_across_with_groups_units_and_remarks(make):
    rows = [["", "項目", "東", "西", "単位", "備考"]]
    rows += (
        ["", heading, value, "同左", "", "確認済"] for heading, value in NO_IS.items() if heading != "海岸からの距離"
    )
    rows[1][3] = "A2"
    rows += [["Is値", "1階 X", 0.62, 0.7], ["", "1階 Y", 0.81, 0.7], ["", "海岸からの距離", 6000, 150, "m"]]
    first, second = entries(make(rows))
    assert (first.figure(0, "score"), inputs(second)["coast_distance"], second.id) == (4655, 0.15, "A2")


def test_a_form_with_a_table_under_it(make):
    rows = [["調査票"], *map(list, NO_IS.items()), [], ["階", "Is X", "Is Y"], [2, 0.8, 0.75], [1, 0.85, 0.65]]
    assert indices(entries(make(rows))[0]) == GRID


def test_a_hidden_row_of_a_form_is_named():
    result = loaded(NEW).evaluate(taishin.read(workbook(Sheet(list(map(list, SCHOOL.items())), hidden_rows=[11]))))
    assert any("11 (かぶり厚さ)" in finding.message.en for finding in result.findings)


@pytest.mark.parametrize("counts", [[1, 2, 3], ["No.1", "No.2", "No.3"], ["①", "②", "③"], ["1本目", "2本目", "3本目"]])
def test_the_cores_of_a_storey_across(counts):
    cores = [["階", "圧縮強度"], ["", *counts, "平均"], [1, 20, 22, 24, 22], [2, 18, "", "", 18]]
    found = inputs(entries(workbook(table(school(**WITH_CORES)), コア試験=cores))[0])["cores"]
    assert [(row["storey"], row["strength"]) for row in found] == [(1, 20), (1, 22), (1, 24), (2, 18)]
