"""The figures in docs/speed.md. Run it on an idle Linux machine: `python benchmarks/run.py`."""

import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any

import zen
import zen_rules
from stock import schools, write_ledger

import taishin

PACK = "tairyokudo-rc-2016"
COMMAND = str(Path(sys.executable).with_name("taishin"))


def against_zen(count: int = 5000, rounds: int = 7) -> None:
    """One core, from a dict in memory to the score. The engines take turns, and the median round counts."""
    stock = list(schools(count))
    rules = taishin.load(PACK)
    engines: dict[str, Callable[[dict[str, Any]], Any]] = {"taishin": lambda school: rules.evaluate(school)["score"]}
    for form in (zen_rules.with_decision_tables, zen_rules.in_one_node):
        evaluate = zen.ZenEngine().create_decision(json.dumps(form())).evaluate
        engines[f"zen-engine {form.__name__}"] = lambda school, evaluate=evaluate: evaluate(school)["result"]["score"]
    times: dict[str, list[float]] = {name: [] for name in engines}
    scores = {}
    for _ in range(rounds):
        for name, score in engines.items():
            start = time.perf_counter()
            scores[name] = [score(school) for school in stock]
            times[name].append((time.perf_counter() - start) / count * 1e6)
    for name in engines:
        each, ours = statistics.median(times[name]), statistics.median(times["taishin"])
        differ = sum(theirs != own for theirs, own in zip(scores[name], scores["taishin"], strict=True))
        print(f"{name}: {each:.0f} µs a building, {each / ours:.1f} × taishin's, {differ} of {count} totals differ")


def _resident(pid: int) -> int:
    """Bytes in memory for a process and all beneath it."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        children = [
            int(child)
            for task in Path(f"/proc/{pid}/task").iterdir()
            for child in (task / "children").read_text().split()
        ]
    except OSError:
        return 0
    return pages * os.sysconf("SC_PAGE_SIZE") + sum(map(_resident, children))


def timed(*command: str | Path) -> tuple[float, int]:
    """Seconds, and the peak memory of all of its processes together."""
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _resident(process.pid))
            time.sleep(0.02)
    assert process.returncode == 0, command
    return time.perf_counter() - start, peak


def scaling(folder: Path) -> None:
    for suffix in (".csv", ".jsonl", ".xlsx"):
        runs = [
            timed(
                COMMAND,
                "batch",
                write_ledger(folder / f"in{suffix}", count),
                "--rules",
                PACK,
                "-o",
                folder / f"out{suffix}",
            )
            for count in (10_000, 100_000)
        ]
        (small, _), (large, peak) = runs
        print(
            f"{suffix}: "
            f"10,000 in {small:.1f} s, 100,000 in {large:.1f} s, {large / small:.1f} ×, peak {peak / 1e6:.0f} MB"
        )


def cold_start(rounds: int = 21) -> None:
    building = Path(__file__).parent.parent / "examples" / "model-08.yaml"
    commands = [[sys.executable, "-c", "pass"], [COMMAND, "score", str(building), "--rules", PACK]]

    def once(command: list[str], **environment: str) -> float:
        start = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=os.environ | environment)
        return (time.perf_counter() - start) * 1000

    bare, score = map(
        statistics.median, zip(*([once(command) for command in commands] for _ in range(rounds)), strict=True)
    )
    with tempfile.TemporaryDirectory() as empty:
        first = once(commands[1], XDG_CACHE_HOME=empty)
    print(
        f"python -c pass: {bare:.0f} ms, taishin score: {score:.0f} ms, {score / bare:.1f} ×; first run: {first:.0f} ms"
    )


if __name__ == "__main__":
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, zen-engine "
        f"{version('zen-engine')}"
    )
    against_zen()
    cold_start()
    with tempfile.TemporaryDirectory() as scratch:
        scaling(Path(scratch))
