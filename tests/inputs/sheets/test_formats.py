"""Each kind of file is read as far as it can be seen, or named for what it is, in bounded memory."""

import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
import xlwt

import taishin
from office_sheets import HEADER, ROW, entries, inputs, said, text_file, workbook
from support import NEW, loaded, model, problems

FILES = Path(__file__).parent / "office_files"


def zipped(**parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def patched(content, part, *changes):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in changes:
        assert old.encode() in parts[part]
        parts[part] = parts[part].replace(old.encode(), new.encode())
    return zipped(**parts)


@pytest.mark.parametrize("name", ["habits.xlsx", "habits.ods", "habits.xls"])
def test_a_workbook_that_libreoffice_saved(name):
    """A1 has formats and a struck digit, A2 is hidden and has a struck core, A3 is struck out, and A4 has 10²."""
    first, second, raised, _ = entries(FILES / name)
    found = inputs(first)
    assert [found[it] for it in ("cover", "coast_distance", "built", "chloride")] == [[1.5, 2], 4, "1978-03", 0.05]
    assert [[row["strength"] for row in inputs(it)["cores"]] for it in (first, second)] == [[20, 22], [24]]
    assert set(said(first)) == {"hidden-sheet", "hidden-columns", "struck-out"}
    assert set(said(second)) == {"hidden-sheet", "hidden-columns", "struck-out", "hidden-row"}
    assert (raised.id, [it.place.cell for it in raised.problems]) == ("A4", ["建物!R7"])


def test_xls_says_what_cannot_be_seen_in_it(monkeypatch):
    file = "named-wrongly.xlsx", (FILES / "habits.xls").read_bytes()
    assert "conditional" in said(entries(file)[0], "info")["unseen-formats"]
    monkeypatch.setattr("xlrd.open_workbook", None)
    first, *_ = entries(file)
    assert (inputs(first)["built"], [row["strength"] for row in inputs(first)["cores"]]) == ("1978-03", [20, 22])
    assert set(said(first)) == {"unseen-formats", "hidden-sheet"}


def test_the_reading_in_kana_is_no_part_of_a_text():
    name, content = workbook([HEADER, ROW])
    kana = ("<t>東校舎</t>", '<t>東校舎</t><rPh sb="0" eb="3"><t>ヒガシコウシャ</t></rPh><phoneticPr fontId="1"/>')
    assert entries((name, patched(content, "xl/sharedStrings.xml", kana)))[0].name == "東校舎"


def test_a_conditional_strike_is_warned_of():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ROW)
        strike = book.add_format({"font_strikeout": True})
        sheet.conditional_format("A2:Q9", {"type": "formula", "criteria": "=$R2=1", "format": strike})
    assert list(said(entries(("a.xlsx", content.getvalue()))[0])) == ["unseen-formats"]


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.csv", lambda: loaded(NEW).example().report("html"), "HTML page"),
        ("a.xls", lambda: b"<html><table>", "HTML page"),
        ("a.json", lambda: json.dumps(loaded(NEW).example().json()).encode(), "results that taishin wrote"),
        ("a.pdf", lambda: b"%PDF-1.7\n\xff", "PDF"),
        ("a.xlsx", lambda: b"%PDF-1.7\n\xff", "PDF"),
        ("a.png", lambda: b"\x89PNG\r\n", "picture"),
        ("a.docx", lambda: zipped(**{"word/document.xml": ""}), "Word"),
        ("a.xlsx", lambda: zipped(**{"word/document.xml": ""}), "Word"),
        ("a.xlsx", lambda: zipped(a=""), "ZIP"),
        ("a.xlsb", lambda: zipped(**{"xl/workbook.bin": ""}), "xlsb"),
        ("a.xlsx", lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.xlsx", lambda: text_file([HEADER, ROW])[1], "name it .csv"),
        ("a.csv", lambda: workbook([HEADER, ROW])[1], "name it .xlsx"),
        ("a.xlsx", lambda: b"", "empty"),
        ("a.xlsx", lambda: workbook([HEADER, ROW])[1][:3000], "damaged"),
        ("a.xls", lambda: (FILES / "habits.xls").read_bytes()[:3000], "damaged"),
    ],
)
def test_a_wrong_file_is_named(name, content, kind):
    [problem] = problems(lambda: loaded(NEW).evaluate(taishin.read((name, content()))))
    assert kind in problem.message.en


def test_a_report_is_not_taken_for_a_ledger():
    [problem] = problems(lambda: list(loaded(NEW).batch(("a.xlsx", loaded(NEW).example().report("xlsx")))))
    assert "report that taishin wrote" in problem.message.en


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".jsonl"])
def test_results_are_not_taken_for_a_ledger(tmp_path, cli, suffix):
    cli("batch", FILES / "ledger.ods", "--rules", NEW, "-o", tmp_path / f"out{suffix}")
    ran = cli("batch", tmp_path / f"out{suffix}", "--rules", NEW, "-o", tmp_path / "again.csv")
    assert (ran.status, "results that taishin wrote" in ran.err) == (2, True)


def one_long_text_repeated():
    _, content = workbook([["名称", "経過年数"], ["a", 50, "あ" * 3000]])
    rows = "".join(f'<row r="{it}">' + '<c t="s"><v>3</v></c>' * 10 + "</row>" for it in range(3, 30_000))
    return "a.xlsx", patched(content, "xl/worksheets/sheet1.xml", ("</sheetData>", rows + "</sheetData>"))


def one_far_cell_in_xls():
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("a")
    for place, text in {(0, 0): "名称", (0, 1): "経過年数", (1, 0): "a", (1, 1): "50", (65535, 255): "x"}.items():
        sheet.write(*place, text)
    book.save(content)
    return "a.xls", content.getvalue()


def one_row_repeated():
    empty = '"1048573"><table:table-cell table:number-columns-repeated="16384"/>'
    full = (
        '"1048573"><table:table-cell table:number-columns-repeated="1999" office:value-type="float" office:value="1"/>'
    )
    return "a.ods", patched((FILES / "ledger.ods").read_bytes(), "content.xml", (empty, full))


@pytest.mark.parametrize(
    ("file", "status", "message"),
    [
        (one_long_text_repeated, 2, "characters in all"),
        (one_far_cell_in_xls, 1, "IV65536"),
        (one_row_repeated, 2, "used range"),
        (lambda: ("a.xlsx", (FILES / "one-far-cell.xlsx").read_bytes()), 1, "BXO9991"),
    ],
)
def test_memory_follows_the_data(tmp_path, file, status, message):
    resource = pytest.importorskip("resource")
    name, content = file()
    (tmp_path / name).write_bytes(content)
    ran = subprocess.run(
        [sys.executable, "-m", "taishin", "batch", tmp_path / name, "--rules", NEW, "-o", tmp_path / "out.csv"],
        capture_output=True,
        encoding="utf-8",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (700_000_000, 700_000_000)),
    )
    assert (ran.returncode, message in ran.stderr) == (status, True), ran.stderr[-500:]


def test_only_a_sheet_has_a_reading():
    assert [it.code for it in problems(loaded(NEW).reading, model(8))] == ["unknown-format"]
