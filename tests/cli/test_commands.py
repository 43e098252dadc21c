"""`score`, `explain`, `packs` and `show`."""

import json
import re
from pathlib import Path

import pytest

import taishin
from support import NEW, model
from taishin.cli.dispatch import COMMANDS
from taishin.core.document import Document
from taishin.language.reading.schema import schema_problems
from taishin.render.terminal import width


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


@pytest.mark.parametrize("command", [command.name for command in COMMANDS])
def test_help(cli, command):
    assert cli(command, "--help").out.startswith(f"usage: taishin {command}")
    assert "この説明" in cli(command, "--help", "--lang", "ja").out


def test_version_and_usage(cli):
    assert cli("--version").out == f"taishin {taishin.__version__}\n"
    assert [cli(*words).status for words in ([], ["scor"], ["score"], ["packs", "--format", "xml"])] == [2] * 4
    assert cli("score", model(8), "--rules", NEW, "--as-of", "soon").status == 2
