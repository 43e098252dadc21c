"""Writing a file so that a failure never leaves half of one."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .problems import InputError, Place, Problem
from .text import Text, join


def refuse_existing(path: Path) -> None:
    if os.path.lexists(path):
        message = Text(
            "既にあります。上書きはしないので、別の名前にしてください。",
            "This already exists, and is left as it is. Choose another name.",
        )
        raise InputError(Problem("exists", message, Place(str(path))))


def refuse_overwriting(path: Path, inputs: Iterable[Path]) -> None:
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        message = Text(
            "入力のファイルです。出力には別の名前を付けてください。",
            "This is an input file. Give the output another name.",
        )
        raise InputError(Problem("overwrites-input", message, Place(str(path))))


def unknown_format(path: Path, suffixes: Iterable[str]) -> InputError:
    message = Text(
        "この形式には書き出せません。拡張子を {suffixes} のどれかにしてください。",
        "This format cannot be written. End the name in one of: {suffixes}.",
    )
    return InputError(Problem("unknown-format", message.fill(suffixes=join(suffixes)), Place(str(path))))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary file beside `path`, which takes its place only once it is whole."""
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        temporary.touch()
        yield temporary
        temporary.replace(path)
    except OSError as error:
        message = Text(
            f"書き込めません（{error.strerror}）。フォルダがあるか、ほかのプログラムで開いていないか確認してください。",
            f"This cannot be written ({error.strerror}). "
            "Check that its folder exists and no other program has it open.",
        )
        raise InputError(Problem("unwritable", message, Place(str(path)))) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def write_file(path: Path, content: str | bytes, make_folders: bool = False) -> None:
    if make_folders:
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as temporary:
        temporary.write_bytes(content.encode() if isinstance(content, str) else content)
