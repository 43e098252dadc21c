"""Dates as people write them: in the Western calendar or by era, by fiscal year, or as a spreadsheet exports them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from datetime import date, timedelta

from ...core.characters import narrowed, without_kanji_numerals
from ...core.text import Text, excerpt, sentences
from ...language.definitions import Field
from .bad_values import Assumed, unreadable
from .eras import ERAS

_FISCAL_START = 4
_CENTURY_PIVOT = 30
"""Excel's: it reads 29 as 2029, and 30 as 1930."""
_MONTHS = (
    *("JANUARY", "FEBRUARY", "MARCH", "APRIL", "MAY", "JUNE"),
    *("JULY", "AUGUST", "SEPTEMBER", "OCTOBER", "NOVEMBER", "DECEMBER"),
)

_ERA = f"(?P<era>{'|'.join(ERAS)})"
_YEAR = rf"{_ERA}?\.?(?P<year>[0-9]{{1,4}}|元)"
_MONTH_AND_DAY = r"(?P<month>[0-9]{1,2})(?:月|[月./-](?P<day>[0-9]{1,2})日?)?"
_RUN_TOGETHER = r"(?P<month>[0-9]{2})(?P<day>[0-9]{2})?"
_FORMS = tuple(
    re.compile(form)
    for form in (
        rf"{_ERA}(?P<year>[0-9]{{2}}){_RUN_TOGETHER}",
        rf"{_YEAR}(?:年|[年./-]{_MONTH_AND_DAY})?\.?",
        rf"{_YEAR}(?P<fiscal>年度)(?:(?P<end>末)|{_MONTH_AND_DAY})?",
        r"(?P<fiscal>FY)(?P<year>[0-9]{4})",
        rf"(?P<year>(?:18|19|20)[0-9]{{2}}){_RUN_TOGETHER}",
        r"(?:(?P<day>[0-9]{1,2})[./-]?)?(?P<name>[A-Z]{3,9})[./,-]?(?P<year>[0-9]{4}|[0-9]{2})",
        r"(?P<name>[A-Z]{3,9})\.?(?P<day>[0-9]{1,2})[,/](?P<year>[0-9]{4})",
    )
)
_TIME = re.compile(r"[T ][0-9]{1,2}:[0-9]{2}(:[0-9.]+)?$")
_WEEKDAY = re.compile(r"\([月火水木金土日](?:曜日?)?\)$")
_RESTATED = re.compile(r"([^()]+)\(([^()]+)\)([^()]*)")

_NO_ERA = Text(
    "元号がないため年が決まりません。元号を付けるか西暦4桁にしてください。",
    "The year has no era. Add it, or write four digits.",
)
_ADD_THE_MONTH = Text(
    "年数が1年ずれることがあるので、月も記入してください。", "A count of years may be one out: add the month."
)


class _BadDate(ValueError):
    def __init__(self, reason: Text | None = None) -> None:
        self.reason = reason


@dataclass(frozen=True)
class _Written:
    """As much of a date as is written."""

    year: int
    month: int | None = None
    day: int | None = None
    is_fiscal: bool = False
    doubt: Text | None = None
    """What had to be assumed about the year."""


def read_date(written: str, field: Field) -> date:
    """Raises BadValue, or Assumed where the month or the century is not written."""
    text = without_kanji_numerals(narrowed(written)).strip().upper()
    try:
        parts = _parse(text)
        day = _first_day(parts)
    except _BadDate as error:
        raise unreadable(written, field, error.reason) from None
    if field.kind == "month":
        day = day.replace(day=1)
    if doubts := [doubt for doubt in (parts.doubt, _month_doubt(parts), _six_digit_doubt(text, field)) if doubt]:
        raise Assumed(day, sentences(*doubts).fill(written=excerpt(written), year=day.year, month=day.month))
    return day


def _parse(text: str) -> _Written:
    if re.fullmatch("[1-7][0-9]{4}", text):
        # A spreadsheet's day number, from 1927 on. Four digits would be a year.
        day = date(1899, 12, 30) + timedelta(int(text))
        return _Written(day.year, day.month, day.day)
    text = re.sub(r"(?<=[0-9])\s+(?=[0-9])", "/", _TIME.sub("", text))
    text = _WEEKDAY.sub("", "".join(text.split())).replace("ー", "-").replace("・", ".").removeprefix("西暦")
    restated = _RESTATED.fullmatch(text)
    return _in_both_calendars(*restated.groups()) if restated else _in_one_form(text)


