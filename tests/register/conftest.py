import pytest

import taishin
from registers import BEAM
from support import write_pack


@pytest.fixture
def city(tmp_path):
    return taishin.Register(tmp_path / "city.taishin", create=True)


@pytest.fixture
def beam(tmp_path):
    return taishin.load(write_pack(tmp_path, BEAM, "beam"))
