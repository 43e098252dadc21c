import csv
import json
import os
import statistics

import openpyxl
import pytest

import taishin.batch
from sheets import as_csv, as_xlsx, numbered
from support import NEW, OLD, ROOT, loaded, model_data, write

# The printed totals of 表7.2, for 2001 and 2016. Model 4's legible cores give 2475.
TOTALS = {3: (5311, 5760), 4: (3089, 2475), 8: (4278, 4330), 10: (4489, 4641)}
STOCK = [model_data(number) for number in TOTALS]


def ledger(path, buildings):
    if path.suffix == ".jsonl":
        return write(path, "".join(json.dumps(it, default=float, ensure_ascii=False) + "\n" for it in buildings))
    rows = [numbered(building) for building in buildings]
    header = list(dict.fromkeys(heading for row in rows for heading in row))
    return (as_csv if path.suffix == ".csv" else as_xlsx)(path, [header, *(list(map(row.get, header)) for row in rows)])


def results(path):
    """Each row, with its figures and errors as text."""
    if path.suffix == ".jsonl":
        lines = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
        rows = [{"errors": "", "score": "", **it, **it.get("results", {}), **it.get("carried", {})} for it in lines]
    elif path.suffix == ".csv":
        rows = list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines(keepends=True)))
    else:
        header, *values = openpyxl.load_workbook(path).worksheets[0].values
        rows = [dict(zip(header, row, strict=True)) for row in values]
    return [{column: "" if value is None else str(value) for column, value in row.items()} for row in rows]


@pytest.mark.parametrize("source", [".jsonl", ".csv", ".xlsx"])
@pytest.mark.parametrize("target", [".jsonl", ".csv", ".xlsx"])
def test_any_format_to_any_with_a_bad_row(tmp_path, cli, source, target):
    stock = [{**it, "備考": f"note {at}"} for at, it in enumerate([*STOCK[:2], model_data(8, age=-3), *STOCK[2:]])]
    ran = cli("batch", ledger(tmp_path / f"in{source}", stock), "--rules", NEW, "-o", tmp_path / f"out{target}")
    rows = results(tmp_path / f"out{target}")
    assert [row["score"] for row in rows] == ["5760", "2475", "", "4330", "4641"]
    assert [row["備考"] for row in rows] == [f"note {at}" for at in range(5)]
    assert "outside 0–200" in rows[2]["errors"] and "outside 0–200" in ran.err
    assert (ran.status, ran.err.count("備考")) == (1, 1)
    assert "Assessed: 4" in ran.out and "Bad rows: 1" in ran.out


@pytest.mark.parametrize(
    ("lang", "sheets", "headings", "verdicts"),
    [
        (
            "ja",
            ["結果", "列の説明", "一覧"],
            ("台帳の行", "名称"),
            ["構造上危険な建物に該当しない", "構造上危険な建物に該当する"],
        ),
        (
            "en",
            ["Results", "Columns", "Overview"],
            ("Row", "Name"),
            ["not structurally dangerous", "structurally dangerous"],
        ),
    ],
)
def test_a_workbook_opens_on_a_sheet_to_read(tmp_path, cli, lang, sheets, headings, verdicts):
    source = ledger(tmp_path / "in.csv", [*STOCK[:2], model_data(8, age=-3)])
    cli("batch", source, "--rules", NEW, "--lang", lang, "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (book.sheetnames, book.active.title) == (sheets, sheets[-1])
    assert [sheet.sheet_view.tabSelected for sheet in book] == [None, None, True]
    header, *rows = book.active.values
    assert header[:2] == headings
    assert [row[3] for row in rows] == [5760, 2475, None]
    assert [row[2] for row in rows] == [*verdicts, None]
    assert "0–200" in rows[2][5]
    assert "results that taishin wrote" in cli("read", tmp_path / "out.xlsx", "--rules", NEW).err


def test_a_line_is_the_result_of_score(tmp_path, cli):
    assert cli("batch", ledger(tmp_path / "in.jsonl", STOCK), "--rules", OLD, "-o", tmp_path / "out.jsonl").status == 0
    for row, (line, building) in enumerate(
        zip((tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines(), STOCK, strict=True), 1
    ):
        assert json.loads(line) | {"inputs": None, "check_code": None} == loaded(OLD).evaluate(building).json() | {
            "row": row,
            "inputs": None,
            "check_code": None,
        }


def test_broken_lines_do_not_stop_the_rest(tmp_path):
    good = json.dumps(STOCK[2], default=float)
    slip = json.dumps(STOCK[2] | {"liquefation": True}, default=float)
    path = write(tmp_path / "in.jsonl", "\n".join(["{oops", "[1]", "", '{"age": 1, "age": 2}', "[" * 5000, slip, good]))
    found = [(it.place.line, it.problems[0].code if it.problems else "good") for it in loaded(NEW).batch(path)]
    assert found == [
        (1, "syntax"),
        (2, "wrong-shape"),
        (4, "duplicate-key"),
        (5, "too-large"),
        (6, "unknown-key"),
        (7, "good"),
    ]


def test_values_and_layouts_seen_before_are_still_checked():
    rules = taishin.load(NEW)
    for _ in range(3):
        assert rules.evaluate(json.loads(json.dumps(model_data(8, age=1), default=float)))["age"] == 1
    clean = json.loads(json.dumps(model_data(8, age=1), default=float))
    x, y = clean["diagnosis"]
    for changes in (
        {"age": True},
        {"diagnosis": [x, x]},
        {"diagnosis": [x]},
        {"diagnosis": [x, y | {"storey": True}]},
        {"diagnosis": [x, y | {"bogus": 1}]},
        {"diagnosis": [x | {"Fu": None, "bogus": 1}, y]},
        {"cover": [5.0, 2.6, 0.6, 99]},
    ):
        with pytest.raises(taishin.InputError):
            rules.evaluate(clean | changes)


def test_several_processes_give_the_same_in_the_same_order(tmp_path, monkeypatch):
    monkeypatch.setattr(taishin.batch, "_WORTH_SHARING", 10)
    monkeypatch.setattr(taishin.batch, "_CHUNK", 7)
    path = ledger(tmp_path / "in.csv", [model_data(8, name=str(age), age=age) for age in range(-2, 80)])
    rules = loaded(ROOT / "examples" / "example-city")
    assert list(rules.batch(path, jobs=2)) == list(rules.batch(path, jobs=1))


def test_results_by_row_get_a_column_each(tmp_path, cli):
    school = taishin.read(ROOT / "examples" / "steel-office.yaml").data
    cli("batch", ledger(tmp_path / "in.jsonl", [school]), "--rules", "steel-2011", "-o", tmp_path / "out.csv")
    [row] = results(tmp_path / "out.csv")
    assert float(row["Is[1 X]"]) == pytest.approx(float(loaded("steel-2011").evaluate(school)["Is"][1, "X"]))


@pytest.mark.parametrize("name", ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "<r><t>x</t></r>", "https://example.invalid"])
def test_a_name_stays_text(tmp_path, cli, name):
    source = ledger(tmp_path / "in.jsonl", [model_data(8, name=name) | {name: name}])
    for target in ("out.csv", "out.xlsx"):
        cli("batch", source, "--rules", NEW, "-o", tmp_path / target)
    data = (tmp_path / "out.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf") and data.endswith(b"\r\n")
    guarded = "'" + name if name[0] in "=+-@" else name
    assert results(tmp_path / "out.csv")[0]["name"] == results(tmp_path / "out.csv")[0][guarded] == guarded
    cells = [
        cell
        for row in openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]
        for cell in row
        if str(cell.value).strip() == name
    ]
    assert [(cell.data_type, cell.hyperlink) for cell in cells] == [("s", None)] * 3


