"""A report against its recomputation. The figures of model (8) are those that the manual prints."""

import io
import json
import shutil
import subprocess
from datetime import date
from functools import cache

import pypdf
import pytest
from pypdf.annotations import FreeText

import taishin
from forgeries import cell_holding, in_html, in_html_record, in_pdf, in_workbook, with_entry
from support import NEW, OLD, ROOT, loaded, model, model_data, problems
from taishin.render.report.building_report import assessment_report
from taishin.render.report.formats import bound_pdf

FORMATS = ["html", "pdf", "xlsx"]
STORED = ROOT / "tests/stored/format-1"
DAY = "2025-01-01"


@cache
def school(format):
    return loaded(NEW).evaluate(model_data(8), DAY).report(format, "ja")


def beam(**changes):
    """A small report, under rules that are not bundled."""
    return loaded(STORED / "beam").evaluate({"name": "第1梁", "span": 6, "depths": [0.4, 0.5]} | changes, DAY)


@cache
def small(format):
    return beam().report(format, "ja")


def altered(format, data):
    found = taishin.verify_report((f"form.{format}", data))
    assert found.holds == (not found.alterations)
    return [(it.label.say("ja"), it.expected, it.shown) for it in found.alterations]


def set_cell(old, new):
    return lambda book: setattr(cell_holding(book, old), "value", new)


@pytest.mark.parametrize("format", FORMATS)
def test_an_edited_figure_is_named(cli, tmp_path, format):
    edit = {
        "html": lambda data: in_html(data, ">4330<", ">3034<"),
        "pdf": lambda data: in_pdf(data, "4330", "3034"),
        "xlsx": lambda data: in_workbook(data, set_cell(4330, 3034)),
    }[format]
    path = tmp_path / f"form.{format}"
    path.write_bytes(edit(school(format)))
    ran = cli("verify", path, "--lang", "ja")
    assert ran.status == 1
    [line] = [line for line in ran.out.splitlines() if "3034" in line]
    assert line.startswith("  耐力度: 4330 → 3034")


@pytest.mark.parametrize("format", FORMATS)
def test_a_report_as_it_was_issued_holds(cli, tmp_path, format):
    (path := tmp_path / f"form.{format}").write_bytes(school(format))
    ran = cli("verify", path, "--format", "json")
    found = json.loads(ran.out)
    assert (ran.status, found["alterations"]) == (0, [])
    assert found["figures_checked"] > 80
    assert found["buildings"][0]["check_code"] == loaded(NEW).evaluate(model_data(8), DAY).check_code


def test_an_edited_reading_is_named_with_its_row():
    [(label, *values)] = altered("html", in_html(school("html"), ">3.7<", ">2.7<"))
    assert (label, values) == ("中性化深さ（柱2）", ["3.7", "2.7"])


def test_the_words_of_a_verdict_a_warning_and_the_code():
    code, page = beam().check_code, small("html")
    assert altered("html", in_html(page, ">適合", ">不適合")) == [("判定", "適合", "不適合")]
    assert altered("html", in_html(page, code, "0000-1111-2222")) == [("確認コード", code, "0000-1111-2222")]
    [(label, expected, shown)] = altered("html", in_html(page, "せいが不揃いです。", ""))
    assert (label, shown) == ("警告", "") and "不揃い" in expected


@pytest.mark.parametrize(
    ("format", "edit"),
    [
        ("html", lambda data: in_html(data, ">13.3<", "><")),
        ("html", lambda data: in_html(data, 'class="figure">13.3<', 'style="display: none">13.3<')),
        ("pdf", lambda data: in_pdf(data, "13.3", "")),
        ("xlsx", lambda data: in_workbook(data, lambda book: setattr(slenderness(book), "value", None))),
    ],
)
def test_a_deleted_figure_is_named(format, edit):
    assert altered(format, edit(small(format))) == [("スパンせい比", "13.3", "")]


def slenderness(book):
    return cell_holding(book, pytest.approx(6 / 0.45))


def test_a_cell_that_shows_what_it_does_not_hold():
    data = in_workbook(small("xlsx"), lambda book: setattr(slenderness(book), "number_format", '"9.9"'))
    [(label, expected, shown)] = altered("xlsx", data)
    assert (label, expected) == ("スパンせい比", "13.3") and "9.9" in shown


def test_a_hidden_row_is_missed_and_an_empty_one_is_not():
    def hide(book):
        book.worksheets[0].row_dimensions[slenderness(book).row].hidden = True

    assert ("スパンせい比", "13.3", "") in altered("xlsx", in_workbook(small("xlsx"), hide))
    assert altered("xlsx", in_workbook(small("xlsx"), lambda book: book.worksheets[-1].insert_rows(2))) == []


def test_a_style_that_could_cover_a_figure():
    [(label, *_)] = altered("html", in_html(small("html"), "</style>", "a::after { content: '0' }</style>"))
    assert "スタイル" in label


