"""Bad input is refused with status 2, and with the file, line, field and remedy of every problem."""

import pytest

import taishin
from support import NEW, edited, line_of, loaded, model, model_data, problems, write

X_ROW = "  - {storey: 1, direction: X, Is: 0.70, T: 1.00, Fu: 1.00}\n"
Y_ROW = "  - {storey: 1, direction: Y, Is: 0.70, T: 1.00, Fu: 1.00}\n"


@pytest.mark.parametrize(
    ("old", "new", "at", "said"),
    [
        ("age: 54", "age: -1", "age: -1", "age: -1 years is outside 0–200 years"),
        ("age: 54", "age: 5.5", "age: 5.5", "a whole number"),
        ("age: 54", "age: .nan", "age: .nan", "cannot be read"),
        ("age: 54", "age: NaN", "age: NaN", "cannot be read"),
        ("age: 54", "age: true", "age: true", "cannot be read"),
        ("age: 54", "age: [54]", "age: [54]", "a single value"),
        ("site: flat", "site: flat\nage: 12", "age: 12", "duplicate of the key on line 5"),
        ("site: flat", "site: flat\n経過年数: 12", "経過年数", 'duplicate of "age"'),
        ("site: flat", "site: flat\nliquefation: true", "liquefation", 'Did you mean "liquefaction"?'),
        ("site: flat", "site: clif", "site: clif", 'Did you mean "cliff"?'),
        ("site: flat", "site: flat\nliquefaction: maybe", "maybe", "true or false"),
        ("span: 450", "span: 0", "span: 0", "settlement[1].span: 0 cm is out of range"),
        ("span: 450", "span: 450 kN", "450 kN", "cannot be read"),
        ("condition: [1.0,", "condition: [8,", "condition:", 'condition[1]: "8" is not a choice'),
        (
            "[4.5, 2.0,",
            "[4.5, 35,",
            "carbonation:",
            'carbonation[2]: 35 cm is outside 0–20 cm. If it is in millimetres, write "35 mm".',
        ),
        ("Is: 0.70, T: 1.00", "Is: 0.70, T: 0", "T: 0", "diagnosis[1].T"),
        ("Is: 0.70, T: 1.00", "Is: 0.70, Tee: 1", "Tee", "diagnosis[1].Tee: Unknown key"),
        ("X, Is: 0.70,", "X,", "X, T:", "diagnosis[1].Is: Seismic index (storey 1, X) is missing"),
        ("storey: 1, direction: X, Is", "direction: X, Is", "{direction: X", "diagnosis[1].storey: Storey is missing"),
        ("direction: X, Is", "direction: Z, Is", "direction: Z", "one of X, Y"),
        (Y_ROW, "", "direction: X, Is", "no matching row for storey 1, Y"),
        (Y_ROW, Y_ROW + X_ROW.replace("0.70", "0.3"), "Is: 0.3", "duplicate of the row for storey 1, X"),
        ("cover: [5.0, 2.6, 0.6, 2.5]\n", "", "name:", "cover: Cover depth is missing"),
        ("cover: [5.0, 2.6, 0.6, 2.5]", "cover: []", "cover:", "cover: Cover depth is missing"),
        ("coast_distance: 10", "coast_distance:", "coast_distance:", "is missing. Give a number"),
        ("coast_distance: 10", "coast_distance: 2,5", "2,5", 'The decimal mark is "."'),
        ("age: 54", "age: 54\nbuilt: 45", "built", "no era"),
        ("age: 54", "age: 54\nbuilt: 昭和70年3月", "built", "no such year"),
        ("age: 54", "age: 54\nformat: 2", "format", "Upgrade"),
        ("age: 54", "age: 54\n\tx: 1", "x: 1", "Replace tabs"),
    ],
)
def test_one_problem(tmp_path, cli, old, new, at, said):
    path = edited(model(8), tmp_path / "school.yaml", old, new)
    ran = cli("score", path, "--rules", NEW)
    assert (ran.status, ran.out) == (2, "")
    [message] = ran.err.splitlines()
    assert message.startswith(f"{path}:{line_of(path, at)}: ")
    assert said in message


def test_every_problem_comes_at_once_in_either_language(tmp_path, cli):
    path = edited(model(8), tmp_path / "school.yaml", "age: 54", "age: -1\nbogus: 1")
    edited(path, path, "site: flat\n", "")
    edited(path, path, "corrosion: [0.8, 0.8]", "corrosion: [0.8, 8]")
    fields = ["site", "age", "bogus", "corrosion[2]"]
    english, japanese = (cli("score", path, "--rules", NEW, "--lang", it).err.splitlines() for it in ("en", "ja"))
    assert [line.split(": ")[1] for line in english] == fields and "missing" in english[0]
    # The user wrote the other keys, and never wrote this one.
    assert "site" not in japanese[0] and "ありません" in japanese[0]
    assert [line.split(": ")[1] for line in japanese[1:]] == fields[1:]


def test_an_empty_building_lists_the_mandatory_items():
    fields = {problem.field for problem in problems(loaded(NEW).evaluate, {"seismic_basis": "undiagnosed"})}
    assert fields == {
        *("diagnosis", "cores", "age", "corrosion", "carbonation", "cover", "condition"),
        *("seismic_zone", "soil_class", "site", "snow_region", "coast_distance"),
    }


@pytest.mark.parametrize(
    "content", [b"", b"- 1\n", b"just words", b"a: [1\n", b"\x81\xff\xfe\x80", b"a: 1\n---\nb: 2\n", b"a: *b"]
)
def test_a_file_that_holds_no_building(tmp_path, cli, content):
    (tmp_path / "a.yaml").write_bytes(content)
    ran = cli("score", tmp_path / "a.yaml", "--rules", NEW)
    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith(str(tmp_path / "a.yaml"))


@pytest.mark.parametrize("name", ["absent.yaml", "."])
def test_a_file_that_cannot_be_opened(tmp_path, cli, name):
    assert cli("score", tmp_path / name, "--rules", NEW).status == 2


def test_json_has_lines_and_refuses_duplicates(tmp_path, cli):
    path = write(tmp_path / "a.json", '{\n\t"name": "\\ud842\\udfb7",\n\t"age": -1\n}')
    assert f"{path}:3: age: " in cli("score", path, "--rules", NEW).err
    write(path, '{"age": 1,\n"age": 2}')
    assert f"{path}:2: age: This is a duplicate" in cli("score", path, "--rules", NEW).err


def test_yaml_keeps_what_was_typed(tmp_path, cli):
    path = edited(
        model(8), tmp_path / "a.yaml", "name: モデル(8)", "name: no\nbuilding_number: 010\nschool_number: 1.10"
    )
    edited(path, path, "age: 54", "age: 010")
    result = loaded(NEW).evaluate(taishin.read(path))
    assert (result.name, result["age"]) == ("no", 10)
    assert (result.facts.values["building_number"], result.facts.values["school_number"]) == ("010", "1.10")


def test_a_year_without_a_month_is_used_with_a_warning():
    result = loaded(NEW).evaluate(model_data(8, age=None, built="昭和54年", surveyed="2009-06"))
    assert result["age"] == 31
    assert [it.rule for it in result.findings if it.severity == "warning"] == ["built"]


def test_control_characters_cannot_steer_the_terminal(tmp_path, cli):
    path = edited(model(8), tmp_path / "a.yaml", "name: モデル(8)", 'name: "a\\e[2Jb"')
    assert cli("score", path, "--rules", NEW).out.startswith("a\\x1b[2Jb\n")
