"""The figures in docs/members.md: tested columns and walls, run through the pack `rc-members`.

python benchmarks/laboratory.py --columns aci369_rectangular_columns.csv --walls mttan_walls_raw_data.xlsx
"""

import csv
import re
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import pi
from pathlib import Path
from statistics import mean, stdev
from typing import Any

import openpyxl

import taishin

INCH, PSI, KIP = 25.4, 0.00689475729, 4.44822162
"""In mm, N/mm² and kN."""
STRONGEST_CONCRETE = 40
"""N/mm². The buildings that are diagnosed have nothing stronger."""
ASSUMED_YIELD = 400
"""N/mm². The file of walls gives only products ρ·fy. Qsu needs the boundary bars' ρ itself, to the power 0.23."""
BOTH_ENDS = re.compile(r"G\d+,")
"""These series give the area of both ends together: only then do their flanges and web add up to their whole area."""
WALL_MODES = {1: "shear", 2: "mixed", 3: "flexure"}
KEY = (1, "X", "specimen")


@dataclass(frozen=True)
class Specimen:
    series: str
    name: str
    row: dict[str, float]
    """Its row of the pack's table."""
    peak: float
    """The greatest shear in the test, in kN."""
    traits: dict[str, Any]


@dataclass(frozen=True)
class Trial:
    specimen: Specimen
    mode: str
    ratio: float
    """Test over calculation."""


def read_columns(path: Path, left_out: Counter[str]) -> Iterator[Specimen]:
    with path.open(encoding="latin-1", newline="") as file:
        _header, _descriptions, _start, *lines = csv.reader(file)
    for line in lines:
        # By position, since three headings are alike.
        depth, width, effective, _, _, _, span, _, face_bars, bar_size = map(float, line[6:16])
        bar_yield, bar_ratio, _, legs, hoop_size, pitch, hoop_yield = map(float, line[21:28])
        concrete, axial, _, spliced, _, _, _, directions, peak = map(float, line[33:42])
        if spliced:
            left_out["spliced bars"] += 1
        elif directions != 1:
            left_out["loaded in two directions"] += 1
        elif concrete * PSI > STRONGEST_CONCRETE:
            left_out[f"concrete over {STRONGEST_CONCRETE} N/mm²"] += 1
        else:
            row = {
                "width": width * INCH,
                "depth": depth * INCH,
                "effective_depth": effective * INCH,
                # The pack bends a column about its middle, so a cantilever is half of one.
                "clear_height": 2 * span * INCH,
                "tension_bar_area": face_bars * bar_area(bar_size),
                "total_bar_area": bar_ratio * width * depth * INCH**2,
                "hoop_area": legs * bar_area(hoop_size),
                "hoop_pitch": pitch * INCH,
                "Fc": concrete * PSI,
                "bar_yield": bar_yield * PSI,
                "hoop_yield": hoop_yield * PSI,
                "axial_force": axial * KIP,
            }
            traits = {"plastic": float(line[47]) * KIP}
            yield Specimen(line[3].strip(), line[4], row, peak * KIP, traits)


def bar_area(inches: float) -> float:
    return pi * (inches * INCH) ** 2 / 4


def read_walls(path: Path, left_out: Counter[str]) -> Iterator[Specimen]:
    series = ""
    for line in openpyxl.load_workbook(path, data_only=True).worksheets[0].iter_rows(min_row=2, values_only=True):
        paper, name, *figures = line
        series = " ".join(str(paper or series).split())
        if all(figure is None for figure in figures):
            continue
        thickness, length, _, span, axial, concrete, end, _, area, end_steel, _, _, web_steel, peak, mode = figures
        needed = (thickness, length, span, axial, concrete, end, area, end_steel, web_steel, peak)
        if not all(isinstance(figure, int | float) for figure in needed) or mode not in WALL_MODES:
            left_out["a figure is missing"] += 1
        elif concrete > STRONGEST_CONCRETE:
            left_out[f"concrete over {STRONGEST_CONCRETE} N/mm²"] += 1
        elif not end * end_steel:
            left_out["no boundary bars"] += 1
        else:
            # The end area is in cm², and the whole area in mm², whatever its heading says.
            end_area = 100 * end / (2 if BOTH_ENDS.match(series) else 1)
            row = {
                "length": length,
                "thickness": thickness,
                **end_columns(thickness, length, end_area, area),
                "tension_bar_area": end_area * end_steel / ASSUMED_YIELD,
                "horizontal_area": 100 * thickness * web_steel / ASSUMED_YIELD,
                "horizontal_pitch": 100,
                "horizontal_yield": ASSUMED_YIELD,
                "Fc": concrete,
                "shear_span": span * length,
                "axial_force": axial * area * concrete / 1000,
            }
            yield Specimen(series, str(name), row, peak, {"mode": WALL_MODES[mode]})


def end_columns(thickness: float, length: float, end_area: float, area: float) -> dict[str, float]:
    """The sides of an end column follow from its area and the whole area. A rectangle has none."""
    depth = (thickness * length + 2 * end_area - area) / (2 * thickness)
    return {"end_width": end_area / depth, "end_depth": depth} if area > 1.01 * thickness * length and depth > 0 else {}


