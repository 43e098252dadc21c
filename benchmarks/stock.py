"""Seeded, made-up buildings: a stock of three-storey schools, and one with a long schedule of members."""

import csv
import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlsxwriter
import yaml

STOREYS = (1, 2, 3)
MEMBERS_PACK = "notice-184"


def schools(count: int, seed: int = 1) -> Iterator[dict[str, Any]]:
    draw = random.Random(seed)

    def between(low: float, high: float, places: int) -> float:
        return round(draw.uniform(low, high), places)

    for number in range(count):
        concrete = draw.uniform(11, 28)
        yield {
            "name": f"第{number + 1}小学校",
            "age": draw.randint(15, 65),
            "seismic_basis": draw.choice(["diagnosed", "diagnosed", "undiagnosed"]),
            "strength_in_diagnosis": draw.random() < 0.7,
            "diagnosis": [
                {
                    "storey": storey,
                    "direction": direction,
                    "Is": between(0.5, 1.3, 2),
                    "T": between(0.9, 1, 2),
                    "Fu": between(0.8, 2, 2),
                }
                for storey in STOREYS
                for direction in "XY"
            ],
            "cores": [{"storey": storey, "strength": between(concrete - 2, concrete + 2, 1)} for storey in STOREYS],
            "foundation": draw.choice(["spread", "timber_pile", "rc_pile", "other_pile"]),
            "liquefaction": draw.random() < 0.2,
            "aspect_ratio": between(0.8, 3, 1),
            "earthquake_damage": draw.choice(["none", "none", "minor", "moderate", "severe"]),
            "corrosion": [draw.choice([1.0, 0.8, 0.5]) for _ in range(4)],
            "carbonation": [between(0, 5, 1) for _ in range(4)],
            "cover": [between(0.5, 4.5, 1) for _ in range(4)],
            "condition": [draw.choice([1.0, 0.8, 0.5]) for _ in range(4)],
            "settlement": [
                {"storey": 1, "direction": direction, "difference": between(0, 2.5, 1), "span": 450}
                for direction in "XY"
            ],
            "seismic_zone": draw.randint(1, 4),
            "soil_class": draw.randint(1, 3),
            "site": draw.choice(["flat", "flat", "cliff", "hilltop"]),
            "snow_region": draw.choice(["other", "class_2", "class_1"]),
            "coast_distance": between(0, 20, 1),
        }


def numbered_columns(school: dict[str, Any]) -> dict[str, Any]:
    row = {}
    for name, value in school.items():
        if not isinstance(value, list):
            row[name] = value
            continue
        for number, item in enumerate(value, 1):
            parts = item.items() if isinstance(item, dict) else [("", item)]
            row |= {f"{name}_{number}_{column}".rstrip("_"): cell for column, cell in parts}
    return row


def write_workbook(path: Path, count: int) -> Path:
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, list(numbered_columns(next(schools(1)))))
        for number, school in enumerate(schools(count), 1):
            sheet.write_row(number, 0, list(numbered_columns(school).values()))
    return path


def write_building(path: Path, building: dict[str, Any]) -> Path:
    text = yaml.dump(building, Dumper=yaml.CSafeDumper, default_flow_style=None, sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8")
    return path


def write_ledger(path: Path, count: int) -> Path:
    if path.suffix == ".xlsx":
        # With its texts shared, as Excel saves them.
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, numbered_columns(next(schools(1))))
            for number, school in enumerate(schools(count), 1):
                sheet.write_row(number, 0, numbered_columns(school).values())
        return path
    if path.suffix == ".xlsx":
        return write_workbook(path, count)
    with path.open("w", encoding="utf-8", newline="") as file:
        if path.suffix == ".jsonl":
            file.writelines(json.dumps(school, ensure_ascii=False) + "\n" for school in schools(count))
        else:
            writer = csv.DictWriter(file, list(numbered_columns(next(schools(1)))))
            writer.writeheader()
            writer.writerows(map(numbered_columns, schools(count)))
    return path


def large_building(members: int, places: int, storeys: int = 5, seed: int = 1) -> dict[str, Any]:
    """A member schedule whose F is spread evenly from 1.0 to 3.2, and written to `places`."""
    draw = random.Random(seed)
    rows = [(storey, direction) for storey in range(1, storeys + 1) for direction in "XY"]
    return {
        "name": "大規模校舎",
        "structure": "rc",
        "Z": 1,
        "Rt": 1,
        "storeys": [
            {"storey": storey, "weight": 100 * members // storeys, "Ai": 1} for storey in range(1, storeys + 1)
        ],
        "frame": [{"storey": storey, "direction": direction, "Fes": 1} for storey, direction in rows],
        "members": [
            {
                "storey": storey,
                "direction": direction,
                "name": f"C{number + 1}",
                "Q": draw.randint(100, 900),
                "F": round(draw.uniform(1, 3.2), places),
            }
            for storey, direction in rows
            for number in range(max(members // len(rows), 1))
        ],
    }
