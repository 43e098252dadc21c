"""The Python API."""

from fractions import Fraction

import pytest

import taishin
from support import NEW, model


def test_the_python_api():
    result = taishin.load(NEW).evaluate(taishin.read(model(8)))
    assert (result["score"], result["location"], result["q"]) == (4330, Fraction(94, 100), {(1,): 1})
    assert list(result) == ["structural", "soundness", "location", "score", "threshold", "dangerous"]
    assert "settlement_measured" not in [finding.rule for finding in result.findings]
    assert "manual 3.2.2 式(1)" in str(result.explain("q"))
    with pytest.raises(KeyError):
        result["nothing"]