def test_a_page_taken_out_of_a_pdf_and_a_note_typed_on_one():
    def rewritten(change):
        writer = pypdf.PdfWriter(clone_from=io.BytesIO(small("pdf")))
        change(writer)
        writer.write(saved := io.BytesIO())
        return altered("pdf", saved.getvalue())

    assert rewritten(lambda writer: None) == []
    assert any(
        "不揃い" in expected.replace(" ", "") for _, expected, _ in rewritten(lambda writer: writer.remove_page(1))
    )
    note = FreeText(text="9.9", rect=(50, 700, 90, 720))
    assert "9.9" in rewritten(lambda writer: writer.add_annotation(0, note))[0][2]


def test_a_figure_edited_in_the_transcript_too_is_still_recomputed():
    page = in_html(small("html"), ">13.3<", ">12.3<")
    page = in_html_record(page, lambda text: text.replace("\ufdd113.3\ufdd2", "\ufdd112.3\ufdd2", 1))
    assert altered("html", page) == [("スパンせい比", "13.3", "12.3")]


def test_other_inputs_in_the_record_give_another_code():
    page = in_html_record(small("html"), lambda text: text.replace('"span":6', '"span":7'))
    assert ("確認コード", beam(span=7).check_code, beam().check_code) in altered("html", page)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_workbook_saved_again_by_a_spreadsheet_program(tmp_path):
    (path := tmp_path / "form.xlsx").write_bytes(school("xlsx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "again", path]
    subprocess.run(command, check=True, capture_output=True)
    assert altered("xlsx", (tmp_path / "again/form.xlsx").read_bytes()) == []


def test_many_buildings_in_one_pdf():
    results = [beam(), beam(name="第2梁", span=9)]
    data = bound_pdf([assessment_report(result, "ja") for result in results])
    found = taishin.verify_report(("all.pdf", data))
    assert found.holds
    assert [(it.name, it.check_code) for it in found.buildings] == [(it.name, it.check_code) for it in results]
    reader = pypdf.PdfReader(io.BytesIO(data))
    assert [it.title for it in reader.outline if not isinstance(it, list)] == ["第1梁", "第2梁"]
    assert results[1].check_code in reader.pages[-1].extract_text()
    assert "[第1梁 " in taishin.verify_report(("all.pdf", in_pdf(data, "13.3", "11.3"))).text("ja")
    assert problems(taishin.read, ("all.pdf", data))[0].code == "not-one-building"


def test_the_pdf_is_for_an_archive_and_each_figure_links_to_its_step():
    reader = pypdf.PdfReader(io.BytesIO(small("pdf")))
    assert b"<pdfaid:part>3</pdfaid:part>" in reader.xmp_metadata.stream.get_data()
    assert json.loads(reader.attachments["taishin-record.json"][0])["results"][0]["inputs"]["span"] == 6
    links = [it.get_object()["/Dest"].get_object() for it in reader.pages[0].annotations]
    assert links and {reader.get_page_number(it[0].get_object()) for it in links} == {len(reader.pages) - 1}
    assert "(2) スパンせい比" in [it.title for it in reader.outline[-1]]
    for page in reader.pages:
        assert beam().check_code in page.extract_text() and str(date.today()) in page.extract_text()


@pytest.mark.parametrize("format", FORMATS)
def test_a_stored_report_under_a_later_program(monkeypatch, format):
    monkeypatch.setattr("taishin.analysis.audit.verification.VERSION", "9.0.0")
    found = taishin.verify_report(STORED / f"report.{format}")
    assert found.holds and found.figures_checked >= 3
    assert taishin.issued(STORED / f"report.{format}").result["mean_depth"] * 20 == 9


def reprinted():
    writer = pypdf.PdfWriter()
    writer.add_page(pypdf.PdfReader(io.BytesIO(small("pdf"))).pages[0])
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "code", "words"),
    [
        ("a.pdf", reprinted, "no-record", "Scanning"),
        ("a.html", lambda: b"<html><body>4330</body></html>", "no-record", "0.1.0"),
        ("a.xlsx", lambda: (STORED / "workbook.xlsx").read_bytes(), "no-record", "0.1.0"),
        ("a.pdf", lambda: small("pdf")[:3000], "damaged-report", "damaged"),
        ("a.xlsx", lambda: small("xlsx")[:3000], "damaged-report", "damaged"),
        ("a.html", lambda: small("html")[:-200], "damaged-report", "damaged"),
        ("a.html", lambda: in_html_record(small("html"), with_entry(pages=[[1, 2]])), "damaged-report", "damaged"),
        ("a.html", lambda: in_html_record(small("html"), with_entry(format=2)), "newer-format", "Upgrade"),
    ],
)
def test_what_cannot_be_checked(name, content, code, words):
    [problem] = problems(taishin.verify_report, (name, content()))
    assert problem.code == code and words in problem.say("en")


def test_a_record_that_unpacks_beyond_the_limit(monkeypatch):
    monkeypatch.setattr("taishin.core.limits.RECORD_BYTES", 1000)
    assert problems(taishin.verify_report, ("a.html", small("html")))[0].code == "damaged-report"


def test_a_comparison_says_what_it_is(cli, tmp_path):
    cli("compare", model(8), "--rules", OLD, "--against", NEW, "-o", out := tmp_path / "both.xlsx")
    for command in ("verify", "score"):
        ran = cli(command, out)
        assert ran.status == 2 and 'another kind ("Comparison")' in ran.err
