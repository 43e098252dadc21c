"""The strengths of RC members agree with a separate calculation, in every range of the formulas."""

import random

import pytest

import member_formulas
from support import loaded


def made_up_column(rng):
    width, depth, fc, bars = rng.randint(300, 900), rng.randint(300, 900), rng.randint(12, 36), rng.randint(600, 4000)
    return {
        "width": width,
        "depth": depth,
        "effective_depth": depth - 50,
        "clear_height": rng.randint(500, 4000),
        "hoop_pitch": rng.choice([50, 100, 300]),
        "tension_bar_area": bars,
        "total_bar_area": 3 * bars,
        "hoop_area": rng.choice([57, 127, 508]),
        "Fc": fc,
        "bar_yield": 344,
        "hoop_yield": 294,
        "axial_force": rng.choice([-bars // 4, rng.randint(0, width * depth * fc // 1000)]),
    }


def made_up_wall(rng):
    plain = {
        "length": rng.randint(3000, 9000),
        "thickness": rng.randint(100, 250),
        "tension_bar_area": rng.randint(600, 6000),
        "horizontal_area": rng.choice([64, 143, 398]),
        "horizontal_pitch": rng.choice([100, 250]),
        "horizontal_yield": 294,
        "Fc": rng.randint(12, 36),
        "shear_span": rng.randint(1500, 15000),
        "axial_force": rng.randint(0, 3000),
    }
    columns = {"end_width": rng.randint(400, 900), "end_depth": rng.randint(400, 900)}
    opening = {"opening_width": rng.randint(300, 900), "opening_height": rng.randint(300, 1200), "panel_height": 3600}
    return plain | rng.choice([{}, columns]) | rng.choice([{}, opening])


def table(make):
    rng = random.Random(1)
    return [{"storey": 1, "direction": "X", "name": f"M{number}", **make(rng)} for number in range(60)]


def test_columns():
    rows = table(made_up_column)
    result = loaded("rc-members").evaluate({"column_sections": rows})
    for row in rows:
        found = [float(result[name][1, "X", row["name"]]) for name in ("column_Qmu", "column_Qsu")]
        assert found == pytest.approx(member_formulas.column(row), rel=1e-12)


def test_walls():
    rows = table(made_up_wall)
    found = loaded("rc-members").evaluate({"wall_sections": rows})["wall_Qsu"]
    for row in rows:
        assert float(found[1, "X", row["name"]]) == pytest.approx(member_formulas.wall(row), rel=1e-12)
