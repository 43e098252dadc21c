"""Careful take-offs of the columns and walls of RC schools, from the drawings."""

BARS = {False: ("19φ", "22φ", "25φ"), True: ("D19", "D22", "D25")}


def column_type(rng, storey, above, year):
    """A line of the column list. Columns grow with the storeys that they carry, and hoops closed up in 1971."""
    along, across = rng.randint(2, 4), rng.randint(2, 4)
    size = 400 + 50 * above
    return {
        "storey": storey,
        "size_X": size + rng.choice([0, 50, 100]),
        "size_Y": size + rng.choice([0, 50, 100, 200]),
        "main_bars": f"{2 * (along + across) - 4}-{rng.choice(BARS[year >= 1966])}",
        "face_bars_X": along,
        "face_bars_Y": across,
        "bar_inset": rng.choice([50, 55, 60]),
        "hoops": f"{rng.choice(['9φ', 'D10'])}@{rng.choice([200, 250, 300]) if year < 1971 else 100}",
    }


def wall(rng, column, above, area):
    found = {
        "storey": column["storey"],
        "direction": "Y",
        "name": "W1",
        "length": 7000 + column["size_Y"],
        "thickness": rng.choice([120, 150, 180]),
        "end_width": column["size_X"],
        "end_depth": column["size_Y"],
        "end_bars": column["main_bars"],
        "horizontal_bars": rng.choice(["9φ@200", "9φ@250", "D10@200"]),
        "layers": rng.choice([1, 2]),
        "shear_span": 1800 * (above + 1),
        "tributary_area": area,
    }
    opening = {"opening_width": rng.choice([800, 1600]), "opening_height": 1900, "panel_height": 3600}
    return found | opening if rng.random() < 0.3 else found


def members(rng):
    year, count = rng.randint(1958, 1980), rng.randint(1, 4)
    design = 18 if year < 1970 else 21
    storeys = range(count, 0, -1)
    survey = {
        "built": f"{year}-03",
        "storeys_above": count,
        "main_bar_grade": "SD30" if year >= 1966 else "SR24",
        "shear_bar_grade": "SR24",
        "floor_loads": [{"storey": it, "unit_load": rng.randint(100, 140) / 10} for it in storeys],
        "column_list": [],
        "column_sections": [],
        "wall_sections": [],
    }
    if rng.random() < 0.7:
        survey["design_strength"] = design
    if rng.random() < 0.7:
        mean = design * rng.uniform(1, 1.4)
        survey["cores"] = [
            {"storey": it, "strength": round(mean * rng.uniform(0.85, 1.15), 1)} for it in storeys for _ in range(3)
        ]
    lines = {
        line: (rng.randint(12, 30), rng.choice([900, 1400, 1800, 2000, 2400, 2800]))
        for line in "ABC"[: rng.randint(2, 3)]
    }
    walled = rng.random() < 0.5
    for storey in storeys:
        for line, (area, between_spandrels) in lines.items():
            column = column_type(rng, storey, count - storey + 1, year) | {"section": f"C{line}"}
            survey["column_list"].append(column)
            survey["column_sections"] += [
                {
                    "storey": storey,
                    "direction": direction,
                    "name": f"{line}{bay}",
                    "section": column["section"],
                    "clear_height": height,
                    "tributary_area": area / 2 if bay == 1 else area,
                }
                for bay in (1, 2)
                for direction, height in (("X", between_spandrels), ("Y", 2900))
            ]
        if walled:
            survey["wall_sections"].append(wall(rng, column, count - storey + 1, area))
    return {name: value for name, value in survey.items() if value != []}


SURVEYS = {"rc-members": members}
