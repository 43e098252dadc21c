"""A report as PDF, set by Typst. Its text goes in as data, so none of it is ever read as markup."""

from __future__ import annotations

import json
import re
import tempfile
from dataclasses import fields, is_dataclass
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...core.problems import InputError, Problem
from ...core.text import Text
from .as_html import template_text
from .blocks import Bars, Curves, Picture, Report
from .svg import chart_svg

_FONT_PACKAGES = ("noto_cjk_sans_jp_regular", "noto_cjk_sans_jp_bold")


def _font_folder(package: str) -> Path | None:
    """The package is only looked for: none of its code is run."""
    found = find_spec(package)
    folders = map(Path, found.submodule_search_locations or ()) if found else ()
    return next((folder for folder in folders if any(folder.glob("*.otf"))), None)


def pdf_tools() -> tuple[Any, list[str]]:
    try:
        folders = [_font_folder(package) for package in _FONT_PACKAGES]
        if all(folders):
            return import_module("typst"), [str(folder) for folder in folders]
    except ImportError:
        pass
    message = Text(
        "PDF に必要な Typst か日本語フォントがありません。"
        'taishin のフォルダで pip install ".[pdf]" を実行してください。',
        'PDF needs Typst and a Japanese font, and one is missing. In the taishin folder, run: pip install ".[pdf]"',
    )
    raise InputError(Problem("missing-extra", message))


def report_pdf(report: Report) -> bytes:
    typst, fonts = pdf_tools()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "report.json").write_text(json.dumps(_plain(report, folder)), encoding="utf-8")
        (folder / "report.typ").write_text(template_text("report.typ"), encoding="utf-8")
        try:
            # PDF/A suits an archive, and refuses a character that has no glyph where plain PDF would print a box.
            pdf: bytes = typst.compile(
                str(folder / "report.typ"),
                font_paths=fonts,
                ignore_system_fonts=True,
                pdf_standards="a-2b",
                pdf_tags=False,
            )
        except typst.TypstError as error:
            raise _refusal(str(error)) from None
    return pdf


def _refusal(reason: str) -> InputError:
    if quoted := re.search('the text `?"(.*?)"`? could not be displayed', reason):
        message = Text(
            f"「{quoted[1]}」は PDF のフォントにない文字です。別の文字に置き換えるか、HTML で出力してください。",
            f'The PDF font has no "{quoted[1]}". Replace that character, or write HTML instead.',
        )
        return InputError(Problem("missing-glyph", message))
    message = Text(
        f"PDF を作れません（{reason}）。図面のファイルを確認してください。",
        f"The PDF cannot be made ({reason}). Check any drawings.",
    )
    return InputError(Problem("pdf", message))


def _plain(part: Any, folder: Path) -> Any:
    """The model as JSON data. Pictures and charts are written beside it."""
    if isinstance(part, Picture | Bars | Curves):
        name = f"{len(list(folder.iterdir()))}.{part.format if isinstance(part, Picture) else 'svg'}"
        (folder / name).write_bytes(part.data if isinstance(part, Picture) else chart_svg(part).encode())
        return {"kind": part.kind, "file": name, "title": part.caption if isinstance(part, Picture) else part.title}
    if is_dataclass(part):
        return {
            "kind": getattr(part, "kind", ""),
            **{it.name: _plain(getattr(part, it.name), folder) for it in fields(part)},
        }
    if hasattr(part, "_asdict"):
        return {name: _plain(value, folder) for name, value in part._asdict().items()}
    return [_plain(item, folder) for item in part] if isinstance(part, list | tuple) else part
