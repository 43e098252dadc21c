"""An official's journey with the Windows bundle, under Wine. Run it with .ci/windows."""

import csv
import json
import os
import re
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path
from subprocess import PIPE, STDOUT

import openpyxl
import pypdf
import pytest

from support import NEW, model_data

BUNDLE = Path(os.environ["TAISHIN_BUNDLE"])
DRIVE = Path(os.environ["WINEPREFIX"], "drive_c")
PATIENCE = 300
BUILDING = json.loads(json.dumps(model_data(8), default=float))
RULES = ("--rules", NEW)


def on_windows(path):
    return "C:\\" + str(path.relative_to(DRIVE)).replace("/", "\\")


@pytest.fixture(autouse=True)
def desk(request, monkeypatch):
    folder = DRIVE / "施設課 資料" / re.sub(r"\W", "_", request.node.name)
    folder.mkdir(parents=True)
    shutil.copy(BUNDLE / "examples" / "model-08.yaml", folder / "第一 小学校.yaml")
    monkeypatch.chdir(folder)
    return folder


def started(program, *arguments):
    command = ["wine", on_windows(BUNDLE / program), *arguments]
    return subprocess.Popen(command, stdin=PIPE, stdout=PIPE, stderr=PIPE, encoding="utf-8", errors="replace")


def batch_file(name, env=None):
    command = ["wine", "cmd", "/c", on_windows(BUNDLE / name)]
    return subprocess.Popen(
        command, stdin=PIPE, stdout=PIPE, stderr=STDOUT, encoding="cp932", errors="replace", env=env
    )


def finished(process, status=0):
    out, err = process.communicate(timeout=PATIENCE)
    assert process.returncode == status and "Traceback" not in err, out + err
    return out + err


def taishin(*arguments, status=0):
    return finished(started("taishin.exe", *arguments), status)


def python(code):
    return started("python/python.exe", "-c", code)


def ledger(count):
    Path("台帳.jsonl").write_text((json.dumps(BUILDING) + "\n") * count)
    return "台帳.jsonl"


@contextmanager
def held_open(name, sharing):
    read, existing = 1, 3
    opening = f"ctypes.windll.kernel32.CreateFileW({name!r}, {read}, {sharing}, None, {existing}, 0, None)"
    holder = python(f"import ctypes; assert {opening} > 0; print(flush=True); input()")
    assert holder.stdout.readline() == "\n"
    try:
        yield
    finally:
        holder.communicate("\n", PATIENCE)


def test_it_is_japanese_windows_and_the_bundle_is_read_only():
    code = (
        "import locale, os, sys; [os.environ.pop(it, 0) for it in ('LC_ALL', 'LC_MESSAGES', 'LANG', 'LANGUAGE')];"
        "from taishin.core.text import locale_lang;"
        "print(sys.getwindowsversion().major, locale.getencoding(), locale_lang())"
    )
    assert finished(python(code)).split() == ["10", "cp932", "ja"]
    assert not os.access(BUNDLE, os.W_OK)


def test_it_needs_no_runtime_that_an_administrator_must_install():
    programs = [path for pattern in ("*.pyd", "*.dll", "*.exe") for path in BUNDLE.rglob(pattern)]
    headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", *programs], text=True, errors="replace")
    runtimes = set(
        re.findall(r"DLL Name: ((?:vcruntime|msvcp|vcomp|concrt)\S+)", headers.lower().replace("dll name", "DLL Name"))
    )
    assert runtimes and runtimes <= {path.name.lower() for path in programs}
    assert not list(BUNDLE.rglob("bcryptprimitives.dll"))


def test_every_package_has_its_licence():
    listed = (BUNDLE / "licences" / "index.txt").read_text(encoding="utf-8")
    assert len(listed.splitlines()) == len(list(BUNDLE.glob("lib/*.dist-info"))) + 2
    assert [line.split()[0] for line in listed.splitlines() if "no licence file" in line] == ["taishin"]
    assert "SIL OPEN FONT LICENSE" in (BUNDLE / "licences" / "noto-cjk-sans-jp-bold" / "LICENSE").read_text()


def test_a_score_is_printed_saved_and_verified():
    assert "94 × 49 × 0.94 = 4330 点" in taishin("score", "第一 小学校.yaml", *RULES)
    taishin("score", "第一 小学校.yaml", *RULES, "-o", "結果.json")
    taishin("verify", "結果.json", "-o", "確認.txt")
    text = Path("確認.txt").read_bytes()
    assert text.startswith(b"\xef\xbb\xbf") and text.endswith(b"\r\n")


