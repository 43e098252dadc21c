"""Taking the last digits' error out of a figure that came through a root or a logarithm.

Such a figure keeps 40 digits, so √2 × √2 falls just short of 2. That matters only at a limit, or in rounding.
"""

from __future__ import annotations

from .numbers import Fraction, magnitude, round_to

_TRUSTED_DIGITS = 30
_SIMPLE = 10**9
"""The largest denominator of a fraction that a figure is taken to be, if it agrees with it in every trusted digit."""


def settled(value: Fraction) -> Fraction:
    if value.denominator < 10 ** (_TRUSTED_DIGITS - 10):
        return value
    places = _TRUSTED_DIGITS - max(magnitude(value), 0)
    simple = value.limit_denominator(_SIMPLE)
    return simple if abs(value - simple) < Fraction(10) ** -places else round_to(value, max(places, 0))
