"""The Japanese eras."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple


class Era(NamedTuple):
    name: str
    letter: str
    start: date
    length: int
    """In years. The last year of one era is the first of the next."""
    counted_on: int = 0
    """The years past its end that papers drawn up before the change went on to name."""

    def western(self, year: int) -> int:
        return self.start.year + year - 1


_LATEST_FIRST = (
    Era("令和", "R", date(2019, 5, 1), 99),
    Era("平成", "H", date(1989, 1, 8), 31, counted_on=14),
    Era("昭和", "S", date(1926, 12, 25), 64),
    Era("大正", "T", date(1912, 7, 30), 15),
    Era("明治", "M", date(1868, 10, 23), 45),
)
ERAS = {spelling: era for era in _LATEST_FIRST for spelling in (era.name, era.name[0], era.letter)}


def era_text(day: date, with_day: bool) -> str:
    """`昭和45年3月`, as a Japanese form has it. A month belongs to the era in which it ends."""
    moment = day if with_day else day.replace(day=28)
    era = next((era for era in _LATEST_FIRST if era.start <= moment), None)
    year = day.year - era.start.year + 1 if era else day.year
    return f"{era.name if era else ''}{'元' if year == 1 else year}年{day.month}月" + (
        f"{day.day}日" if with_day else ""
    )