def _in_both_calendars(before: str, bracketed: str, after: str) -> _Written:
    """`昭和53(1978)年3月`, where the two must agree."""
    if before[-1].isdecimal() and after[:1].isdecimal():
        raise _BadDate
    main, other = _in_one_form(before + after), _in_one_form(bracketed)
    is_fiscal = main.is_fiscal or other.is_fiscal
    pairs = ((main.year, other.year), (main.month, other.month), (main.day, other.day))
    if any(first and second and first != second for first, second in pairs):
        raise _BadDate(Text("括弧の内と外で日付が違います。", "The date in brackets is a different one."))
    return _Written(main.year, main.month or other.month, main.day or other.day, is_fiscal, main.doubt and other.doubt)


def _in_one_form(text: str) -> _Written:
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if match is None:
        raise _BadDate
    found = {part: written for part, written in match.groupdict().items() if written}
    month = int(found["month"]) if "month" in found else None
    if "name" in found:
        month = _month_named(found["name"])
    elif "end" in found:
        return replace(_year(found), month=_FISCAL_START - 1, day=31, is_fiscal=True)
    day = int(found["day"]) if "day" in found else None
    return replace(_year(found), month=month, day=day, is_fiscal="fiscal" in found)


def _month_named(name: str) -> int:
    for number, month in enumerate(_MONTHS, 1):
        if month.startswith(name):
            return number
    raise _BadDate


def _year(found: dict[str, str]) -> _Written:
    year = 1 if found["year"] == "元" else int(found["year"])
    if "era" in found:
        return _year_of_era(found["era"], year)
    if len(found["year"]) == 4:
        if not 1600 <= year <= 2400:
            raise _BadDate
        return _Written(year)
    if "name" not in found:
        raise _BadDate(_NO_ERA)
    doubt = Text(
        "「{written}」は年が2桁のため、西暦{year}年{month}月としました。和暦のこともあるので、元号を付けるか西暦4桁にしてください。",
        '"{written}" has a year of two digits, so {year} is taken. Write four digits, or add the era.',
    )
    return _Written(year + (2000 if year < _CENTURY_PIVOT else 1900), doubt=doubt)


def _year_of_era(spelling: str, year: int) -> _Written:
    era = ERAS[spelling]
    if not 1 <= year <= era.length + era.counted_on:
        raise _BadDate(Text("その元号にこの年はありません。", "That era has no such year."))
    if year <= era.length or spelling != era.letter:
        return _Written(era.western(year))
    # One letter is easily typed for another, and H35 is 63 years from S35.
    doubt = Text(
        "「{written}」は改元後の年のため、西暦{year}年としました。元号の誤りでないか確認してください。",
        '"{written}" is past the end of its era, so {year} is taken. Check the era.',
    )
    return _Written(era.western(year), doubt=doubt)


def _first_day(parts: _Written) -> date:
    first_month = _FISCAL_START if parts.is_fiscal else 1
    month = first_month if parts.month is None else parts.month
    try:
        return date(parts.year + (month < first_month), month, 1 if parts.day is None else parts.day)
    except ValueError:
        raise _BadDate(Text("暦にない日付です。", "The calendar has no such day.")) from None


def _month_doubt(parts: _Written) -> Text | None:
    if parts.month is not None:
        return None
    taken = (
        Text(
            "「{written}」は年度のため、年度初めの{year}年4月としました。",
            '"{written}" is a fiscal year, so its first month, April {year}, is taken.',
        )
        if parts.is_fiscal
        else Text("「{written}」には月がないため1月としました。", '"{written}" has no month, so January is taken.')
    )
    return sentences(taken, _ADD_THE_MONTH)


def _six_digit_doubt(text: str, field: Field) -> Text | None:
    """Where a day is asked for, `200410` may as well be 10 April 2020."""
    if field.kind == "month" or not re.fullmatch("[0-9]{2}(?:0[1-9]|1[0-2])[0-9]{2}", text):
        return None
    return Text(
        "「{written}」は{year}年{month}月としました。年月日を2桁ずつ書いたものなら、西暦を4桁にしてください。",
        '"{written}" is taken as month {month} of {year}. If it holds a day too, write the year in four digits.',
    )
