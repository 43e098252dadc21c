"""Units of measure, so that a value may be written in a unit other than its field's."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from .characters import narrowed
from .numbers import Fraction

_G = Fraction(980665, 100000)
_LENGTHS_IN_WORDS = {
    "ミリ": 1,
    "ミリメートル": 1,
    "センチ": 10,
    "センチメートル": 10,
    "メートル": 1000,
    "キロメートル": 10**6,
}
_KINDS: tuple[dict[str, Fraction | int], ...] = (
    {"mm": 1, "cm": 10, "m": 1000, "km": 10**6, **_LENGTHS_IN_WORDS},
    {"mm2": 1, "cm2": 100, "m2": 10**6, "平米": 10**6},
    {"mm3": 1, "cm3": 1000, "m3": 10**9},
    {"N": 1, "kN": 1000, "MN": 10**6, "kgf": _G, "tf": 1000 * _G},
    {"Nmm": 1, "Nm": 1000, "kNm": 10**6, "tfm": 10**6 * _G},
    {
        "N/m2": 1,
        "Pa": 1,
        "kN/m2": 1000,
        "kPa": 1000,
        "N/cm2": 10**4,
        "N/mm2": 10**6,
        "MPa": 10**6,
        "kN/mm2": 10**9,
        "kgf/cm2": 10**4 * _G,
        "kg/cm2": 10**4 * _G,
        "kgf/m2": _G,
        "tf/m2": 1000 * _G,
    },
    {"N/m3": 1, "kN/m3": 1000, "tf/m3": 1000 * _G},
    {"years": 1, "year": 1, "年": 1},
    {"°": 1, "deg": 1, "度": 1},
    {"s": 1, "sec": 1, "秒": 1},
    {"%": 1, "percent": 1},
)
_NAMES = {
    "mm": ("ミリメートル", "millimetres"),
    "cm": ("センチメートル", "centimetres"),
    "m": ("メートル", "metres"),
    "years": ("年", "years"),
}
_LIKELY_MISTAKES = {
    "cm": ("mm", "m"),
    "mm": ("m", "cm"),
    "m": ("mm", "cm"),
    "km": ("m",),
    "N/mm2": ("kgf/cm2", "kN/m2"),
    "m2": ("mm2", "cm2"),
    "cm2": ("mm2", "m2"),
    "mm2": ("cm2", "m2"),
    "kN": ("tf", "N"),
    "N": ("kN",),
    "kNm": ("tfm", "Nm"),
    "kN/m2": ("tf/m2", "kgf/m2", "N/m2"),
    "N/m2": ("kN/m2", "kgf/m2"),
    "kN/m3": ("tf/m3", "N/m3"),
}


_COUNTERS = frozenset(("個", "本", "枚", "回", "件", "箇所", "個所", "か所", "カ所", "ヶ所", "ケ所"))
_POWER = re.compile(r"(?<=[A-Za-z㎜-㎞])[²³⁴]|[㎟-㎦㎨]")


def without_powers(text: str) -> str:
    """`m2` for `m²` and `㎡`. A raised digit is a power only after a letter."""
    return _POWER.sub(lambda power: unicodedata.normalize("NFKC", power[0]), narrowed(text))


def is_counter(text: str) -> bool:
    """A word that follows a count of things in Japanese, and changes nothing."""
    return text in _COUNTERS


def _spelling(unit: str) -> str:
    return "".join(char for char in narrowed(without_powers(unit)) if char not in " ^·・*.")


def factor(written: str, wanted: str) -> Fraction | None:
    """What to multiply by to turn one unit into another, if they measure the same thing."""
    written, wanted = _spelling(written), _spelling(wanted)
    if written == wanted:
        return Fraction(1)
    for kind in _KINDS:
        if wanted in kind:
            # Case is forgiven, except that m (milli) and M (mega) are never mistaken for each other.
            same = [unit for unit in kind if unit.lower() == written.lower()]
            if same and (same[0] not in ("MN", "MPa") or written[0] == "M"):
                return Fraction(kind[same[0]]) / kind[wanted]
    return None


class Measure(NamedTuple):
    """A unit as a multiple of a product of base units."""

    powers: frozenset[tuple[str, int]]
    scale: Fraction

    def times(self, other: Measure, power: int = 1) -> Measure:
        powers = Counter(dict(self.powers))
        powers.update({base: power * own for base, own in other.powers})
        return Measure(frozenset(it for it in powers.items() if it[1]), self.scale * other.scale**power)


_FORCE_AND_LENGTH = re.compile(r"(kgf|tf|[kM]?N)?(?:(/)?([mck]?m)([234])?)?")


def measure(unit: str) -> Measure:
    """A unit that is not known is a base of its own."""
    spelt = _spelling(unit)
    same = next((name for kind in _KINDS for name in kind if factor(spelt, name) == 1), spelt)
    parts = _FORCE_AND_LENGTH.fullmatch(same)
    found = Measure(frozenset() if parts else frozenset([(same, 1)]), Fraction(1))
    force, per, length, power = parts.groups() if parts else (None,) * 4
    for name, base, exponent in ((force, "N", 1), (length, "mm", int(power or 1) * (-1 if per else 1))):
        if name:
            found = found.times(Measure(frozenset([(base, 1)]), factor(name, base) or Fraction(1)), exponent)
    return found


def is_unit(text: str) -> bool:
    return any(factor(text, next(iter(kind))) for kind in _KINDS)


def likely_mistakes(unit: str) -> tuple[str, ...]:
    """The units that a figure for this one is often written in by mistake."""
    return _LIKELY_MISTAKES.get(_spelling(unit), ())


def unit_name(unit: str) -> tuple[str, str]:
    """In Japanese and in English."""
    return _NAMES.get(unit, (unit, unit))
