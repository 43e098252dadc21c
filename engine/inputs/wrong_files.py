"""Naming a file that is not data for what it is."""

from __future__ import annotations

import io
import re
from collections.abc import Collection

from ..core.problems import InputError, Place, Problem
from ..core.text import Text, sentences

COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
"""How an xls file starts, and any Office file that has a password."""
_ZIP = b"PK\x03\x04"

_GIVE_DATA = Text(
    "調査の値を記入したファイル（YAML、CSV、xlsx）を指定してください。",
    "Name the file that holds the survey's values: YAML, CSV or xlsx.",
)
_WORD = Text("これは Word の文書です。", "This is a Word document.")
_SLIDES = Text("これはプレゼンテーションです。", "This is a presentation.")
_REPORT = Text("これは taishin が出力した報告書です。", "This is a report that taishin wrote.")
_RESULTS = Text("これは taishin が出力した結果です。", "These are results that taishin wrote.")
_BY_START = (
    (re.compile(rb"%PDF-"), Text("これは PDF です。", "This is a PDF.")),
    (re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*"), Text("これは画像です。", "This is a picture.")),
    (re.compile(rb"\{\\rtf"), _WORD),
    (
        re.compile(rb"(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|table)", re.IGNORECASE),
        Text("これは HTML のページです（報告書など）。", "This is an HTML page, such as a report."),
    ),
    (re.compile(rb"(?:\xef\xbb\xbf)?\s*<\?xml"), Text("これは XML のファイルです。", "This is an XML file.")),
)
_BY_PART = {"word/document.xml": _WORD, "ppt/presentation.xml": _SLIDES}
_BY_MEDIA_TYPE = {b"opendocument.text": _WORD, b"opendocument.presentation": _SLIDES}
_RESULT_COLUMNS = {"row", "errors", "warnings", "notes", "as_of", "rules"}


def _wrong(file: str, *said: Text, code: str = "wrong-file") -> InputError:
    return InputError(Problem(code, sentences(*said), Place(file)))


def _refuse_by_start(start: bytes, file: str, code: str) -> None:
    for pattern, kind in _BY_START:
        if pattern.match(start):
            raise _wrong(file, kind, _GIVE_DATA, code=code)


def refuse_as_text(start: bytes, file: str) -> None:
    """Raises InputError for a file that starts as no YAML, JSON or CSV does."""
    _refuse_by_start(start, file, "wrong-file")
    if start.startswith(_ZIP) and b"word/" in start:
        raise _wrong(file, _WORD, _GIVE_DATA)
    if start.startswith((_ZIP, COMPOUND_FILE)):
        message = Text(
            "これはテキストではなく、Office の文書か圧縮ファイルです。"
            "Excel のブックなら、拡張子を .xlsx にしてください。",
            "This is not text, but an Office document or an archive. If it is an Excel workbook, name it .xlsx.",
        )
        raise _wrong(file, message)


def refuse_as_workbook(data: bytes, file: str) -> None:
    """Raises InputError for a file that can be told to be something else."""
    _refuse_by_start(data[:4096], file, "not-a-workbook")
    if said := _instead_of_a_workbook(data):
        raise _wrong(file, *said, code="not-a-workbook")


def _instead_of_a_workbook(data: bytes) -> tuple[Text, ...]:
    if not data:
        return Text("ファイルが空です。", "The file is empty."), _GIVE_DATA
    if data.startswith(COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            locked = Text("パスワードが付いています。", "This file has a password.")
            return locked, Text("外して保存し直してください。", "Save a copy without one.")
        is_word = "WordDocument".encode("utf-16-le") in data and "Workbook".encode("utf-16-le") not in data
        return (_WORD, _GIVE_DATA) if is_word else ()
    if not data.startswith(b"PK") and (b"\0" not in data[:4096] or data.startswith(b"\xff\xfe")):
        text = Text("これはブックではなく、テキストのファイルです。", "This is a text file, not a workbook.")
        return text, Text("CSV なら、拡張子を .csv にしてください。", "If it is CSV, name it .csv.")
    import zipfile

    try:
        parts = zipfile.ZipFile(io.BytesIO(data)).namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return ()
    if "xl/workbook.bin" in parts:
        binary = Text("これは Excel のバイナリブック（xlsb）です。", "This is a binary workbook (xlsb).")
        return binary, Text("xlsx として保存し直してください。", "Save it as xlsx.")
    kinds = [kind for part, kind in _BY_PART.items() if part in parts]
    kinds += [kind for media_type, kind in _BY_MEDIA_TYPE.items() if media_type in data[:120]]
    if not kinds and not any(part.startswith(("xl/", "content.xml")) for part in parts):
        kinds = [Text("これは ZIP の圧縮ファイルです。", "This is a ZIP archive.")]
    return (kinds[0], _GIVE_DATA) if kinds else ()


def a_report(file: str) -> InputError:
    return _wrong(file, _REPORT, _GIVE_DATA)


def refuse_results(headings: Collection[object], file: str) -> None:
    """For the first row of a sheet, or the keys of a document."""
    written = set(headings)
    if (
        written >= _RESULT_COLUMNS
        or written >= {"packs", "results", "findings"}
        or written >= {"format", "row", "errors"}
    ):
        raise _wrong(file, _RESULTS, _GIVE_DATA)