def test_a_pdf_is_made_and_verified():
    taishin("report", "第一 小学校.yaml", *RULES, "-o", "調査票.pdf")
    page = pypdf.PdfReader("調査票.pdf").pages[0].extract_text()
    assert "4330" in page and "耐力度" in page
    taishin("verify", "調査票.pdf")


def test_a_workbook_is_started_and_scored():
    taishin("new", *RULES, "-o", "台帳.xlsx")
    taishin("batch", "台帳.xlsx", *RULES, "-o", "結果.xlsx", "--report", "順位.html")
    header, row = openpyxl.load_workbook("結果.xlsx").worksheets[0].values
    assert row[header.index("score")] == 4330


def test_a_register_is_filled_printed_and_backed_up():
    taishin("register", "add", "市の 台帳.taishin", "第一 小学校.yaml", "--id", "小1", *RULES)
    taishin("register", "backup", "市の 台帳.taishin", "-o", "控え.taishin")
    assert "4330" in taishin("register", "list", "控え.taishin", *RULES)
    taishin("report", "市の 台帳.taishin", *RULES, "-o", "調査票", "--as", "html")
    [form] = Path("調査票").iterdir()
    assert "4330" in form.read_text(encoding="utf-8")


def test_local_rules_from_a_folder():
    shutil.copytree(BUNDLE / "examples" / "example-city", "市の 規則")
    assert "5000" in taishin("score", "第一 小学校.yaml", "--rules", "市の 規則", "--as-of", "2025-01-01")


def test_a_large_ledger_on_two_processes():
    taishin("batch", ledger(4100), *RULES, "--jobs", "2", "-o", "結果.csv")
    with Path("結果.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [(row["row"], row["score"]) for row in csv.DictReader(file)] == [
            (str(it), "4330") for it in range(1, 4101)
        ]


def test_an_output_that_another_program_has_open():
    Path("結果.csv").write_text("earlier")
    # Excel shares a file for reading only, which shows before the work.
    with held_open("結果.csv", sharing=1):
        assert "Excel などで開いて" in taishin("batch", ledger(1), *RULES, "-o", "結果.csv", status=2)
    assert not Path("結果 (2).csv").exists()
    with held_open("結果.csv", sharing=3):
        assert "結果 (2).csv に保存しました" in taishin("batch", ledger(1), *RULES, "-o", "結果.csv", status=2)
    assert Path("結果.csv").read_text() == "earlier" and "4330" in Path("結果 (2).csv").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["結果?.txt", "x" * 300 + ".txt", on_windows(BUNDLE / "結果.txt")], ids=range(3))
def test_an_output_that_cannot_be_made(name):
    assert "書き込めません" in taishin("packs", "-o", name, status=2)


def test_the_command_prompt_finds_taishin():
    said, _ = batch_file("コマンド入力.bat").communicate("taishin --version\r\nexit\r\n", PATIENCE)
    assert "この窓では" in said and re.search(r"taishin \d+\.\d+", said)


@pytest.fixture
def workbench():
    """The address that the launcher gives the browser, while another program has the usual port."""
    opened = Path("opened.txt")
    with socket.create_server(("127.0.0.1", 8000)):
        window = batch_file("taishinを起動.bat", env=os.environ | {"BROWSER": f"cmd /c echo %s>{opened}"})
        window.stdin.close()
        deadline = time.monotonic() + PATIENCE
        while not (opened.exists() and opened.read_text().strip()):
            assert window.poll() is None, window.stdout.read()
            assert time.monotonic() < deadline
            time.sleep(0.2)
        yield opened.read_text().strip()
        window.kill()


def test_the_launcher_opens_the_workbench_though_its_port_is_taken(workbench):
    assert workbench == "http://127.0.0.1:8001/?lang=ja"
    server = HTTPConnection("127.0.0.1", 8001, timeout=PATIENCE)
    server.request("GET", "/?lang=ja")
    assert b'lang="ja"' in server.getresponse().read()
    body = json.dumps({"rules": [NEW], "building": BUILDING})
    server.request("POST", "/api/score", body, {"Content-Type": "application/json"})
    assert json.load(server.getresponse())["results"]["score"] == 4330
