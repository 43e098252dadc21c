"""A report, or any of its blocks, as HTML."""

from __future__ import annotations

import base64
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from ...inputs.reports.envelope import RECORD_NAME
from ...inputs.reports.html_pages import html_pages
from ...inputs.reports.pages import without_marks
from .blocks import Block
from .proof import Proof
from .svg import chart_svg


def template_text(name: str) -> str:
    return (files("taishin.reports") / name).read_text(encoding="utf-8")


def _css_string(text: str) -> Markup:
    """Every character escaped, so that none can end the string or the style element."""
    return Markup('"' + "".join(f"\\{ord(char):06x}" for char in text) + '"')


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FunctionLoader(template_text),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "svg": lambda chart: Markup(chart_svg(chart)),
        "base64": lambda data: base64.b64encode(data).decode(),
        "sha256": lambda text: Markup(base64.b64encode(sha256(text.encode()).digest()).decode()),
        "css_string": _css_string,
    }
    return environment


def report_html(proof: Proof) -> str:
    [report] = proof.reports
    style, script = (Markup(template_text(name)) for name in ("report.css", "fit.js"))
    draft = _environment().get_template("report.html").render(report=report, style=style, script=script)
    record = proof.envelope(html_pages(draft) if proof.needs_transcript else []).packed()
    body, end, rest = without_marks(draft).rpartition("</body>")
    return f'{body}<div hidden id="{RECORD_NAME}">{record}</div>\n{end}{rest}'


def blocks_html(blocks: Iterable[Block]) -> str:
    """A fragment, in the markup that `report.css` styles."""
    return (
        _environment().from_string('{% from "blocks.html" import render %}{{ render(blocks) }}').render(blocks=blocks)
    )
