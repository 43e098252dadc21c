"""`score`, `explain`, `packs`, `show` and `test`, and the Python API beneath them."""

import json
import re
import shutil
from fractions import Fraction
from pathlib import Path

import pytest

import taishin
from support import NEW, ROOT, edited, loaded, model, model_data, write, write_pack
from taishin.cli.dispatch import COMMANDS
from taishin.core.document import Document
from taishin.language.reading.schema import schema_problems
from taishin.render.terminal import width


def explained(rule, number=8, **changes):
    return " ".join(loaded(NEW).evaluate(model_data(number, **changes)).explain(rule).text().replace("│", "").split())


def test_score_as_text(cli):
    ran = cli("score", model(8), "--rules", NEW)
    assert (ran.status, ran.err) == (0, "")
    assert "94 × 49 × 0.94 = 4330" in ran.out


def test_japanese_columns_line_up(cli):
    lines = [line for line in cli("score", model(8), "--rules", NEW, "--lang", "ja").out.splitlines() if " / " in line]
    assert len(lines) == 11
    assert len({width(line.partition(" / ")[0]) for line in lines}) == 1


def test_the_language_follows_the_locale(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert "耐力度" in cli("score", model(8), "--rules", NEW).out
    assert "Durability score" in cli("--lang", "en", "score", model(8), "--rules", NEW).out


@pytest.mark.parametrize("command", ["score", "explain"])
def test_json_follows_its_schema(cli, command):
    data = json.loads(cli(command, model(8), "--rules", NEW, "--as-of", "2020-01-02", "--format", "json").out)
    assert schema_problems(Document(data, "result", {}), "result") == []
    assert (data["format"], data["name"], data["as_of"], data["packs"][0]["id"]) == (1, "モデル(8)", "2020-01-02", NEW)
    assert data["results"] == {
        **{"structural": 94, "soundness": 49, "location": 0.94},
        **{"score": 4330, "threshold": 4500, "dangerous": True},
    }


def test_every_step_points_at_the_line_of_its_rule(cli):
    steps = json.loads(cli("explain", model(8), "--rules", NEW, "score", "--format", "json").out)["steps"]
    assert steps[-1]["rule"] == "score"
    for step in steps:
        line = Path(step["file"]).read_text(encoding="utf-8").splitlines()[step["line"] - 1].strip()
        assert line == f"{step['rule']}:" or line.startswith("- "), step
        assert step["source"] and step["pack"] in step["file"]


def test_the_python_api():
    result = taishin.load(NEW).evaluate(taishin.read(model(8)))
    assert (result["score"], result["location"], result["q"]) == (4330, Fraction(94, 100), {(1,): 1})
    assert list(result) == ["structural", "soundness", "location", "score", "threshold", "dangerous"]
    assert "settlement_measured" not in [finding.rule for finding in result.findings]
    assert "manual 3.2.2 式(1)" in str(result.explain("q"))
    with pytest.raises(KeyError):
        result["nothing"]


def test_a_step_shows_symbol_formula_numbers_and_result():
    assert "qi = (Is′ / T) / Iso = (0.32 / 1.00) / 0.7 = 0.457143" in explained("q", 4)
    assert "a = mean(min([Carbonation depth], 4.5)) = mean(4.5, 2, 3.7, 2.7) = 3.225 cm" in explained(
        "mean_carbonation"
    )


def test_a_step_shows_its_segment_and_the_value_before_rounding():
    text = explained("cover_grade", cover=["2.025"])
    assert "(2.025 − 1.5) / (3 − 1.5) = 0.675 → 0.68" in text
    assert "a line between 1.5 and 3" in text


def test_a_step_shows_its_row_and_what_governed():
    assert "Table row: 5 < d ≤ 8 (d = 8)" in explained("coast_factor", coast_distance=8)
    assert "Governing row of max(φ): storey 2, X" in explained("settlement_grade")


def test_a_step_shows_what_was_given_or_defaulted_and_any_note():
    assert "Given by the user" in explained("age")
    assert "Not given, so the default" in explained("damage_factor")
    assert "misprints the floor" in explained("low_strength_factor", 4)


def test_explain_opens_on_a_summary_and_goes_deeper(cli):
    def rules(*options):
        return set(re.findall(r"  \[(\w+)\]$", cli("explain", model(8), "--rules", NEW, *options).out, re.MULTILINE))

    assert rules("score", "--depth", "1") == {"score", "structural", "soundness", "location"}
    assert rules("score", "--depth", "1") < rules() < rules("--all")
    assert "q_direction" in rules("score") - rules()


def test_explaining_a_rule_that_does_not_exist_or_apply(cli):
    ran = cli("explain", model(8), "--rules", NEW, "cover_grde")
    assert ran.status == 2 and "cover_grade" in ran.err
    assert "does not apply" in cli("explain", model(8), "--rules", NEW, "sigma").out


def test_a_change_in_a_copy_of_the_pack_moves_the_score(tmp_path):
    copy = shutil.copytree(ROOT / "rules" / NEW, tmp_path / "copy")
    edited(copy / "structure.yaml", copy / "structure.yaml", "{is: [2, 3], value: 0.7}", "{is: [2, 3], value: 0.8}")
    # q = (0.7 / 0.8)² = 0.766 grades 0.67, so A = 33.5 + 20 + 24 = 77.5 → 78, and 78 × 49 × 0.94 = 3592.68.
    assert taishin.load(copy).evaluate(taishin.read(model(8)))["score"] == 3593


def test_copies_of_bundled_packs_use_each_other(tmp_path):
    common = shutil.copytree(ROOT / "rules", tmp_path / "rules") / "tairyokudo-rc-common" / "grades.yaml"
    edited(common, common, "{over: 8, value: 1.0}", "{over: 8, value: 0.95}")
    assert taishin.load(tmp_path / "rules" / NEW).evaluate(taishin.read(model(8)))["location"] == Fraction(93, 100)


def test_packs_and_show(cli):
    assert NEW in [pack["id"] for pack in json.loads(cli("packs", "--format", "json").out)["packs"]]
    book = cli("show", NEW).out
    assert all(part in book for part in ("Sources", "Limits", "## Inputs", "## Checks", "5 < d ≤ 8 → 0.9", "Note:"))
    assert "hoop_factor" not in book
    assert cli("show", NEW, "coast_factor", "--lang", "ja").out.startswith("coast_factor: 海岸からの距離")


@pytest.mark.parametrize("pack", [pack.id for pack in taishin.packs()])
def test_any_pack_can_be_shown(cli, pack):
    assert pack in cli("show", pack, "--lang", "ja").out
    assert json.loads(cli("show", pack, "--format", "json").out)["entries"]


def test_failing_cases_and_coverage(tmp_path, cli):
    rule = "x: {table: {of: n, rows: [{under: 0, value: 0}, {from: 0, formula: n / 3}]}}"
    pack = write_pack(tmp_path, f"inputs: {{n: {{}}}}\nresults: [x]\nrules:\n  {rule}")
    assert cli("test", pack).status == 1
    cases = write(pack / "cases" / "a.yaml", "cases:\n  - {name: third, with: {n: 1}, expect: {x: 0.333}}")
    ran = cli("test", pack)
    assert ran.status == 1 and f"{cases}:2" in ran.out and "Expected 0.333, but got 0.3333333333" in ran.out
    edited(cases, cases, "0.333", "~0.333")
    assert cli("test", pack).status == 0
    ran = cli("test", pack, "--coverage")
    assert ran.status == 1 and "pack.yaml:4: x: No case reaches table row 1" in ran.out


def test_a_case_must_assert_something(tmp_path, cli):
    pack = write_pack(tmp_path, "rules: {x: {value: 1}}")
    write(pack / "cases" / "a.yaml", "cases: [{name: empty}]")
    assert cli("test", pack).status == 2


@pytest.mark.parametrize("command", [command.name for command in COMMANDS])
def test_help(cli, command):
    assert cli(command, "--help").out.startswith(f"usage: taishin {command}")
    assert "この説明" in cli(command, "--help", "--lang", "ja").out


def test_version_and_usage(cli):
    assert cli("--version").out == f"taishin {taishin.__version__}\n"
    assert [cli(*words).status for words in ([], ["scor"], ["score"], ["packs", "--format", "xml"])] == [2] * 4
    assert cli("score", model(8), "--rules", NEW, "--as-of", "soon").status == 2
