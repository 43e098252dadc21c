from decimal import (
    ROUND_CEILING,
    ROUND_DOWN,
    ROUND_FLOOR,
    ROUND_HALF_EVEN,
    ROUND_HALF_UP,
    ROUND_UP,
    Decimal,
    localcontext,
)
from fractions import Fraction as Exact

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.core.numbers import Fraction, exact_text, fixed, parse_number, round_to, significant
from taishin.evaluate.functions import FUNCTIONS, Undefined, power, sqrt

MODES = {
    "half_up": ROUND_HALF_UP,
    "half_even": ROUND_HALF_EVEN,
    "up": ROUND_UP,
    "down": ROUND_DOWN,
    "ceiling": ROUND_CEILING,
    "floor": ROUND_FLOOR,
}


@given(st.decimals(-1000, 1000, places=3), st.integers(-2, 3), st.sampled_from(sorted(MODES)))
def test_rounding_agrees_with_the_decimal_module(value, places, mode):
    expected = value.quantize(Decimal(10) ** -places if places > 0 else Decimal(f"1e{-places}"), MODES[mode])
    assert round_to(parse_number(str(value)), places, mode) == Exact(expected)


def test_a_tie_survives_a_division():
    assert round_to(parse_number("0.31") / 3 * parse_number("7.5"), 2) == Exact(78, 100)


@given(st.fractions(-(10**6), 10**6, max_denominator=10**6))
def test_exact_text_reads_back(value):
    assert parse_number(exact_text(Fraction(value))) == value


@pytest.mark.parametrize("text", ["nan", "inf", "1/0", "0x10", "1_000", "", "1e999", "9" * 41, "１"])
def test_what_is_not_a_number(text):
    with pytest.raises(ValueError):
        parse_number(text)


def test_reading_one_digit_leaves_the_interpreter_intact():
    assert parse_number("7") == 7
    assert list(b"\0") == [0]


def test_writing():
    assert fixed(Fraction(-1, 200), 2) == "-0.01"
    assert fixed(Fraction(-1, 300), 2) == "0.00"
    assert significant(Fraction(1, 3000)) == "0.000333333"
    assert significant(Fraction(123456789, 10)) == "12345679"


def test_exact_roots_stay_exact():
    assert sqrt(Fraction(9, 49)) == Exact(3, 7)
    assert power(Fraction(8, 27), Fraction(2, 3)) == Exact(4, 9)
    assert FUNCTIONS["cos"](Fraction(60)) == Exact(1, 2)
    assert FUNCTIONS["cos"](Fraction(90)) == 0
    assert FUNCTIONS["atan"](Fraction(1)) == 45


@pytest.mark.parametrize("value", ["2", "0.000000003", "1e30", "18"])
def test_other_roots_keep_thirty_digits(value):
    with localcontext(prec=60):
        root, tenth = Exact(Decimal(value).sqrt()), Exact(Decimal(value) ** Decimal("0.3"))
    assert abs(sqrt(parse_number(value)) / root - 1) < Exact(1, 10**30)
    assert abs(power(parse_number(value), Fraction(3, 10)) / tenth - 1) < Exact(1, 10**30)


@pytest.mark.parametrize(("function", "argument"), [("sqrt", -1), ("ln", 0), ("tan", 90), ("exp", 10**6)])
def test_outside_a_domain(function, argument):
    with pytest.raises(Undefined):
        FUNCTIONS[function](Fraction(argument))
