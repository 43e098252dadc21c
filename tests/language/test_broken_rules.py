"""A broken or hostile rule file fails at load, with its line."""

from pathlib import Path

import pytest

import taishin
from rule_files import as_pack, each_file, expectations
from support import problems, write, write_pack

PRELUDE = """\
dimensions: {side: {choices: [left, right]}, bay: {type: integer}}
inputs: {n: {}, kind: {choices: [steel, timber]}, t: {keys: [bay, side]}, t.v: {}, u: {keys: bay}, u.v: {}, u.w: {}}
rules:
"""


@each_file(Path(__file__).parent / "bad")
def test_refused_with_its_line(tmp_path, path):
    found, expected = problems(taishin.load, as_pack(path, tmp_path)), expectations(path)
    assert [problem.code for problem in found] == [expectation.code for expectation in expected]
    for problem, expectation in zip(found, expected, strict=True):
        is_own = Path(problem.place.file).is_relative_to(tmp_path)
        assert problem.place.line
        assert expectation.line == (problem.place.line if is_own else None)
        assert expectation.said in problem.say("en")
        assert problem.say("ja") != problem.say("en")


def test_every_broken_rule_is_reported_once_with_its_clause(tmp_path):
    rules = "  a: {formula: b, source: code 1}\n  b: {formula: a, source: code 2}\n  c: {formula: q}\n  d: {formula: c}"
    cycle, unknown = problems(taishin.load, write_pack(tmp_path, PRELUDE + rules))
    assert "pack.yaml:4" in cycle.message.en and "pack.yaml:5" in cycle.message.en and "[code 2]" in cycle.message.en
    assert (unknown.field, unknown.place.line) == ("c", 6)


def test_a_pack_cannot_read_outside_its_folder(tmp_path):
    outside = write(tmp_path / "outside.yaml", "rules: {x: {value: 1}}")
    for named in ("../outside.yaml", outside.as_posix()):
        [problem] = problems(taishin.load, write_pack(tmp_path, f"include: ['{named}']"))
        assert problem.code == "outside-pack"
    [problem] = problems(taishin.load, write_pack(tmp_path, "extends: ../other"))
    assert problem.code == "bad-value"


def test_nor_through_a_link(tmp_path):
    pack = write_pack(tmp_path, "include: [link.yaml]")
    try:
        (pack / "link.yaml").symlink_to(write(tmp_path / "outside.yaml", "rules: {x: {value: 1}}"))
    except OSError:
        pytest.skip("This account cannot make symbolic links")
    assert [problem.code for problem in problems(taishin.load, pack)] == ["outside-pack"]


def test_a_newer_format_asks_for_an_upgrade(tmp_path):
    [problem] = problems(taishin.load, write_pack(tmp_path, "format: 2\nsomething_new: 1"))
    assert problem.code == "newer-format"


def test_an_unknown_pack_suggests_the_nearest(cli):
    ran = cli("show", "tairyokudo-2016")
    assert (ran.status, ran.out) == (2, "")
    assert "tairyokudo-rc-2016" in ran.err
