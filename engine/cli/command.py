"""What a command is made of, and the options that several share."""

from __future__ import annotations

import json
import os
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ..core.output import check_writable, refuse_overwriting, unknown_format, write_file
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
    prints_result: bool = True
    """If so, and it has no `-o` of its own, it gets one that writes that result to a file."""


class Group(NamedTuple):
    """Commands that share their first word."""

    name: str
    help: Text
    commands: tuple[Command, ...]


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f'"{text}" → YYYY-MM-DD (2024-04-01)') from None


def whole_number(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f'"{text}" → 0, 1, 2, …')
    return int(text)


FILE = option("file", metavar="FILE", ja="建物のファイルか報告書", en="the building file, or a report")
RULES = option(
    "--rules",
    action="append",
    required=True,
    metavar="PACK",
    ja="同梱パックの id（以前の版は id@版）かフォルダ。繰り返すと重ねて適用する",
    en="a bundled pack's id or id@version, or a folder; repeat to stack overlays",
)
OWN_RULES = option(
    "--rules",
    action="append",
    metavar="PACK",
    ja=f"{RULES.help.ja}。報告書を読むときは省ける",
    en=f"{RULES.help.en}; a report brings its own",
)
MAPPING = option(
    "--mapping",
    metavar="FILE",
    ja="独自の見出しやシート名の対応表（YAML）",
    en="a mapping of your own headings and sheet titles (YAML)",
)
ID = option(
    "--id",
    metavar="ID",
    ja="台帳や登録簿から、この ID の建物を選ぶ",
    en="pick this building from a ledger or a register",
)
AUTHOR = option(
    "--author",
    metavar="NAME",
    ja="登録簿に記録する担当者名（既定: ログイン名）",
    en="who the register records it under (default: your login name)",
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
PRINTED = (".txt", ".json")
OUTPUT = option(
    "-o",
    "--output",
    dest="printed_to",
    metavar="OUT",
    ja="画面の代わりに書くファイル（.txt、.json）",
    en="write the result to this file instead: .txt or .json",
)


class BySuffix(Action):
    """For a command's own `-o`: a .txt or .json takes what would be printed, and any other file is `output`."""

    def __call__(self, parser: ArgumentParser, args: Namespace, name: Any, flag: str | None = None) -> None:
        args.output, args.printed_to = (None, name) if Path(name).suffix.lower() in PRINTED else (name, None)


def check_printed_to(args: Namespace) -> None:
    """Before the work is done. The suffix sets the format."""
    if args.printed_to is None:
        return
    path = Path(args.printed_to)
    if path.suffix.lower() not in PRINTED:
        raise unknown_format(path, PRINTED)
    given = (value for name, value in vars(args).items() if name != "printed_to")
    words = (word for value in given for word in (value if isinstance(value, list) else [value]))
    refuse_overwriting(path, (Path(word) for word in words if isinstance(word, str)))
    check_writable(path)
    if path.suffix.lower() == ".json":
        args.format = "json"


def emit(args: Namespace, text: Callable[[], str], data: Callable[[], Any]) -> None:
    """Print a result in the format asked for, or write it to the file asked for."""
    result = json.dumps(data(), ensure_ascii=False, indent=2) if args.format == "json" else printable(text())
    if args.printed_to is None:
        print(result)
        return
    # Without a byte-order mark, Windows PowerShell and Excel read text as CP932. JSON must not have one.
    mark = "" if args.format == "json" else "\ufeff"
    write_file(Path(args.printed_to), f"{mark}{result}\n".replace("\n", os.linesep))
    print(printable(args.printed_to))
