"""The `new` command: files to start from."""

from __future__ import annotations

import re
from argparse import Namespace
from pathlib import Path

from .. import api
from ..core.output import check_writable, refuse_existing, unknown_format, write_file
from ..core.problems import InputError, Place, Problem
from ..core.text import Lang, Text
from .command import COMPUTED, RULES, Command, emit, option


def _overlay(rules: api.Rules, folder: Path, lang: Lang) -> dict[Path, str | bytes]:
    pack_id = re.sub(r"[^A-Za-z0-9._-]+", "-", folder.resolve().name).strip("-._")[:80] or "local-rules"
    if pack_id in (pack.id for pack in rules.packs):
        message = Text(
            "元のパックと同じ名前です。別の名前にしてください。", "This is the name of a base pack. Choose another."
        )
        raise InputError(Problem("duplicate-name", message, Place(str(folder))))
    return {folder / name: text for name, text in rules.overlay_starter(pack_id, lang).items()}


def _new(args: Namespace) -> int:
    rules = api.load(*args.rules)
    output = Path(args.output) if args.output else None
    if args.kind == "overlay":
        folder = output or Path("local-rules")
        files = _overlay(rules, folder, args.lang)
    elif output and output.suffix.lower() == ".xlsx":
        files = {output: rules.starter("xlsx", rules.example(), args.lang)}
    elif output and output.suffix.lower() not in (".yaml", ".yml"):
        raise unknown_format(output, (".yaml", ".xlsx"))
    else:
        example = rules.example() if args.example else None
        if args.example and example is None:
            message = Text(
                "このパックには記入例がありません。--example を外してください。",
                "This pack has no example. Leave out --example.",
            )
            raise InputError(Problem("no-example", message))
        text = rules.starter("yaml", example, args.lang).decode()
        if output is None:
            emit(args, text.rstrip, lambda: {"text": text})
            return COMPUTED
        files = {output: text}
    for path in files:
        refuse_existing(path)
    for path in files:
        path.parent.mkdir(parents=True, exist_ok=True)
        check_writable(path)
    for path, content in files.items():
        write_file(path, content)
    names = [str(path) for path in files]
    emit(args, lambda: "\n".join(names), lambda: {"files": names})
    return COMPUTED


COMMANDS = (
    Command(
        "new",
        Text("建物ファイルか、独自規則のひな形を作る", "write a building file, or an overlay, to start from"),
        (
            option(
                "kind",
                nargs="?",
                choices=("building", "overlay"),
                default="building",
                ja="作るもの",
                en="what to write",
            ),
            RULES,
            option("--example", action="store_true", ja="記入例を入れる", en="fill it in with the pack's example"),
            option(
                "-o",
                "--output",
                metavar="OUT",
                ja="書き出すファイル（.yaml、.xlsx）かフォルダ",
                en="the file (.yaml or .xlsx) or folder to write",
            ),
        ),
        _new,
    ),
)