@pytest.mark.parametrize("target", ["out.jsonl", "out.csv", "out.xlsx"])
def test_an_interrupted_run_leaves_the_old_file_whole(tmp_path, cli, monkeypatch, target):
    source, old = ledger(tmp_path / "in.jsonl", STOCK), write(tmp_path / target, "the old results")
    assess = taishin.batch._Assessor.__call__

    def interrupted(self, number, raw):
        if number == 3:
            raise KeyboardInterrupt
        return assess(self, number, raw)

    monkeypatch.setattr(taishin.batch._Assessor, "__call__", interrupted)
    assert cli("batch", source, "--rules", NEW, "-o", old).status == 130
    assert old.read_text() == "the old results"
    assert sorted(tmp_path.iterdir()) == [source, old]


def test_the_input_is_never_overwritten(tmp_path, cli):
    source = ledger(tmp_path / "in.csv", STOCK)
    before = source.read_bytes()
    os.link(source, tmp_path / "link.csv")
    for target in (source, tmp_path / "link.csv", tmp_path / "out.docx", tmp_path / "absent" / "out.csv"):
        assert cli("batch", source, "--rules", NEW, "-o", target).status == 2
    assert source.read_bytes() == before


def test_an_empty_ledger_writes_nothing(tmp_path, cli):
    assert cli("batch", write(tmp_path / "in.jsonl", ""), "--rules", NEW, "-o", tmp_path / "out.csv").status == 2
    assert not (tmp_path / "out.csv").exists()


def test_a_progress_bar_only_on_a_terminal(tmp_path, cli, monkeypatch):
    arguments = ("batch", ledger(tmp_path / "in.jsonl", STOCK), "--rules", NEW, "-o", tmp_path / "out.csv")
    assert cli(*arguments).err == ""
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert "0/4" in cli(*arguments).err


def test_comparing_a_ledger(tmp_path, cli):
    arguments = ("compare", ledger(tmp_path / "in.csv", STOCK), "--rules", OLD, "--against", NEW)
    data = json.loads(cli(*arguments, "--format", "json").out)
    changes = [after - before for before, after in TOTALS.values()]
    assert [it["difference"] for it in data["buildings"]] == changes
    assert [flip["name"] for flip in data["flips"]] == ["モデル(10)"]
    assert [data["spread"][it] for it in ("least", "median", "greatest")] == [-614, statistics.median(changes), 449]
    assert sum(it["count"] for it in data["histogram"]) == 4
    text = cli(*arguments, "-o", tmp_path / "out.csv").out
    assert "4489 → 4641" in text and "Higher: 3. Lower: 1." in text
    assert [(it["before.score"], it["after.score"], it["flips"]) for it in results(tmp_path / "out.csv")][-1] == (
        "4489",
        "4641",
        "true",
    )
