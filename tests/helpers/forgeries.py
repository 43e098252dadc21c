"""Editing a report's file as someone with an editor would."""

import base64
import io
import json
import re
import zlib

import openpyxl
import pypdf
from pypdf.generic import ArrayObject, ByteStringObject, NumberObject


def in_html(data, old, new):
    assert old.encode() in data
    return data.replace(old.encode(), new.encode(), 1)


def in_workbook(data, change):
    book = openpyxl.load_workbook(io.BytesIO(data))
    change(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def cell_holding(book, value):
    return next(cell for row in book.worksheets[0].iter_rows() for cell in row if cell.value == value)


def in_pdf(data, old, new):
    """The first figure `old` of the first page, redrawn with those of its own glyphs that spell `new`."""
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(data))
    page, drawn, found = writer.pages[0], [], []
    page.extract_text(
        visitor_operand_before=lambda operator, *_: drawn.append(operator) if operator in (b"Tj", b"TJ") else None,
        visitor_text=lambda text, *_: found.append(len(drawn) - 1) if text.strip() == old else None,
    )
    content = page.get_contents()
    operands, operator = [it for it in content.operations if it[1] in (b"Tj", b"TJ")][found[0]]
    strings = operands[0] if operator == b"TJ" else operands
    glyphs = b"".join(it.original_bytes for it in strings if hasattr(it, "original_bytes"))
    redrawn = ByteStringObject(b"".join(glyphs[2 * old.index(char) :][:2] for char in new))
    operands[0] = ArrayObject([redrawn, NumberObject(0)]) if operator == b"TJ" else redrawn
    page.replace_contents(content)
    writer.write(saved := io.BytesIO())
    return saved.getvalue()


def in_html_record(data, change):
    """`change` takes the record's JSON text, and gives it back."""
    packed = re.search(rb'id="taishin-record">([^<]*)', data)[1]
    text = change(zlib.decompress(base64.b64decode(packed)).decode())
    return data.replace(packed, base64.b64encode(zlib.compress(text.encode())))


def with_entry(**entries):
    return lambda text: json.dumps(json.loads(text) | entries)
