"""A clean ledger, dressed in any mix of an office's habits, gives the clean result or a message that names the cell."""

import random
import re

import pytest

import taishin
from office_sheets import WITH_CORES, Sheet, entries, inputs, said, school, shown_as, struck, text_file, workbook
from support import NEW, loaded

COVER, COAST = "かぶり厚さ", "海岸からの距離"


def clean_ledger(draw):
    """Each building as plain data, from which both the sheets and the expected inputs are made."""
    return [
        {
            "id": f"A{number}",
            "cover": [draw.choice([1.5, 2, 2.5, 3]) for _ in range(4)],
            "coast": draw.choice([0.15, 4, 6]),
            "Is": {(storey, way): draw.randint(40, 99) / 100 for storey in (2, 1) for way in "XY"},
            "cores": [draw.randint(11, 30) for _ in range(3)],
        }
        for number in range(1, draw.randint(2, 5))
    ]


def in_order(found):
    return found | {"diagnosis": sorted(found["diagnosis"], key=str)}


def clean_inputs(building):
    data = school(["1階 X Is", "1階 Y Is"], 建物ID=building["id"], **WITH_CORES)
    data |= {COVER: building["cover"], COAST: building["coast"]}
    data |= {name: value.split(";") for name, value in data.items() if ";" in str(value)}
    data["diagnosis"] = [{"storey": key[0], "direction": key[1], "Is": value} for key, value in building["Is"].items()]
    data["cores"] = [{"storey": 1, "strength": value} for value in building["cores"]]
    return in_order(loaded(NEW).evaluate(data).json()["inputs"])


