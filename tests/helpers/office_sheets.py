"""A made-up school as an office keeps it, and writing sheets with formats."""

import csv
import io
from typing import NamedTuple

import xlsxwriter

from support import NEW, loaded

SCHOOL = {
    "建物ID": "A1",
    "名称": "東校舎",
    "建築年月": "1978-03",
    "調査開始日": "2025-06-10",
    "耐震基準の区分": "旧耐震・診断済み",
    "1階 X Is": 0.62,
    "1階 Y Is": 0.81,
    "基礎の種類": "直接基礎",
    "鉄筋腐食のグレード": "0.8;0.5",
    "中性化深さ": "2.1;1.8;3.0;2.4",
    "かぶり厚さ": "3;3;2.5;3",
    "躯体の状態のグレード": "0.8;0.8;0.8;1",
    "地震地域": 1,
    "地盤種別": 2,
    "敷地条件": "平坦地",
    "積雪寒冷地域": "その他地域",
    "海岸からの距離": 6,
}
WITH_CORES = {"診断でのコンクリート強度の考慮": "有"}
"""What a building that has cores must say too."""
HEADER, ROW = list(SCHOOL), list(SCHOOL.values())


def school(without=(), **cells):
    return {heading: value for heading, value in SCHOOL.items() if heading not in without} | cells


def table(*buildings):
    return [list(buildings[0]), *(list(building.values()) for building in buildings)]


class Styled(NamedTuple):
    """A list as the value is text in runs, each a string or a Styled."""

    value: object
    style: dict


def struck(value):
    return Styled(value, {"font_strikeout": True})


def shown_as(value, code):
    return Styled(value, {"num_format": code})


class Sheet(NamedTuple):
    rows: list
    hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    merges: tuple = ()


def workbook(*sheets, **named):
    """The name and the bytes of a file. Each sheet is a Sheet, or just its rows."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for title, sheet in {**dict(zip(["建物"], sheets, strict=False)), **named}.items():
            _write(book, title, sheet if isinstance(sheet, Sheet) else Sheet(sheet))
    return "a.xlsx", content.getvalue()


def _write(book, title, sheet):
    page = book.add_worksheet(title)
    for cells in sheet.merges:
        page.merge_range(cells, None)
    for number, row in enumerate(sheet.rows):
        for at, cell in enumerate(row):
            if isinstance(cell, list):
                runs = ((book.add_format(run.style), run.value) if isinstance(run, Styled) else (run,) for run in cell)
                page.write_rich_string(number, at, *(part for run in runs for part in run))
            elif isinstance(cell, Styled):
                page.write(number, at, cell.value, book.add_format(cell.style))
            else:
                page.write(number, at, cell)
    for number in sheet.hidden_rows:
        page.set_row(number - 1, options={"hidden": True})
    for letter in sheet.hidden_columns:
        page.set_column(f"{letter}:{letter}", options={"hidden": True})
    if sheet.hidden:
        page.hide()
    elif all(other.hidden for other in book.worksheets()[:-1]):
        page.activate()


def text_file(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return "a.csv", text.getvalue().encode()


def entries(file, pack=NEW, **options):
    return list(loaded(pack).batch(file, lang="en", with_inputs=True, **options))


def inputs(entry):
    assert not entry.problems, entry.problems
    return entry.results[0]["inputs"]


def said(entry, severity="warning"):
    """What a building's findings say of how it was read, by code."""
    found = {}
    for finding in entry.results[0]["findings"]:
        if finding["severity"] == severity and "-" in finding["rule"]:
            found[finding["rule"]] = f"{found.get(finding['rule'], '')} {finding['message']}".strip()
    return found
