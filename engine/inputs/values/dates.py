"""Dates as people write them, in the Western calendar or by era."""

from __future__ import annotations

import re
from datetime import date, timedelta
from typing import Literal, NamedTuple

from ...core.text import Text

# The first year of each era, and its length in years. The last year of one is the first of the next.
_ERAS = {
    ("明治", "明", "M"): (1868, 45),
    ("大正", "大", "T"): (1912, 15),
    ("昭和", "昭", "S"): (1926, 64),
    ("平成", "平", "H"): (1989, 31),
    ("令和", "令", "R"): (2019, 99),
}
_BY_NAME = {name: era for names, era in _ERAS.items() for name in names}
_WRITTEN = re.compile(
    rf"(?P<era>{'|'.join(_BY_NAME)})?\.?(?P<year>[0-9]{{1,4}}|元)"
    r"(?:年|(?:[年./-])(?P<month>[0-9]{1,2})(?:月|[月./-](?P<day>[0-9]{1,2})日?)?)?"
)
_TIME = re.compile(r"[T ][0-9]{1,2}:[0-9]{2}(:[0-9.]+)?$")


class WrittenDate(NamedTuple):
    day: date
    """The first day of the month or the year, where no more is written."""
    precision: Literal["year", "month", "day"]


class BadDate(ValueError):
    def __init__(self, reason: Text | None = None) -> None:
        self.reason = reason


_ERA_STARTS = {
    "令和": date(2019, 5, 1),
    "平成": date(1989, 1, 8),
    "昭和": date(1926, 12, 25),
    "大正": date(1912, 7, 30),
    "明治": date(1868, 10, 23),
}


def era_text(day: date, with_day: bool) -> str:
    """`昭和45年3月`, as a Japanese form has it. A month belongs to the era in which it ends."""
    moment = day if with_day else day.replace(day=28)
    era = next((name for name, start in _ERA_STARTS.items() if start <= moment), "")
    year = day.year - _ERA_STARTS[era].year + 1 if era else day.year
    return f"{era}{'元' if year == 1 else year}年{day.month}月" + (f"{day.day}日" if with_day else "")


def parse_date(text: str) -> WrittenDate:
    """`1970-03`, `1970/3/15`, `昭和45年3月`, `S45. 3` or `平成元年`, with its width already normalised."""
    if re.fullmatch("[1-7][0-9]{4}", text):
        # A spreadsheet's day number, from 1927 on. Four digits would be a year.
        return WrittenDate(date(1899, 12, 30) + timedelta(int(text)), "day")
    match = _WRITTEN.fullmatch("".join(_TIME.sub("", text).split()).upper())
    if match is None:
        raise BadDate
    year = 1 if match["year"] == "元" else int(match["year"])
    if match["era"]:
        first, length = _BY_NAME[match["era"]]
        if not 1 <= year <= length:
            raise BadDate(Text("その元号にこの年はありません。", "That era has no such year."))
        year += first - 1
    elif len(match["year"]) < 4:
        raise BadDate(
            Text(
                "元号がないため年が決まりません。元号を付けるか西暦4桁にしてください。",
                "The year has no era. Add it, or write four digits.",
            )
        )
    elif not 1600 <= year <= 2400:
        raise BadDate
    try:
        day = date(year, int(match["month"] or 1), int(match["day"] or 1))
    except ValueError:
        raise BadDate(Text("暦にない日付です。", "The calendar has no such day.")) from None
    return WrittenDate(day, "day" if match["day"] else "month" if match["month"] else "year")
