"""Past a limit comes a quick, clear refusal, and malformed input gets only the product's own errors."""

import io
import json
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import taishin
from sheets import as_csv, as_xlsx, numbered
from support import NEW, loaded, model, model_data, write, write_pack
from taishin.core import limits
from taishin.core.document import Document
from taishin.evaluate.compiled import CompiledRun
from taishin.evaluate.outcome import assess
from taishin.evaluate.traced import TracedRun
from taishin.inputs.building import read_building
from taishin.inputs.source import Source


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


def laughs():
    return "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.yaml", lambda: "#" * (limits.FILE_BYTES + 1), "20 MB"),
        ("a.yaml", lambda: "a: " + "[" * 50 + "]" * 50, "40 levels"),
        ("a.yaml", lambda: "a: " + "[" * 100_000, "esting"),
        ("a.json", lambda: "[" * 100_000, "40 levels"),
        ("a.yaml", laughs, "aliases"),
        ("a.yaml", lambda: "a: &a [*a]", "not defined"),
        ("a.yaml", lambda: "age: 1e999999999", "exponent"),
        ("a.json", lambda: '{"age": 1e999999999}', "exponent"),
        ("a.json", lambda: '{"age": ' + "9" * 9000 + "}", "40 digits"),
        ("a.yaml", lambda: "cover: [" + "1," * (limits.TABLE_ROWS + 1) + "]", "20000 rows"),
        ("a.csv", lambda: "age" + "," * 100_000 + "\n1", "2000 columns"),
        ("a.jsonl", lambda: " " * (limits.LINE_LENGTH + 1), "characters"),
    ],
)
def test_data_files(tmp_path, name, content, said):
    (tmp_path / name).write_text(content())
    assert said in refusal("score", tmp_path / name, "--rules", NEW)


def test_a_ledger_with_too_many_rows(tmp_path, cli, monkeypatch):
    monkeypatch.setattr(limits, "LEDGER_ROWS", 3)
    ran = cli("batch", write(tmp_path / "a.jsonl", "{}\n" * 4), "--rules", NEW, "-o", tmp_path / "out.csv")
    assert ran.status == 2 and "limit of 3 rows" in ran.err and not (tmp_path / "out.csv").exists()


def rewritten(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            with new.open(name, "w") as part:
                part.writelines(change(name, old.read(name)))
    return target


@pytest.mark.parametrize(
    ("part", "old", "new", "said"),
    [
        ("sheet1.xml", b"<sheetData>", [b"<sheetData>", *[b" " * 10**6] * 401], "400 MB"),
        ("sheet1.xml", b'r="A2"', [b'r="ZZ1048576"'], "used range"),
        ("sheet1.xml", b'r="A2"', [b'r="XFD2"'], "columns"),
        ("workbook.xml", b"<workbook ", [b'<!DOCTYPE a [<!ENTITY b "c">]><workbook '], "cannot be read"),
    ],
)
def test_workbooks(tmp_path, part, old, new, said):
    def change(name, content):
        before, found, after = content.partition(old)
        return [before, *new, after] if found and name.endswith(part) else [content]

    path = rewritten(as_xlsx(tmp_path / "a", [["age"], [1]]), tmp_path / "b.xlsx", change)
    assert said in refusal("score", path, "--rules", NEW)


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


def damaged(content):
    edits = st.lists(st.tuples(st.integers(0, len(content)), st.integers(0, 12), NOISE), min_size=1, max_size=4)

    def apply(changes):
        result = content
        for at, length, noise in changes:
            result = result[:at] + noise + result[at + length :]
        return result

    return edits.map(apply)


NOISE = st.binary(max_size=4) | st.sampled_from(
    [it.encode() for it in (*"[]{}:,\"'\n\t&*!|>#-.<=/", "null", "1e9", "\\ud800", "省略")]
)
ROW = numbered(model_data(8))


def survives(source):
    with suppress(taishin.InputError):
        result = loaded(NEW).evaluate(read_building(source))
        assert 0 <= result["score"] <= 10000
        json.dumps(result.json(), ensure_ascii=False).encode()


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    path, rows = tmp_path_factory.mktemp("samples") / "a", [list(ROW), list(ROW.values())]
    line = json.dumps(model_data(8), default=float).encode()
    sheets = {
        ".csv": as_csv(path, rows),
        ".xlsx": as_xlsx(path, rows, ["A2:A3"], fire=[["storey", "s1", "floor_area"], [1, 1, 9]]),
    }
    return {
        ".yaml": model(8).read_bytes(),
        ".json": line,
        ".jsonl": line,
        **{key: it.read_bytes() for key, it in sheets.items()},
    }


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".jsonl", ".csv", ".xlsx"])
@settings(max_examples=200)
@given(data=st.data())
def test_damaged_files(samples, suffix, data):
    survives(Source(f"a{suffix}", data.draw(damaged(samples[suffix]))))


