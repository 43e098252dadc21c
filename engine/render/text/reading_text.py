"""How a file was read, as terminal text."""

from __future__ import annotations

from ...core.text import Lang
from ...inputs.file_reading import FileReading
from ..terminal import columns, wrapped
from ..views.reading_view import column_rows, note_rows, reading_totals, table_title


def reading_text(reading: FileReading, lang: Lang) -> str:
    notes = [
        line
        for kind, *said in note_rows(reading, lang)
        for line in wrapped(": ".join(filter(None, said)), f"{kind}: ", "  ")
    ]
    tables = ([table_title(table, lang), *columns(column_rows(table, lang), indent="  ")] for table in reading.tables)
    return "\n\n".join("\n".join(block) for block in (reading_totals(reading, lang), *tables, notes) if block)
