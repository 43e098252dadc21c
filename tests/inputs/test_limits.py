"""Past a limit comes a quick, clear refusal, and malformed input gets only the product's own errors."""

import io
import json
import zipfile
from contextlib import suppress

import pytest
from capped import refusal
from hypothesis import given, settings
from hypothesis import strategies as st

import taishin
from sheets import as_csv, as_xlsx, numbered
from support import NEW, loaded, model, model_data, write
from taishin.core import limits
from taishin.inputs.building import read_building
from taishin.inputs.source import Source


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