@settings(max_examples=200)
@given(data=st.data())
def test_a_workbook_damaged_inside(samples, data):
    victim = data.draw(st.sampled_from(["sheet1.xml", "sheet2.xml", "workbook.xml", "styles.xml", "workbook.xml.rels"]))
    content = rewritten(
        io.BytesIO(samples[".xlsx"]),
        io.BytesIO(),
        lambda name, it: [data.draw(damaged(it)) if name.endswith(victim) else it],
    )
    survives(Source("a.xlsx", content.getvalue()))


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.decimals() | st.text() | st.dates(),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["storey", "direction", "Is", "x"]), inner)
    ),
    max_leaves=6,
)


@settings(max_examples=300)
@given(
    st.dictionaries(
        st.sampled_from([*model_data(8), "built", "surveyed", "fire", "id", "format"]), ANYTHING, max_size=3
    )
)
def test_any_value_under_any_key(changes):
    with suppress(taishin.InputError):
        assert 0 <= loaded(NEW).evaluate(model_data(8, **changes))["score"] <= 10000


ATOMS = st.sampled_from(
    ["n", "zero", "absent", "v", "t.w", "k", "side", "flag", "d", "0", "2", "0.5", "'left'", "true", "t"]
)
SHAPES = [
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**", "<", "==", "and", "or", "%")),
    *(
        f"{name}({{}})"
        for name in ("sum", "min", "mean", "count", "any", "only", "stdev", "sqrt", "given", "applies", "-", "not ")
    ),
    *("max({}, {})", "round({}, {})", "({} if {} else {})", "sum({}, where={})", "min({}, where={}, default={})"),
    *("sum({}, onward=k)", "mean({}, over=side)", "at(v, k={})", "at(d, k={}, default={})", "({} < {} < {})"),
]
FORMULAS = st.recursive(
    ATOMS,
    lambda inner: st.builds(
        lambda shape, parts: shape.format(*parts), st.sampled_from(SHAPES), st.tuples(inner, inner, inner)
    ),
    max_leaves=9,
)
FUZZED = """
dimensions: {k: {type: integer}, side: {choices: [left, right]}}
inputs: {n: {}, zero: {}, absent: {}, flag: {type: boolean}, t: {keys: [k, side], columns: {v: {}, w: {}}}}
results: [x]
"""


@settings(max_examples=600)
@given(FORMULAS | st.text(max_size=20), st.sampled_from([["k"], ["k", "side"], ["t"], None]))
def test_any_formula_is_refused_or_both_evaluators_agree(tmp_path_factory, formula, per):
    derived = {"per": "t", "when": "given(w)", "formula": "w * 2"}
    rules = {"d": derived, "x": {"formula": formula, **({"per": per} if per else {})}}
    pack = write_pack(tmp_path_factory.getbasetemp(), f"{FUZZED}rules: {json.dumps(rules)}", "fuzzed")
    table = [
        {"k": 1, "side": "left", "v": 3, "w": 1},
        {"k": 1, "side": "right", "v": -1},
        {"k": 2, "side": "left", "v": 0, "w": 4},
    ]
    with suppress(taishin.RuleError):
        loaded_rules = taishin.load(pack)
        facts = loaded_rules.binder.bind(Document({"n": 3, "zero": 0, "flag": True, "t": table}, "a", {}))
        [program], reference = loaded_rules.rule_set.programs, None
        with suppress(taishin.InputError):
            reference = assess(TracedRun(program, facts))
        assert CompiledRun(program, facts).assess() == reference
        if reference:
            assert loaded_rules.evaluate(facts.document).explain("x").text()
