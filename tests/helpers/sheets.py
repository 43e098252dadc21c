"""Writing the sheets that tests read."""

import csv
import io
import json

import openpyxl


def numbered(data):
    """A building as one row, with its lists and tables in numbered columns."""
    row = {}
    for name, value in json.loads(json.dumps(data, default=float)).items():
        for number, item in enumerate(value, 1) if isinstance(value, list) else ():
            row |= (
                {f"{name}_{number}_{it}": cell for it, cell in item.items()}
                if isinstance(item, dict)
                else {f"{name}_{number}": item}
            )
        row |= {} if isinstance(value, list) else {name: value}
    return row


def as_csv(path, rows, encoding="utf-8", **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    path.with_suffix(".csv").write_bytes(text.getvalue().encode(encoding))
    return path.with_suffix(".csv")


def as_xlsx(path, rows, merges=(), formats=(), **sheets):
    book = openpyxl.Workbook()
    book.active.title = "台帳"
    for sheet, lines in ((book.active, rows), *((book.create_sheet(title), it) for title, it in sheets.items())):
        for line in lines:
            sheet.append(line)
    for cells in merges:
        book.active.merge_cells(cells)
    for cell, code in formats:
        book.active[cell].number_format = code
    book.save(path.with_suffix(".xlsx"))
    return path.with_suffix(".xlsx")
