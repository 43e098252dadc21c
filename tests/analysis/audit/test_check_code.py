import hashlib
import re
from datetime import date

import pytest
import yaml

import taishin
from support import ROOT
from taishin.analysis.audit.check_code import CODE_PATTERN, code_of

SCHOOL = yaml.safe_load((ROOT / "examples/model-08.yaml").read_text(encoding="utf-8"))
DAY = "2025-01-01"


@pytest.fixture(scope="module")
def rules():
    return taishin.load("tairyokudo-rc-2016")


def test_the_way_a_code_is_worked_out_is_fixed():
    digest = hashlib.sha256(rb'[{"a":[1,0.5],"name":"\u6821"},"2025-01-01",["sha256:1","sha256:2"]]').digest()
    expected = "".join("0123456789ABCDEFGHJKMNPQRSTVWXYZ"[byte & 31] for byte in digest[:12])
    code = code_of({"name": "校", "format": 1, "a": [1, 0.5]}, date(2025, 1, 1), ["sha256:2", "sha256:1"])
    assert code.replace("-", "") == expected
    assert re.fullmatch(CODE_PATTERN, code)


def test_a_code_is_the_same_however_the_building_is_written(rules):
    result = rules.evaluate(SCHOOL, DAY)
    respelt = dict(reversed(SCHOOL.items())) | {"coast_distance": f"{SCHOOL['coast_distance'] * 1000} m"}
    codes = {rules.evaluate(it, DAY).check_code for it in (respelt, result.json()["inputs"])}
    assert codes == {result.check_code} == {result.json(lang)["check_code"] for lang in ("ja", "en")}


def test_a_code_changes_with_an_input_the_date_or_a_rule(rules):
    results = [
        rules.evaluate(SCHOOL, DAY),
        rules.evaluate(SCHOOL | {"coast_distance": 11}, DAY),
        rules.evaluate(SCHOOL | {"name": "another"}, DAY),
        rules.evaluate(SCHOOL, "2025-01-02"),
        taishin.load("tairyokudo-rc-2016@1.0").evaluate(SCHOOL, DAY),
        taishin.load(ROOT / "examples/example-city").evaluate(SCHOOL, DAY),
    ]
    assert len({result.check_code for result in results}) == len(results)
