"""A report in place of a building file, and rules named by their labels."""

import json

import pytest

import taishin
from forgeries import in_html
from support import NEW, OLD, ROOT, loaded, model, model_data, problems, write_pack

STORED = ROOT / "tests/stored/format-1"


@pytest.fixture(scope="module")
def form(tmp_path_factory):
    path = tmp_path_factory.mktemp("issued") / "form.html"
    rules = taishin.load(ROOT / "examples/example-city")
    path.write_bytes(rules.evaluate(model_data(8), "2025-01-01").report("html", "ja"))
    return path


def test_it_brings_its_overlay_and_its_date(cli, form):
    ran = cli("score", form, "--format", "json")
    found = json.loads(ran.out)
    assert (found["results"]["score"], found["results"]["threshold"], found["as_of"]) == (4330, 5000, "2025-01-01")
    assert found["check_code"] in form.read_text(encoding="utf-8")
    assert "own rules" in ran.err and "2025-01-01" in ran.err


def test_rules_that_are_named_come_first(cli, form):
    ran = cli("score", form, "--rules", OLD)
    assert "4278" in ran.out and not ran.err


@pytest.mark.parametrize("format", ["html", "pdf", "xlsx"])
def test_each_format_in_each_command(cli, tmp_path, format):
    report = STORED / f"report.{format}"
    assert "13.3" in cli("explain", report, "スパンせい比").out
    assert "6.76" in cli("solve", report, "--vary", "スパン", "--until", "λ > 15").out
    assert cli("audit", report).status == 0
    assert cli("compare", report, STORED / "report.html").status == 0
    assert cli("report", report, "-o", again := tmp_path / "again.html").status == 0
    assert taishin.issued(again).result.check_code == taishin.issued(report).result.check_code


def test_an_edit_is_not_read_and_that_is_said(cli, form, tmp_path):
    (edited := tmp_path / "edited.html").write_bytes(in_html(form.read_bytes(), ">4330<", ">3182<"))
    scored, audited = cli("score", edited), cli("audit", edited)
    assert "4330" in scored.out and "edited after it was issued" in scored.out
    assert audited.status == 1 and "3182" in audited.out


def test_any_other_file_needs_rules(cli):
    ran = cli("score", model(8))
    assert ran.status == 2 and "--rules" in ran.err


@pytest.mark.parametrize("name", ["健全度", "Soundness", "SOUNDNESS", "B", "Ｂ", "健全度 B"])
def test_a_rule_by_its_label_or_symbol(name):
    assert loaded(NEW).evaluate(model_data(8))[name] == 49


def test_claims_and_show_by_label(cli):
    claimed = {"健全度": 49, "C": "0.94", "方向別の水平耐力": {"1階 X": "1.00"}}
    assert taishin.audit(loaded(NEW).evaluate(model_data(8, claimed=claimed))).agrees
    assert cli("show", NEW, "健全度").out == cli("show", NEW, "soundness").out


def test_an_ambiguous_label_is_refused_with_the_candidates(tmp_path):
    pack = write_pack(
        tmp_path,
        """
        rules:
          front: {label: Width, symbol: W, formula: 1}
          back: {label: Width, symbol: w, formula: 2}
        results: [front, back]
        """,
    )
    result = taishin.load(pack).evaluate({})
    assert (result["W"], result["w"]) == (1, 2)
    [problem] = problems(result.explain, "Width")
    assert problem.code == "ambiguous-name" and "(front)" in problem.say("en") and "(back)" in problem.say("en")


def test_an_audit_of_a_report_whose_rule_has_rows_that_were_not_needed(cli, tmp_path):
    (path := tmp_path / "form.html").write_bytes(loaded("tairyokudo-rc-simplified").example().report("html"))
    assert cli("audit", path).status == 0
