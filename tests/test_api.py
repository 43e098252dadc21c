"""What a script can ask of `Rules`, `Result` and `Draft`."""

import base64
import json
import re
import subprocess
import sys
from datetime import date

import pytest

import taishin
from support import NEW, OLD, ROOT, loaded, model, model_data, problems, write, write_pack

PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=="


def codes(call, *arguments):
    return [problem.code for problem in problems(call, *arguments)]


@pytest.fixture
def dated(tmp_path):
    """A pack, and an overlay that changes it from April 2020."""
    base = write_pack(
        tmp_path,
        """
        results: [doubled]
        inputs:
          z: {type: number, label: {ja: 係数 Z, en: Factor Z}, symbol: Z}
        rules:
          doubled: {label: {ja: 倍, en: Doubled}, symbol: d, formula: 2 * z, source: "1"}
        """,
        "base",
    )
    overlay = write_pack(
        tmp_path,
        """
        extends: base
        effective: 2020-04-01
        replace:
          doubled: {formula: 3 * z, source: "2"}
        """,
        "local",
    )
    return taishin.load(base), taishin.load(base, overlay)


@pytest.mark.parametrize(("lang", "titles"), [("ja", ["係数 Z", "倍 d"]), ("en", ["Factor Z", "Doubled d"])])
def test_show_gives_a_symbol_once(dated, lang, titles):
    """The last letter of "Doubled" is not its symbol d."""
    listing = dated[0].show(lang=lang)
    assert [entry["label"] for entry in listing.json()["entries"]] == titles
    assert f"z: {titles[0]}\n" in str(listing)


def test_show_gives_the_rule_in_force_on_a_day(dated):
    _, local = dated
    assert "= 2 × Z" in local.show("doubled", date(2020, 3, 31)).text()
    assert "= 3 × Z" in local.show("doubled", date(2020, 4, 1)).text()
    assert codes(local.show, "dobled") == ["unknown-rule"]


def test_show_diff_words_what_an_overlay_changes(dated):
    base, local = dated
    listing = base.show_diff(local, lang="en")
    assert "- = 2 × Z" in str(listing) and "+ = 3 × Z" in str(listing)
    assert listing.text(brief=True) == "2\n  Changed: Doubled d [doubled]"
    assert [change["name"] for change in listing.json()["changed"]] == ["doubled"]
    assert (
        base.show_diff(local, date(2020, 3, 31), "en")
        .text()
        .startswith("The two mean the same.\n\nWarning: local is not in force")
    )


def test_rules_name_their_packs_results_and_inputs(dated):
    _, local = dated
    assert [pack.id for pack in local.stack] == ["base", "local"]
    assert [pack.id for pack in taishin.load(ROOT / "examples" / "example-city").named] == ["example-city"]
    assert local.results() == ["doubled"]
    (entry,) = local.form(lang="ja")["entries"]
    assert (entry["name"], entry["label"], entry["shape"]) == ("z", "係数 Z", "single")


@pytest.mark.parametrize("format", ["yaml", "xlsx"])
def test_a_starter_holds_the_building_given_as_its_example(format):
    rules = loaded(NEW)
    content = rules.starter(format, rules.evaluate(taishin.read(model(8))), "ja")
    assert rules.evaluate(taishin.read((f"school.{format}", content)))["score"] == 4330


def test_a_starter_is_blank_by_default_and_has_two_formats(dated):
    base, _ = dated
    assert re.search(r"^z:\s*$", base.starter().decode(), re.MULTILINE)
    assert codes(base.starter, "csv") == ["unknown-format"]


def test_an_overlay_starter_loads(tmp_path):
    for name, text in loaded(NEW).overlay_starter("our-city").items():
        write(tmp_path / name, text)
    assert [pack.id for pack in taishin.load(tmp_path).stack] == [NEW, "our-city"]


def test_a_draft_has_problems_until_it_is_finished():
    unfinished = loaded(NEW).draft(model_data(8, coast_distance=None))
    assert unfinished.result is None
    assert [problem.field for problem in unfinished.problems] == ["coast_distance"]
    assert "coast_distance" in unfinished.inputs_that_apply()
    finished = loaded(NEW).draft(model_data(8))
    assert finished.problems == [] and finished.result["score"] == 4330


def test_a_draft_is_assessed_on_the_day_asked_for(dated):
    _, local = dated
    assert [local.draft({"z": 5}, date(year, 1, 1)).result["doubled"] for year in (2020, 2021)] == [10, 15]


def test_saving_a_draft_loses_nothing(dated):
    base, _ = dated
    draft = base.draft({"係数 Z": "about 1", "remark": "ask"})
    reopened = base.draft(taishin.read(("saved.yaml", draft.file())))
    assert reopened.entries() == {"format": "1", "z": "about 1", "remark": "ask"}
    assert codes(draft.file, "xlsx") == ["would-lose-data"]


def test_a_draft_notes_a_column_that_was_not_read(dated):
    draft = dated[0].draft(taishin.read(("one.csv", b"id,z,ward\n1,5,North\n")))
    assert [note.code for note in draft.notes] == ["unread-columns"]


def test_the_building_of_a_result_can_be_assessed_again():
    assert loaded(OLD).evaluate(loaded(NEW).evaluate(model_data(8)).building)["score"] == 4278


def test_a_ledger_and_a_drawing_can_be_in_memory(dated):
    entries = dated[0].batch(("stock.csv", b"id,z\nA,1\nB,4\n"))
    assert [(entry.id, entry.results[0]["results"]["doubled"]) for entry in entries] == [("A", 2), ("B", 8)]
    result = dated[0].evaluate({"z": 1})
    assert PIXEL in result.report("html", "ja", [("plan.png", base64.b64decode(PIXEL))]).decode()
    assert codes(result.report, "html", "ja", [("plan.png", b"not a picture")]) == ["not-a-picture"]


def test_score_imports_nothing_that_only_other_commands_need():
    script = "import sys, json, taishin.cli as c; c.main(sys.argv[1:]); print(json.dumps(list(sys.modules)))"
    ran = subprocess.run(
        [sys.executable, "-c", script, "score", model(8), "--rules", NEW], capture_output=True, check=True
    )
    modules = json.loads(ran.stdout.splitlines()[-1])
    assert "taishin.render.text.score_text" in modules
    others = (
        r"taishin\.(web|batch|register|printing|analysis\.(solve|compare|audit)|render\.(report|starters|listings))|jinja2|xlsxwriter"
        "|sqlite3"
    )
    assert [name for name in modules if re.match(others, name)] == []
