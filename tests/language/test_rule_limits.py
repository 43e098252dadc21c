"""A rule file past a limit gets a quick, clear refusal."""

import json
import subprocess
import sys

import pytest

from support import write, write_pack


def refusal(*arguments):
    """Run in a process of its own, with 1 GB of memory and 20 seconds of processor time."""
    resource = pytest.importorskip("resource")

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    command = [sys.executable, "-m", "taishin", *map(str, arguments)]
    ran = subprocess.run(command, capture_output=True, encoding="utf-8", preexec_fn=cap, timeout=120)
    assert (ran.returncode, ran.stdout) == (2, ""), ran.stderr[-500:]
    assert "Traceback" not in ran.stderr
    return ran.stderr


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
