"""A command that must refuse its input without running away."""

import subprocess
import sys

import pytest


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
