"""Running commands, and timing things in turn so that a change in the machine's pace meets them all alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

COMMAND = Path(sys.executable).with_name("taishin")
PACK = "tairyokudo-rc-2016"

# An installed program has its bytecode already.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


class Settings(NamedTuple):
    folder: Path
    """For the files that a part writes."""
    scale: float
    other: Path | None
    """The command of another version, to measure beside this one."""

    def scaled(self, count: int) -> int:
        return max(round(count * self.scale), 1)


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(works: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Seconds, after one round that is not counted."""
    times = [[seconds(work) for work in works.values()] for _ in range(rounds + 1)]
    return dict(zip(works, map(statistics.median, zip(*times[1:], strict=True)), strict=True))


def run(*command: str | Path, **environment: str) -> None:
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=ENVIRONMENT | environment)


def watched(*command: str | Path) -> tuple[float, int]:
    """Seconds, and the peak memory of all of its processes together."""
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=ENVIRONMENT) as process:
        while True:
            try:
                _, said = process.communicate(timeout=0.05)
                break
            except subprocess.TimeoutExpired:
                peak = max(peak, _resident(process.pid))
    if process.returncode:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{said.decode()}")
    return time.perf_counter() - start, peak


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
