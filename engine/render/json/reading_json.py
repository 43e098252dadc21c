"""How a file was read, as JSON."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.problems import Problem, Remark
from ...core.text import Lang
from ...inputs.file_reading import ColumnReading, FileReading
from .problem_json import json_problem
from .result_json import Json


def reading_json(reading: FileReading, lang: Lang) -> Json:
    return {
        "file": reading.file,
        "buildings": reading.buildings,
        "tables": [
            {
                "sheet": table.sheet,
                "header": table.header,
                "transposed": table.transposed,
                "holds": table.holds,
                "rows": table.rows,
                "columns": [_column(column, lang) for column in table.columns],
            }
            for table in reading.tables
        ],
        "unread_sheets": list(reading.unread_sheets),
        "notes": json_notes(reading.notes, lang),
        "errors": [json_problem(problem, lang) for problem in reading.problems],
    }


def json_notes(notes: Iterable[Problem], lang: Lang) -> list[Json]:
    return [{"severity": "info" if isinstance(it, Remark) else "warning", **json_problem(it, lang)} for it in notes]


def _column(column: ColumnReading, lang: Lang) -> Json:
    return {
        "column": column.column,
        "heading": column.heading,
        "use": column.use,
        "input": column.input,
        "label": column.label and column.label.say(lang),
        "keys": dict(column.keys),
        "units": list(column.units),
        "input_unit": column.own_unit,
        "first": column.first,
    }