def assess(table: str, specimens: list[Specimen], left_out: Counter[str]) -> Iterator[tuple[Specimen, taishin.Result]]:
    rules = taishin.load("rc-members")
    for specimen in specimens:
        row = {name: f"{figure:.4f}" for name, figure in specimen.row.items()}
        try:
            yield (
                specimen,
                rules.evaluate({table: [dict(zip(("storey", "direction", "name"), KEY, strict=True)) | row]}),
            )
        except taishin.InputError as error:
            left_out[f"refused: {error.problems[0].say('en')}"] += 1


def summary(title: str, trials: list[Trial]) -> None:
    ratios = [trial.ratio for trial in trials]
    if len(ratios) > 1:
        unsafe = sum(ratio < 1 for ratio in ratios)
        print(
            f"  {title:44} {len(ratios):4}  mean {mean(ratios):.2f}  CoV {stdev(ratios) / mean(ratios):.2f}  "
            f"{min(ratios):.2f} to {max(ratios):.2f}  under 1: {unsafe} ({unsafe / len(ratios):.0%})"
        )


def split(trials: list[Trial], group: Callable[[Trial], str]) -> None:
    for title in sorted({group(trial) for trial in trials}):
        summary(title, [trial for trial in trials if group(trial) == title])


def outliers(trials: list[Trial], describe: Callable[[Specimen], str]) -> None:
    for trial in sorted(trials, key=lambda it: (it.specimen.series, it.ratio)):
        print(f"    {trial.ratio:.2f}  {trial.specimen.series} {trial.specimen.name}: {describe(trial.specimen)}")


def columns(path: Path, listed: bool) -> None:
    left_out: Counter[str] = Counter()
    trials = [
        Trial(
            specimen,
            "flexure" if result["column_failure_mode"][KEY] == "flexural_column" else "shear",
            specimen.peak / float(result["column_Qu"][KEY]),
        )
        for specimen, result in assess("column_sections", list(read_columns(path, left_out)), left_out)
    ]
    print(f"Columns, by the calculated mode. Left out: {dict(left_out)}")
    split(trials, lambda it: it.mode)
    print("Those that flexure governs, by what the formula leaves out:")
    split([it for it in trials if it.mode == "flexure"], lambda it: column_group(it.specimen))
    if listed:
        outliers([it for it in trials if not 1 <= it.ratio <= 1.8], describe_column)


def column_group(specimen: Specimen) -> str:
    row = specimen.row
    if axial_ratio(specimen) > 0.55:
        return "N over 0.55 bDFc"
    if row["tension_bar_area"] < 0.3 * row["total_bar_area"]:
        return "under 30% of the bars in the tension face"
    return "d under 0.85 D" if row["effective_depth"] < 0.85 * row["depth"] else "the rest"


def axial_ratio(specimen: Specimen) -> float:
    row = specimen.row
    return 1000 * row["axial_force"] / (row["width"] * row["depth"] * row["Fc"])


def describe_column(specimen: Specimen) -> str:
    row = specimen.row
    return (
        f"N/bDFc {axial_ratio(specimen):.2f}, at/ag {row['tension_bar_area'] / row['total_bar_area']:.2f}, "
        f"d/D {row['effective_depth'] / row['depth']:.2f}, a/D {row['clear_height'] / row['depth'] / 2:.1f}, "
        f"test/Vp {specimen.peak / specimen.traits['plastic']:.2f}"
    )


def walls(path: Path, listed: bool) -> None:
    left_out: Counter[str] = Counter()
    trials = [
        Trial(specimen, specimen.traits["mode"], specimen.peak / float(result["wall_Qsu"][KEY]))
        for specimen, result in assess("wall_sections", list(read_walls(path, left_out)), left_out)
    ]
    print(f"Walls against Qsu, by the observed mode. Left out: {dict(left_out)}")
    split(trials, lambda it: it.mode)
    print("Those that failed in shear, by thickness:")
    in_shear = [it for it in trials if it.mode == "shear"]
    split(in_shear, lambda it: "under 50 mm" if it.specimen.row["thickness"] < 50 else "50 mm or more")
    if listed:
        outliers([it for it in in_shear if not 1 <= it.ratio <= 2], describe_wall)


def describe_wall(specimen: Specimen) -> str:
    row = specimen.row
    web = row["horizontal_area"] * row["horizontal_yield"] / (row["thickness"] * row["horizontal_pitch"])
    return (
        f"M/QD {row['shear_span'] / row['length']:.2f}, t {row['thickness']:.0f}, "
        f"bc/t {row.get('end_width', row['thickness']) / row['thickness']:.1f}, pwh·σwh {web:.1f}"
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--columns", type=Path, help="the ACI 369 database of rectangular columns, as CSV")
    parser.add_argument("--walls", type=Path, help="mt-tan's workbook of tested walls")
    parser.add_argument("--outliers", action="store_true", help="list the specimens that lie furthest out")
    args = parser.parse_args()
    if not (args.columns or args.walls):
        parser.error("give --columns, --walls or both")
    if args.columns:
        columns(args.columns, args.outliers)
    if args.walls:
        walls(args.walls, args.outliers)


if __name__ == "__main__":
    main()
