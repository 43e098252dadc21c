"""What a command is made of, and the options that several share."""

from __future__ import annotations

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from datetime import date
from typing import Any, NamedTuple

from ..core.text import Lang, Text, printable

COMPUTED, FOUND_SOMETHING, UNUSABLE = 0, 1, 2


class Option(NamedTuple):
    flags: tuple[str, ...]
    help: Text
    settings: dict[str, Any]

    def add_to(self, parser: ArgumentParser, lang: Lang) -> None:
        parser.add_argument(*self.flags, help=self.help.say(lang).replace("%", "%%"), **self.settings)


def option(*flags: str, ja: str, en: str, **settings: Any) -> Option:
    return Option(flags, Text(ja, en), settings)


class Command(NamedTuple):
    name: str
    help: Text
    options: tuple[Option, ...]
    run: Callable[[Namespace], int]


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f'"{text}" → YYYY-MM-DD (2024-04-01)') from None


def whole_number(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f'"{text}" → 0, 1, 2, …')
    return int(text)


FILE = option("file", metavar="FILE", ja="建物のファイル", en="the building file")
RULES = option(
    "--rules",
    action="append",
    required=True,
    metavar="PACK",
    ja="同梱パックの id（以前の版は id@版）かフォルダ。繰り返すと重ねて適用する",
    en="a bundled pack's id or id@version, or a folder; repeat to stack overlays",
)
PACK = option(
    "pack",
    metavar="PACK",
    ja="同梱パックの id（以前の版は id@版）かフォルダ",
    en="a bundled pack's id or id@version, or a folder",
)
OVERLAYS = option(
    "--rules", action="append", default=[], metavar="PACK", ja="さらに重ねるパック", en="a further pack to stack on it"
)
AS_OF = option(
    "--as-of",
    type=_day,
    metavar="DATE",
    ja="この日に有効な規則を使う（既定: 調査日、なければ今日）",
    en="use the rules in force on this day (default: the survey date, else today)",
)


def emit(args: Namespace, text: Callable[[], str], data: Callable[[], Any]) -> None:
    """Print a result in the format asked for."""
    print(json.dumps(data(), ensure_ascii=False, indent=2) if args.format == "json" else printable(text()))
