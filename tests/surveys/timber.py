"""Careful surveys of timber houses and small halls, laid out on a module of 0.91 m."""

MODULE = 0.91
SPECIFICATIONS = [
    {"face": "mortar", "back_face": "gypsum"},
    {"face": "siding", "back_face": "veneer"},
    {"face": "gypsum", "back_face": "gypsum"},
    {"face": "plywood", "back_face": "gypsum_inset"},
    {"mud": "thick"},
    {"mud": "thin", "face": "lath"},
    {"multiplier": 2.5, "back_face": "gypsum"},
]


def wall(rng, modern):
    found = dict(rng.choice(SPECIFICATIONS))
    found["joint"] = rng.choice(["conforming", "hardware"] if modern else ["hardware", "through_posts", "other"])
    if rng.random() < 0.6:
        found |= {"brace": rng.choice(["b15", "b30", "b45", "b90"]), "brace_fixed": modern}
        found["crossed"] = rng.random() < 0.2
    return found


def wall_lines(rng, side, solid_share, modern):
    """The two outer walls, and one or two lines of partitions."""
    for number, zone in enumerate(["a", "b", *["middle"] * rng.randint(1, 2)], 1):
        modules = max(1, round(side / MODULE * solid_share * rng.uniform(0.5, 1.3)))
        yield {"name": f"W{number}", "length": round(modules * MODULE, 2), "zone": zone, **wall(rng, modern)}


def timber(rng):
    count, year = rng.choices([1, 2, 3], [8, 11, 1])[0], rng.randint(1950, 2005)
    sides = {"X": rng.randint(8, 16) * MODULE, "Y": rng.randint(4, 10) * MODULE}
    survey = {
        "built": f"{year}-04",
        "storeys_above": count,
        "Z": rng.choice([1.0, 1.0, 0.9, 0.8]),
        "short_side": round(min(sides.values()), 2),
        "weight_class": rng.choices(["light", "heavy", "very_heavy"], [5, 5, 1])[0],
        "footing_class": "sound" if year > 1981 else rng.choice(["sound", "weak", "weak", "other"]),
        "heavy_snow": rng.random() < 0.2,
        "soft_ground": rng.random() < 0.05,
        "decay_factor": rng.choice([1, 1, 0.9, 0.8, 0.7]),
        "retaining_wall": "none",
        "cliff": rng.choice(["none", "distant"]),
        "site_liquefaction": rng.choice(["none", "improved"]),
        "storeys": [],
        "frame": [],
        "timber_walls": [],
    }
    if survey["heavy_snow"]:
        survey["snow_depth"] = rng.choice([1, 1.2, 1.5, 2, 3])
    solid_share, totals_measured = rng.uniform(0.3, 0.65), rng.random() < 0.5
    for storey in range(1, count + 1):
        area = round(sides["X"] * sides["Y"] * rng.uniform(0.85, 1), 2)
        floor = rng.choice(["plywood", "braced", "other"])
        survey["storeys"].append({"storey": storey, "floor_area": area, "floor_above": floor})
        for direction, side in sides.items():
            key = {"storey": storey, "direction": direction}
            walls = [key | row for row in wall_lines(rng, side, solid_share, year > 1990)]
            ends = {f"end_area_{end}": round(area * rng.uniform(0.16, 0.28), 2) for end in "ab"}
            total = {"plan_wall_length": round(sum(row["length"] for row in walls), 2)} if totals_measured else {}
            survey["frame"].append(key | ends | total)
            survey["timber_walls"] += walls
        sides["X"] *= rng.uniform(0.65, 1)
    if rng.random() < 0.7:
        survey["total_floor_area"] = round(sum(row["floor_area"] for row in survey["storeys"]), 2)
    return survey


SURVEYS = {"timber-184": timber}
