import os
import tempfile
from typing import NamedTuple

import pytest
from hypothesis import settings

from corrections import release_and_correct
from taishin.cli import main
from taishin.language.reading.releases import releases

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

os.environ["LC_ALL"] = "C.UTF-8"
# An empty cache, so that every rule file is checked against its schema in every run.
_cache = tempfile.TemporaryDirectory()
os.environ["XDG_CACHE_HOME"] = _cache.name
# No test may open the register of whoever runs it.
os.environ["TAISHIN_REGISTER"] = os.path.join(_cache.name, "default.taishin")  # noqa: PTH118


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return run


@pytest.fixture
def corrected(tmp_path, monkeypatch):
    """The only bundled pack is a made-up `span`, whose 1.0 is released and whose 1.1 corrects it."""
    folder = tmp_path / "bundled"
    monkeypatch.setattr("taishin.language.reading.releases.files", lambda package: folder)
    release_and_correct(folder)
    releases.cache_clear()
    yield
    releases.cache_clear()
