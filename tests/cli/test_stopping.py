"""Real processes that are killed, interrupted, cut off from their reader or out of disk."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from support import NEW, ROOT, model, model_data, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Needs /proc, /dev/full and POSIX signals")

TAISHIN = [sys.executable, "-m", "taishin"]
PATIENCE = 120


def ledger(folder, count, **changes):
    return write(folder / "in.jsonl", (json.dumps(model_data(8, **changes), default=float) + "\n") * count)


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def workers_of(process):
    """By process group, which still finds them once their parent is gone."""
    found = []
    for entry in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if os.getpgid(int(entry.name)) == process.pid and b"spawn_main" in (entry / "cmdline").read_bytes():
                found.append(int(entry.name))
    return found


@pytest.fixture(params=["starting", "working"])
def running(request, tmp_path):
    """A batch on two workers, over an earlier result. It must leave that, and nothing else."""
    source, earlier = ledger(tmp_path, 20_000), write(tmp_path / "out.xlsx", "earlier")
    source.write_text("not json\n" + source.read_text())
    process = subprocess.Popen(
        [*TAISHIN, "batch", source, "--rules", NEW, "-o", earlier, "--jobs", "2"],
        env=os.environ | {"TMPDIR": str(tmp_path)},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell's background job ignores Ctrl+C, and its children would inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        until(lambda: len(workers_of(process)) == 2)
        if request.param == "working":
            assert "in.jsonl:1" in process.stderr.readline()
        yield process
        until(lambda: not workers_of(process))
        assert sorted(tmp_path.iterdir()) == [source, earlier] and earlier.read_text() == "earlier"
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)


def ending(process):
    _, said = process.communicate(timeout=PATIENCE)
    return process.returncode, said


def test_a_killed_worker(running):
    os.kill(workers_of(running)[0], signal.SIGKILL)
    status, said = ending(running)
    assert status == 2 and "--jobs 1" in said and "Traceback" not in said


def test_a_killed_parent(running):
    running.kill()
    assert ending(running)[0] == -signal.SIGKILL


def test_a_parent_that_is_asked_to_end(running):
    running.terminate()
    assert ending(running)[0] == 143


def test_quick_presses_of_ctrl_c(running):
    for _ in range(5):
        os.killpg(running.pid, signal.SIGINT)
        time.sleep(0.01)
    assert ending(running) == (130, "")


def without_a_reader(*arguments):
    read, written = os.pipe()
    os.close(read)
    with os.fdopen(written) as pipe:
        return subprocess.run([*TAISHIN, *arguments], stdout=pipe, stderr=pipe, timeout=PATIENCE).returncode


def test_a_reader_that_leaves_changes_neither_the_file_nor_the_status(tmp_path):
    source = ledger(tmp_path, 3, age=-1)
    source.write_text(source.read_text() + json.dumps(model_data(8), default=float))
    assert without_a_reader("batch", source, "--rules", NEW, "-o", tmp_path / "p.html") == 1
    assert "4330" in (tmp_path / "p.html").read_text(encoding="utf-8")
    assert without_a_reader("audit", ROOT / "examples" / "museum-audit.yaml", "--rules", "stone-masonry") == 1
    assert without_a_reader("score", tmp_path / "absent.yaml", "--rules", NEW) == 2


@pytest.mark.parametrize(
    "arguments", [("score", model(8), "--rules", NEW), ("show", NEW), ("--help",)], ids=lambda it: it[0]
)
def test_a_full_standard_output(arguments):
    with Path("/dev/full").open("w") as full:
        ran = subprocess.run([*TAISHIN, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert ran.returncode == 2
    assert ran.stderr.startswith("Standard output cannot be written. The disk is full.") and ran.stderr.count("\n") == 1


def test_no_standard_streams_at_all(tmp_path):
    command = [*TAISHIN, "score", model(8), "--rules", NEW, "-o", tmp_path / "out.txt"]
    assert subprocess.run(command, preexec_fn=lambda: os.closerange(0, 3)).returncode == 0
    assert "4330" in (tmp_path / "out.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv", "out.xlsx", "out.html", "out.pdf"])
def test_a_disk_with_no_room(tmp_path, name):
    """A limit on the size of files fails a write just as a full disk does, wherever the file is."""
    import resource

    source = ledger(tmp_path, 1, name="x" * 200)
    ran = subprocess.run(
        [*TAISHIN, "batch", source, "--rules", NEW, "-o", tmp_path / name],
        env=os.environ | {"TMPDIR": str(tmp_path), "HOME": str(tmp_path), "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(
            resource.RLIMIT_FSIZE, (400, 400) if name != "out.xlsx" else (3000, 3000)
        ),
    )
    assert ran.returncode == 2 and "larger than this disk allows" in ran.stderr and "Traceback" not in ran.stderr
    assert list(tmp_path.iterdir()) == [source]