class Office:
    def __init__(self, draw):
        self.draw = draw
        self.has_formats = draw.random() < 0.7
        self.unit = draw.choice(["none", "cells", "after", "heading", "above", "row", *["format"] * self.has_formats])
        self.spread = self.unit == "format" or (self.unit != "after" and draw.random() < 0.5)
        self.summed = self.spread and self.habit()
        self.has_grid = self.habit()

    def habit(self, formats=False):
        return self.draw.random() < 0.35 and (self.has_formats or not formats)

    def cover(self, readings):
        written = readings if self.unit == "none" else [round(value * 10) for value in readings]
        if self.unit == "cells":
            written = [f"{value}mm" for value in written]
        if self.unit == "format":
            written = [shown_as(value, '0"mm"') for value in written]
        if self.spread:
            return written + [sum(readings)] * self.summed
        return [self.draw.choice([";", "、", ", "]).join(map(str, written)) + " mm" * (self.unit == "after")]

    def cells(self, building):
        row = {name: [value] for name, value in school(["1階 X Is", "1階 Y Is"], **WITH_CORES).items()}
        coast = [struck("1"), str(building["coast"])] if self.habit(formats=True) else building["coast"]
        row |= {"建物ID": [building["id"]], COVER: self.cover(building["cover"]), COAST: [coast]}
        return row | ({} if self.has_grid else {f"{key[0]}階 {key[1]} Is": [it] for key, it in building["Is"].items()})

    def header(self, order):
        def line(under_cover, other=lambda _: ""):
            width = 4 + self.summed if self.spread else 1
            covers = [*under_cover, *[""] * width][:width]
            return [cell for name in order for cell in (covers if name == COVER else [other(name)])]

        def spaced(name):
            return f"{name[0]}　{name[1:]}" if name[0] > "z" and self.habit() else name

        lines = [line([COVER + " (mm)" * (self.unit == "heading")], spaced)]
        lines += [line(["柱頭", "柱脚", "梁1", "梁2", "合計"])] * self.spread
        return [line(["（単位：mm）"])] * (self.unit == "above") + lines + [line(["mm"] * 4)] * (self.unit == "row")

    def buildings(self, ledger):
        rows, order, above = [["耐力度調査一覧"], []] if self.habit() else [], None, None
        for building in ledger:
            cells = self.cells(building)
            if order is None or self.habit():
                order = list(cells)
                # A caption at a corner may be for the whole table, so the cover stays inside.
                while (self.habit() and order == list(cells)) or COVER in (order[0], order[-1]):
                    self.draw.shuffle(order)
                rows += [[]] * self.habit() + self.header(order)
                above = None
            row = [cell for name in order for cell in cells[name]]
            if above and self.habit():
                mark = self.draw.choice(["〃", "同上"])
                rows.append(
                    [mark if it == other and isinstance(it, str) else it for it, other in zip(row, above, strict=True)]
                )
            else:
                rows.append(row)
            above = row
            if self.habit(formats=True):
                rows.append([struck("9") for _ in row])
                above = None
            if self.habit():
                rows.append([self.draw.choice(["小計", "平均", "合 計"]), "", 12])
        return rows + [[], ["※値は調査時のものです。"]] * self.habit()

    def cores(self, ledger):
        rows = [["建物ID", "階", "圧縮強度"]]
        for building in ledger:
            for at, strength in enumerate(building["cores"]):
                rows.append([self.draw.choice(["〃", ""]) if at and self.habit() else building["id"], 1, strength])
            rows += [[building["id"], 1, struck(50)]] * self.habit(formats=True)
            rows += [[building["id"], "平均", 20]] * self.habit()
        return rows

    def file(self, ledger):
        half = self.draw.randint(1, len(ledger)) if self.habit() else len(ledger)
        sheets = {"小学校": self.buildings(ledger[:half])} | (
            {"中学校": self.buildings(ledger[half:])} if ledger[half:] else {}
        )
        sheets["コア試験"] = self.cores(ledger)
        if self.has_grid:
            body = ([it["id"], f"{n}階", it["Is"][n, "X"], it["Is"][n, "Y"]] for it in ledger for n in (2, 1))
            sheets["診断"] = [["建物ID", "階", "Is値"], ["", "", "X方向", "Y方向"], *body]
        if not self.has_formats or self.habit():
            stacked = [row for title, rows in sheets.items() for row in ([title], *rows, [])]
            return workbook(stacked) if self.has_formats else text_file(stacked)
        hidden = {
            title: Sheet(rows, hidden_rows=[len(rows)] * self.habit(), hidden_columns=["C"] * self.habit())
            for title, rows in sheets.items()
        }
        old = [["建物ID", "階", "圧縮強度"], ["A1", 1, 50]]
        return workbook(**hidden, **({"コア試験 (2)": Sheet(old, hidden=self.habit())} if self.habit() else {}))


@pytest.mark.parametrize("seed", range(40))
def test_any_mix_of_habits(seed):
    draw = random.Random(seed)
    ledger = clean_ledger(draw)
    found = entries(Office(draw).file(ledger))
    assert [in_order(inputs(entry)) for entry in found] == [clean_inputs(building) for building in ledger]


@pytest.mark.parametrize("seed", range(20))
def test_a_slip_on_top_gives_the_clean_result_or_names_its_cell(seed):
    draw = random.Random(seed)
    ledger = clean_ledger(draw)
    office = Office(draw)
    office.has_grid = False
    rows, cores = office.buildings(ledger), office.cores(ledger)
    lines = [
        row for row in (*rows, *cores) if any(re.fullmatch("A[0-9]", str(cell)) for cell in row) and "平均" not in row
    ]
    victim = draw.choice(lines)
    victim[draw.choice([at for at, cell in enumerate(victim) if cell != "東校舎"])] = draw.choice(
        ["①1.5", "3①", "?", "A9x"]
    )
    expected = {building["id"]: clean_inputs(building) for building in ledger}
    try:
        found = entries(workbook(rows, コア試験=cores))
    except taishin.InputError as error:
        assert all(problem.place.cell for problem in error.problems)
        return
    for entry in found:
        if entry.problems:
            assert all(problem.place.cell for problem in entry.problems)
        elif in_order(inputs(entry)) != expected.get(entry.id):
            assert re.search("![A-Z]+[0-9]", said(entry)["unknown-building"])
