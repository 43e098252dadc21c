"""A broken or hostile rule file fails at load, with its line."""

import pytest

import taishin
from support import problems, write, write_pack

PRELUDE = """\
dimensions: {side: {choices: [left, right]}, bay: {type: integer}}
inputs: {n: {}, kind: {choices: [steel, timber]}, t: {keys: [bay, side]}, t.v: {}, u: {keys: bay}, u.v: {}, u.w: {}}
rules:
"""

FORMULAS = [
    ("m + 1", "unknown-name", '"m"'),
    ("knid == 'steel'", "unknown-name", 'Did you mean "kind"'),
    ("kind == 'stel'", "unknown-choice", 'Did you mean "steel"'),
    ("kind == steel", "unknown-name", "steel"),
    ("sum(v)", "ambiguous-name", "t.v, u.v"),
    ("w", "dimension-mismatch", "bay"),
    ("max(n)", "dimension-mismatch", "nothing to reduce"),
    ("sum(w, over=side)", "dimension-mismatch", "nothing to reduce"),
    ("n + kind", "type-mismatch", "a number is needed"),
    ("1 if n else 2", "type-mismatch", "true or false"),
    ("kind < 'timber'", "type-mismatch", "text"),
    ("sqrt(1, 2)", "bad-call", "sqrt(number)"),
    ("at(w, side='left')", "bad-call", "at("),
    ("n ^ 2", "forbidden", "**"),
    ("n +", "formula-syntax", "brackets"),
    ("n = 1", "formula-syntax", "=="),
    ("n # + 1", "formula-syntax", "not a formula"),
    ("rand()", "forbidden", "rand"),
    ("__import__('os')", "forbidden", "__import__"),
    ("n.__class__", "unknown-name", "__class__"),
    ("(1).real", "forbidden", "not allowed"),
    ("[1][0]", "forbidden", "not allowed"),
    ("(lambda: 1)()", "forbidden", "not allowed"),
    ("sum(i for i in w)", "forbidden", "not allowed"),
    ("f'{n}'", "forbidden", "not allowed"),
    ("(y := 1)", "forbidden", "not allowed"),
    ("min(*w)", "forbidden", "not allowed"),
    ("0x10", "forbidden", "0x10"),
    ("1e400", "forbidden", "1e400"),
    ("None", "forbidden", "None"),
    ("-" * 60 + "1", "too-large", "Split it"),
    ("(" * 300 + "1" + ")" * 300, "formula-syntax", "brackets"),
    ("1+" * 1000 + "1", "too-large", "Split it"),
]

RULES = [
    ("{formula: n, rond: 2}", "unknown-key", 'Did you mean "round"'),
    ("{formula: n, value: 1}", "two-kinds", "only one"),
    ("{label: nothing}", "no-kind", "formula"),
    ("{formula: n, round: two}", "wrong-type", "whole number"),
    ("{formula: kind, round: 1}", "type-mismatch", "a number"),
    ("{per: floor, formula: n}", "unknown-name", "floor"),
    ("{per: bay, formula: n}", "dimension-mismatch", "rows"),
    ("{cases: [{when: n > 1, value: 1}, {value: n}]}", "type-mismatch", "text"),
    ("{table: {of: kind, rows: [{is: stone, value: 1}]}}", "unknown-choice", "stone"),
    ("{table: {of: kind, rows: [{over: 1, value: 1}]}}", "type-mismatch", "a number"),
    ("{table: {of: n, rows: [{value: 1}]}}", "bad-row", "otherwise"),
    ("{table: {of: n, rows: [{over: 2, under: 1, value: 1}]}}", "bad-band", "lower"),
    ("{table: {of: n, rows: [{up_to: 2, value: 1}, {from: 2, value: 2}]}}", "band-overlap", "overlaps"),
    ("{interpolate: {of: n, points: [[2, 1], [1, 0]]}}", "unordered-points", "increasing"),
    ("{interpolate: {of: n, points: [[1, a], [2, 0]]}}", "not-a-number", '"a"'),
    ("{value: 1, effective: 2024-02-30}", "not-a-date", "real date"),
    ("[{value: 1}, {value: 2}]", "bad-period", "oldest first"),
    ("{value: 1, given: nn}", "unknown-name", '"n"'),
    ("{formula: x + 1}", "cycle", "x ("),
    ("{value: 1, value: 2}", "duplicate-key", "duplicate"),
    ("!!python/object/apply:os.getcwd []", "syntax", "tag"),
]


@pytest.mark.parametrize(("rule", "code", "said"), [(f'{{formula: "{it}"}}', *rest) for it, *rest in FORMULAS] + RULES)
def test_refused_with_its_line(tmp_path, rule, code, said):
    [problem] = problems(taishin.load, write_pack(tmp_path, f"{PRELUDE}  x: {rule}"))
    assert (problem.code, problem.place.line) == (code, 4)
    assert said in problem.say("en")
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
