"""Kills, full disks, many writers, and files that are not what they seem."""

import os
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

import taishin
from registers import codes, lines
from taishin.register import migrations

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits and signals")


def python(script, *arguments):
    command = [sys.executable, "-c", f"import os, sys, taishin\n{script}", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def altered(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
    return path


def connecting_with(monkeypatch, pragma):
    connect = sqlite3.connect

    def limited(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.execute(pragma)
        return connection

    monkeypatch.setattr(sqlite3, "connect", limited)


@pytest.fixture
def large(city, tmp_path):
    """A ledger that changes the one building saved, and adds many."""
    city.save("0", {"width": "1"}, 0)
    return lines(tmp_path / "a.jsonl", *({"id": it, "width": 2, "owner": f"{it:0500}"} for it in range(300)))


def is_untouched_and_usable(city, large, beam):
    assert (city.ids(), city.get("0").entries["width"]) == (["0"], "1")
    city.add(large, beam)
    city.backup(city.path.with_name("checked.taishin"))
    return len(city.ids()) == 300


ADD = "taishin.Register(sys.argv[1]).add(sys.argv[2], taishin.load(sys.argv[3]))"


def test_a_writer_killed_between_buildings(city, beam, large, tmp_path):
    script = f"""
from taishin.register import importing
append = importing.append
def stalling(connection, id, *rest):
    if id == "200":
        print("writing", flush=True)
        import time; time.sleep(60)
    return append(connection, id, *rest)
importing.append = stalling
{ADD}"""
    with python(script, city.path, large, tmp_path / "beam") as writer:
        assert writer.stdout.readline() == "writing\n"
        assert city.ids() == ["0"]
        writer.kill()
    assert is_untouched_and_usable(city, large, beam)


@posix
@pytest.mark.parametrize("is_killed", [True, False])
def test_a_file_that_cannot_grow_halfway_through_the_commit(city, beam, large, tmp_path, is_killed):
    """The system kills a writer that passes its limit on file size, or fails the write if that signal is ignored."""
    size = city.path.stat().st_size
    script = f"""
import resource, signal
signal.signal(signal.SIGXFSZ, signal.{"SIG_DFL" if is_killed else "SIG_IGN"})
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, ({size + 100_000},) * 2)
{ADD}"""
    with python(script, city.path, large, tmp_path / "beam") as writer:
        _, errors = writer.communicate()
    if is_killed:
        assert writer.returncode < 0
        assert city.path.stat().st_size > size
        assert city.path.with_name("city.taishin-journal").exists()
    else:
        assert "free space" in errors
    assert is_untouched_and_usable(city, large, beam)


def test_a_full_disk(city, beam, large, monkeypatch):
    with monkeypatch.context() as patch:
        connecting_with(patch, "PRAGMA max_page_count = 30")
        assert codes(city.add, large, beam) == ["disk-full"]
    assert is_untouched_and_usable(city, large, beam)


WRITERS = """
from concurrent.futures import ThreadPoolExecutor
def write(name):
    register, done = taishin.Register(sys.argv[1], create=True, wait=120), 0
    register.save(name, {}, 0)
    while done < 5:
        marks = register.get("shared").entries["marks"] if "shared" in register.ids() else []
        try:
            register.save("shared", {"marks": [*marks, f"{name}.{done}"]}, len(marks))
            done += 1
        except taishin.ConflictError:
            pass
list(ThreadPoolExecutor(5).map(write, [f"{sys.argv[2]}-{it}" for it in range(5)]))
"""


def test_twenty_writers_lose_no_edit(city):
    """Four processes of five threads each, which also race to make the file."""
    writers = [python(WRITERS, city.path, number) for number in range(4)]
    assert [writer.communicate()[1] for writer in writers] == [""] * 4
    expected = [f"{process}-{thread}.{turn}" for process in range(4) for thread in range(5) for turn in range(5)]
    assert sorted(city.get("shared").entries["marks"]) == expected
    assert (city.get("shared").revision.number, len(city.ids())) == (100, 21)


def test_imports_at_once_each_leave_a_revision(city, beam):
    ledgers = [(f"{it}.csv", f"id,width\nA,{it}\n".encode()) for it in range(8)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda it: city.add(it, beam), ledgers))
    assert sorted(it.score.headline for it in city.history("A")) == list(range(0, 16, 2))


@pytest.mark.parametrize("create", [False, True])
@pytest.mark.parametrize("content", [b"id,width\nA,3\n" * 20, b"x", b"id\n", b"SQLite format 3\0" + b"\xff" * 5000])
def test_a_file_that_is_no_database(tmp_path, content, create):
    (path := tmp_path / "a.taishin").write_bytes(content)
    assert codes(taishin.Register, path, create) == ["not-a-register"]
    assert path.read_bytes() == content


def test_other_files(tmp_path):
    other = altered(tmp_path / "other.taishin", "CREATE TABLE mail (body)")
    assert codes(taishin.Register, other, create=True) == ["other-database"]
    assert codes(taishin.Register, tmp_path / "none.taishin") == ["unreadable"]
    assert codes(taishin.Register, tmp_path / "ledger.xlsx", create=True) == ["register-name"]
    assert codes(taishin.Register(tmp_path / "no" / "a.taishin", create=True).save, "A", {}, 0) == ["cannot-open"]
    assert [it.name for it in tmp_path.iterdir()] == ["other.taishin"]


@pytest.mark.parametrize(
    ("script", "code"),
    [
        ("PRAGMA user_version = 99", "newer-format"),
        ("CREATE TRIGGER t AFTER INSERT ON revisions BEGIN DELETE FROM settings; END", "damaged"),
        ("DROP TABLE settings; CREATE VIEW settings AS SELECT 1 AS name, 2 AS value", "damaged"),
        ("INSERT INTO revisions VALUES ('A', 2, 'A', 'save', 'noon', '', '', '', 'x', NULL)", "damaged"),
    ],
)
def test_a_register_that_was_altered(city, script, code):
    city.save("A", {}, 0)
    altered(city.path, script)
    assert codes(city.get, "A") == codes(city.save, "A", {"a": 1}, 1) == [code]


def test_a_figure_that_the_disk_changed(city, tmp_path):
    city.save("A", {"width": "1234"}, 0)
    city.path.write_bytes(city.path.read_bytes().replace(b'"1234"', b'"1235"'))
    assert codes(city.get, "A") == codes(city.backup, tmp_path / "copy.taishin") == ["damaged"]
    assert [it.name for it in tmp_path.iterdir()] == ["city.taishin"]


def test_nothing_can_be_overwritten(city):
    city.save("A", {}, 0)
    for script in ("UPDATE revisions SET note = 'x'", "DELETE FROM revisions", "DELETE FROM blobs"):
        with pytest.raises(sqlite3.IntegrityError):
            altered(city.path, script)


def test_a_locked_register(city, beam):
    city.save("A", {"width": "1"}, 0)
    impatient = taishin.Register(city.path, wait=0.05)
    with closing(sqlite3.connect(city.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert codes(impatient.save, "B", {}, 0) == ["locked"]
        assert impatient.listing(beam).total == 1


def test_a_read_only_register(city, beam, monkeypatch):
    city.save("A", {"width": "1"}, 0)
    connecting_with(monkeypatch, "PRAGMA query_only = ON")
    assert codes(city.save, "B", {}, 0) == codes(city.report, beam, None, "html") == ["read-only"]
    assert city.listing(beam).buildings[0].score.headline == 2


def test_a_backup(city, tmp_path):
    city.save("A", {"width": "1"}, 0)
    city.backup(copy := tmp_path / "copy.taishin")
    city.save("A", {"width": "2"}, 1)
    assert codes(city.backup, copy) == codes(city.backup, city.path) == ["exists"]
    assert taishin.Register(copy).get("A").entries["width"] == "1"


def test_a_migration_waits_for_a_change_and_keeps_a_copy(city, monkeypatch):
    city.save("A", {"width": "1"}, 0)
    before, steps = city.path.read_bytes(), migrations.STEPS
    step = ("INSERT INTO settings VALUES ('migrated', 'true')", "CREATE TABLE later (a)")
    monkeypatch.setattr(migrations, "STEPS", (*steps, step))
    assert city.setting("migrated") is True
    assert codes(city.save, "A", {}, 7) == ["conflict"]
    assert city.path.read_bytes() == before
    city.save("A", {"width": "2"}, 1)
    assert (city.setting("migrated"), city.get("A", 1).entries["width"]) == (True, "1")
    monkeypatch.setattr(migrations, "STEPS", steps)
    assert codes(city.ids) == ["newer-format"]
    assert taishin.Register(city.path.with_name("city.format-1.taishin")).get("A").revision.number == 1
