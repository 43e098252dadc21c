"""Tiny rule files, each of which states what must be said about it.

A file is the `pack.yaml` of a pack, less its id and version. It ends with one comment for each problem, in order:

    # expect unknown-name at line 3: Did you mean "kind"

What follows the colon is a part of the English message. Where an overlay's fault shows in the pack that it extends,
"in its base" stands for "at line 3".
"""

import re
from typing import NamedTuple

import pytest

from support import write_pack

_EXPECTATION = re.compile(r"^# expect (\S+) (?:at line (\d+)|in its base): (.+)$", re.MULTILINE)


class Expectation(NamedTuple):
    code: str
    line: int | None
    said: str


def each_file(*folders):
    """Runs a test once for each rule file under some folders, as `path`."""
    paths = [path for folder in folders for path in sorted(folder.rglob("*.yaml"))]
    assert paths, f"No rule files in {folders}"
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"{path.parent.name}/{path.stem}")


def expectations(path):
    text = path.read_text(encoding="utf-8")
    return [Expectation(code, int(line) if line else None, said) for code, line, said in _EXPECTATION.findall(text)]


def as_pack(path, parent):
    return write_pack(parent, path.read_text(encoding="utf-8"), "town")
