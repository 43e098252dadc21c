"""`--id`, the reports of a whole ledger, and a register wherever a ledger goes."""

import json

import pytest
from pypdf import PdfReader

import taishin
from registers import BEAM, PIXEL, lines, school, table
from sheets import as_csv, as_xlsx
from support import NEW, OLD, loaded, write_pack
from taishin import batch
from taishin.printing import file_stem


@pytest.fixture(scope="module", params=["jsonl", "csv", "xlsx", "taishin"])
def ledger(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("ledger") / f"city.{request.param}"
    schools = [school("S7"), school("S8", age="古い"), school("S10", 10)]
    if request.param == "taishin":
        taishin.Register(path, create=True).add(lines(path.with_suffix(".jsonl"), *schools), loaded(NEW))
        return path
    return (
        lines(path, *schools)
        if request.param == "jsonl"
        else {"csv": as_csv, "xlsx": as_xlsx}[request.param](path, table(*schools))
    )


def test_every_command_takes_an_id(cli, ledger, tmp_path):
    def run(command, *options):
        ran = cli(command, ledger, "--rules", NEW, *options)
        assert ran.status == 0, ran.err
        return ran.out

    assert "4330" in run("score", "--id", "Ｓ７")
    assert "4641" in run("explain", "--id", "S10")
    assert "4330" in run("solve", "--id", "S7", "--sensitivity")
    assert "4330" in run("compare", "--id", "S7", "--against", OLD)
    assert all(it in run("compare", "--id", "S7", "--id", "S10") for it in ("4330", "4641"))
    run("report", "--id", "S7", "-o", tmp_path / "one.html")
    assert "4330" in (tmp_path / "one.html").read_text(encoding="utf-8")
    assert 'Did you mean "S10"?' in cli("audit", ledger, "--rules", NEW, "--id", "s-10").err
    assert "--id" in cli("score", ledger, "--rules", NEW).err
    assert "古い" in cli("score", ledger, "--rules", NEW, "--id", "S8").err


def test_batch_and_compare(cli, ledger, tmp_path):
    assert cli("batch", ledger, "--rules", NEW, "-o", tmp_path / "out.jsonl").status == 1
    rows = [json.loads(it) for it in (tmp_path / "out.jsonl").read_text(encoding="utf-8").splitlines()]
    assert [(it["id"], it.get("results", {}).get("score")) for it in rows] == [
        ("S7", 4330),
        ("S8", None),
        ("S10", 4641),
    ]
    assert (
        len(json.loads(cli("compare", ledger, "--rules", NEW, "--against", OLD, "--format", "json").out)["buildings"])
        == 3
    )


@pytest.fixture
def beam(tmp_path):
    return write_pack(tmp_path, BEAM, "beam")


def test_a_register_is_shared_among_processes(beam, tmp_path, monkeypatch):
    rules, register = taishin.load(beam), taishin.Register(tmp_path / "city.taishin", create=True)
    register.add(lines(tmp_path / "a.jsonl", *({"id": it, "width": it, "備考": "x"} for it in range(5))), rules)
    monkeypatch.setattr(batch, "_WORTH_SHARING", 2)
    assert [it.figure(0, "double") for it in rules.batch(register.path, jobs=2)] == [0, 2, 4, 6, 8]


def test_an_id_that_two_rows_have(cli, beam, tmp_path):
    ledger = lines(tmp_path / "a.jsonl", {"id": "A", "width": 1}, {"id": "A", "width": 2})
    assert "a.jsonl:1" in cli("score", ledger, "--rules", beam, "--id", "A").err


def test_one_pdf_leaves_out_only_what_it_must(cli, beam, tmp_path):
    rows = [{"id": "A", "name": "北棟", "width": 1}, {"id": "B"}, {"id": "C", "width": "広い"}]
    ledger = lines(tmp_path / "a.jsonl", *rows, {"id": "D", "name": "南棟", "width": 2})
    ran = cli("report", ledger, "--rules", beam, "-o", tmp_path / "all.pdf")
    assert (ran.status, "a.jsonl:2" in ran.err, "a.jsonl:3" in ran.err, "B, C" in ran.out) == (1, True, True, True)
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "all.pdf").pages)
    assert text.index("北棟") < text.index("南棟")
    assert cli("report", ledger, "--rules", beam, "-o", tmp_path / "all.html").status == 2


def test_a_folder_of_reports_is_recorded(cli, beam, tmp_path):
    register = taishin.Register(tmp_path / "city.taishin", create=True)
    for id in ("../a", "a", "A", "nul"):
        register.save(id, {"width": "1"}, 0, drawings=[("配置図.png", PIXEL)])
    ran = cli("report", register.path, "--rules", beam, "-o", tmp_path / "forms", "--as", "html", "--format", "json")
    assert {it.name for it in (tmp_path / "forms").iterdir()} == {"a.html", "a_2.html", "A_3.html", "_nul.html"}
    assert "配置図" in (tmp_path / "forms" / "a.html").read_text(encoding="utf-8")
    code = json.loads(ran.out)["buildings"][2]["check_code"]
    cli("report", register.path, "--rules", beam, "--id", "A", "-o", tmp_path / "again.html", "--no-record")
    found = json.loads(cli("register", "find", register.path, code, "--format", "json").out)["reports"]
    assert [(it["id"], it["revision"], it["format"]) for it in found] == [("A", 1, "html")]
    assert cli("register", "find", register.path, "0000").status == 1


@pytest.mark.parametrize(
    ("text", "stem"),
    [
        ("1/2 北:棟?", "1_2_北_棟"),
        ("..", "_"),
        ("ＣＯＭ１.x", "_COM1.x"),
        ("a\u202e\0b.", "a_b"),
        ("校" * 99, "校" * 50),
    ],
)
def test_file_names(text, stem):
    assert file_stem(text) == stem


def test_the_history_as_json(cli, beam, tmp_path):
    path = tmp_path / "city.taishin"
    for width, status in ((3, 0), (3, 0), ("?", 1), (6, 0)):
        ledger = lines(tmp_path / "a.jsonl", {"id": "A", "width": width})
        assert cli("register", "add", path, ledger, "--rules", beam, "--author", "甲").status == status
    found = json.loads(cli("register", "history", path, "--id", "A", "--format", "json").out)["revisions"]
    assert [(it["revision"], it["author"], it["score"]["headline"]) for it in found] == [
        (1, "甲", 6),
        (2, "甲", None),
        (3, "甲", 12),
    ]
    assert found[2]["changes"] == [{"field": "width", "label": "Width", "before": "?", "after": "6 cm"}]
    assert cli("register").status == cli("register", "add", ledger, path, "--rules", beam).status == 2
