"""A rule file past a limit gets a quick, clear refusal."""

import json

import pytest
from capped import refusal

from support import write, write_pack


def chain(count, formula):
    rules = {"r0": {"formula": "n"}, **{f"r{n}": {"formula": formula.format(f"r{n - 1}")} for n in range(1, count)}}
    return {"x": {"formula": f"r{count - 1}"}, **rules}


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ({"x": {"formula": "9 ** 4000000"}}, "too large"),
        ({"x": {"formula": "((9 ** 99) ** 99) ** 99"}}, "too large"),
        (chain(60, "{0} * {0}"), "too large"),
        (chain(3000, "{} + 1"), "chain of rules"),
        ({"x": {"formula": "sum(a * b * c)"}}, "5000000 rows"),
    ],
)
def test_rule_files(tmp_path, rules, said):
    inputs = {"n": {}, **{name: {"list": True} for name in "abc"}}
    pack = write_pack(tmp_path, f"results: [x]\ninputs: {json.dumps(inputs)}\nrules: {json.dumps(rules)}")
    data = write(tmp_path / "a.json", json.dumps({"n": 1.7, **{name: list(range(900)) for name in "abc"}}))
    assert said in refusal("score", data, "--rules", pack)
