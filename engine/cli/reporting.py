"""The `report` command, and writing a report for the commands that have one."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from .. import api
from ..core.output import check_writable, refuse_overwriting, write_file
from ..core.text import Text
from .command import AS_OF, COMPUTED, FILE, MAPPING, RULES, Command, emit, option

if TYPE_CHECKING:
    from ..render.report.blocks import Report


def report_path(name: str, *inputs: str | None) -> Path:
    """Checked before the work is done."""
    from ..render.report.formats import check_format

    if check_format(Path(name)) == ".pdf":
        from ..render.report.pdf_fonts import pdf_tools

        pdf_tools()
    refuse_overwriting(Path(name), [Path(it) for it in inputs if it])
    check_writable(Path(name))
    return Path(name)


def write_report(report: Report, path: Path) -> None:
    from ..render.report.formats import report_bytes

    write_file(path, report_bytes(report, path.suffix.lower()))


def _report(args: Namespace) -> int:
    path = report_path(args.output, args.file)
    result = api.load(*args.rules).evaluate(api.read(args.file, args.mapping), args.as_of)
    write_file(path, result.report(path.suffix, args.lang, args.drawing))
    emit(args, lambda: str(path), lambda: result.json(args.lang) | {"report": str(path)})
    return COMPUTED


COMMANDS = (
    Command(
        "report",
        Text("調査票・計算書・チェックリストを書き出す", "write the form, the calculation and the checklist"),
        (
            FILE,
            RULES,
            MAPPING,
            option(
                "-o",
                "--output",
                required=True,
                metavar="OUT",
                ja="報告書（.html、.pdf、.xlsx）",
                en="the report: .html, .pdf or .xlsx",
            ),
            option(
                "--drawing",
                action="append",
                default=[],
                metavar="IMAGE",
                ja="載せる図面（PNG か JPEG）。繰り返せる",
                en="a drawing to include, as PNG or JPEG; may be repeated",
            ),
            AS_OF,
        ),
        _report,
    ),
)
