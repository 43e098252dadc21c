"""Made-up ledgers in an office's own spellings, under the bundled packs."""

import json
from pathlib import Path

import pytest

from support import NEW, loaded, model_data

HERE = Path(__file__).parent


@pytest.fixture
def batch(cli, tmp_path):
    def rows(name):
        cli("batch", HERE / name, "--rules", NEW, "-o", tmp_path / "out.jsonl")
        lines = map(json.loads, (tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines())
        return {line["id"]: line for line in lines}

    return rows


def test_every_spelling_is_read_and_only_assumptions_warn(batch):
    rows = batch("spellings.csv")
    # 不明 is a blank, and no score can be given without an age.
    assert [(it["code"], it["field"]) for it in rows.pop("D7")["errors"]] == [("missing-input", "age")]
    warned = [id for id, row in rows.items() if any(it["severity"] == "warning" for it in row["findings"])]
    assert (len(rows), warned) == (16, ["D0", "D1", "D4"])
    # Row A4 of the other ledger is the same building, plainly spelt and nearer the coast.
    plain = batch("circled-digits.csv")["A4"]["results"]
    for id in ("D2", "D3", "D4", "D5", "D6", "E2", "E3", "S0", "S1", "S2", "S3", "Y1"):
        assert [rows[id]["results"][it] for it in ("structural", "soundness")] == [
            plain["structural"],
            plain["soundness"],
        ]
    assert rows["E1"]["as_of"] == "2020-04-01"
    assert rows["Y0"]["results"]["structural"] < plain["structural"]


def test_circled_digits_cost_their_rows(batch):
    rows = batch("circled-digits.csv")
    assert [id for id, row in rows.items() if "errors" in row] == ["A1", "A3"]


@pytest.mark.parametrize(
    ("name", "written", "meant"),
    [
        *(("storeys_above", written, 3) for written in ("3階", "３階建", "三階建て", "地上3階", "3F")),
        ("storeys_below", "地下1階", 1),
        ("age", "築45年", 45),
        ("seismic_zone", "第Ⅱ種地域", 2),
        ("structure", "ＲＣ造", "frame"),
        ("structure", "鉄骨鉄筋コンクリート造", "src"),
    ],
)
def test_spellings_that_the_packs_add(name, written, meant):
    assert loaded(NEW).evaluate(model_data(8, **{name: written})).facts.values[name] == meant
