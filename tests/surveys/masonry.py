"""Careful surveys of made-up brick and stone buildings, for the slip study.

Each starts from a building (plan, wall lines, windows, floors, mortar), and writes down what an engineer would
measure or work out from it, by one of the routes that the pack offers.
"""

import math
from dataclasses import dataclass, field

DIRECTIONS = ("X", "Y")


@dataclass
class Line:
    """One line of wall on one storey, in mm."""

    direction: str
    position: int
    length: int
    thickness: int
    outer: bool
    piers: list
    window_width: int
    window_height: int

    @property
    def windows(self):
        return len(self.piers) - 1

    @property
    def section(self):
        """Σα·A, in m²."""
        alphas = (min(max(3 - self.window_height / pier, 0), 1) for pier in self.piers)
        return sum(alpha * pier for alpha, pier in zip(alphas, self.piers, strict=True)) * self.thickness / 1e6


@dataclass
class Building:
    length: float
    width: float
    heights: dict
    lines: dict
    bays: int
    density: float
    deck_loads: dict
    rigid_roof: bool
    rigid_floors: bool
    joint_strength: float
    finish: int = 0
    fittings: dict = field(default_factory=dict)
    """The kN of partitions and columns, by storey."""

    @property
    def area(self):
        return self.length * self.width

    def wall_weight(self, storey):
        return self.density * sum(
            (line.length * self.heights[storey] / 1e3 - line.windows * line.window_width * line.window_height / 1e6)
            * (line.thickness + self.finish)
            / 1e3
            for line in self.lines.get(storey, ())
        )

    def weight(self, storey):
        walls = (self.wall_weight(storey) + self.wall_weight(storey + 1)) / 2
        return round(walls + self.area * self.deck_loads[storey] + self.fittings.get(storey, 0))

    def along(self, storey, direction):
        return [line for line in self.lines[storey] if line.direction == direction]


def tens(value):
    return int(round(value, -1))


def wall_line(rng, direction, position, length, thickness, outer):
    windows = max(round(length / rng.uniform(3000, 5500)), 1) if outer else rng.choice([0, 1, 1, 2])
    width = tens(rng.uniform(800, 1800 if outer else 1200))
    shares = [rng.uniform(0.7, 1.3) for _ in range(windows + 1)]
    piers = [tens((length - windows * width) * share / sum(shares)) for share in shares]
    return Line(direction, position, length, thickness, outer, piers, width, tens(rng.uniform(1200, 2400)))


def building(rng, thicknesses, density, joint_median, timber_floors):
    """Two in three are low and stout, as stores are. Nearly all the others fail out of plane, far from any limit."""
    stout = rng.random() < 2 / 3
    count = rng.choice([1, 1, 2] if stout else [1, 2, 2, 3])
    width = round(rng.uniform(5, 13), 1)
    length = round(width * rng.uniform(1.1, 3.2), 1)
    bays = max(round(length / rng.uniform(4.5, 10)), 1)
    top = rng.randrange(3 * stout, len(thicknesses) - count + 1)
    along, across = round(length * 1000), round(width * 1000)
    spine = width > 9 and rng.random() < 0.5
    lines = {}
    for storey in range(1, count + 1):
        step = top + (count - storey) * (top % 2)
        outer, inner = thicknesses[step], thicknesses[max(step - 1, 0)]
        lines[storey] = [wall_line(rng, "X", at, along, outer, True) for at in (0, across)]
        lines[storey] += [wall_line(rng, "X", tens(across * 0.6), along, inner, False)] * spine
        for bay in range(bays + 1):
            is_end = bay in (0, bays)
            at = tens(along * bay / bays)
            lines[storey].append(wall_line(rng, "Y", at, across, outer if is_end else inner, is_end))
    rigid_floors = rng.random() > timber_floors
    rigid_roof = rigid_floors and rng.random() < 0.8
    loads = {storey: rng.uniform(5, 7.5) if rigid_floors else rng.uniform(1.5, 3) for storey in lines}
    loads[count] = rng.uniform(4, 6.5) if rigid_roof else rng.uniform(0.8, 2)
    usual = rng.uniform(2.7, 3.4) if stout else rng.uniform(3, 4.4)
    heights = {storey: round(usual * rng.uniform(0.93, 1.07), 2) for storey in lines}
    joints = min(max(rng.lognormvariate(math.log(joint_median), 0.5), 0.07), 1.3)
    return Building(length, width, heights, lines, bays, density, loads, rigid_roof, rigid_floors, joints)


def header(rng, built):
    survey = {
        "Z": rng.choice([1.0, 1.0, 0.9, 0.9, 0.8]),
        "soil_class": rng.choice([1, 2, 2, 3]),
        "height": round(sum(built.heights.values()) + rng.uniform(0, 0.8 if built.rigid_roof else 2.5), 1),
        "school": rng.random() < 0.15,
        "rigid_floors": built.rigid_floors,
        "regular_shape": True,
        "harmful_settlement": False,
    }
    optional = {
        "built": f"{rng.randint(1885, 1955)}-{rng.randint(1, 12):02}",
        "storeys_above": len(built.heights),
        "total_floor_area": round(built.area * len(built.heights), 1),
    }
    return survey | {name: value for name, value in optional.items() if rng.random() < 0.6}


def strengths(rng, built):
    if rng.random() < 0.4:
        return {"shear_strength": round(built.joint_strength, 2)}
    scatter, by_load, tests = rng.uniform(0.1, 0.3), rng.random() < 0.5, []
    for storey in built.heights:
        for number in range(rng.choice([3, 3, 4])):
            strength = built.joint_strength * rng.lognormvariate(0, scatter)
            length, height = rng.randint(140, 230), rng.randint(90, 110)
            measured = {"load": round(strength * length * height / 1000, 2), "length": length, "height": height}
            result = measured if by_load else {"strength": round(strength, 3)}
            tests.append({"storey": storey, "name": f"J{number + 1}", **result})
    return {"joint_tests": tests}


def ageing(rng, built):
    if rng.random() < 0.5:
        return {"T": round(rng.uniform(0.72, 1), 2)}
    kinds = [(part, defect) for part in ("wall", "beam", "floor") for defect in "abcdef"]
    return {
        "defects": [
            {"storey": storey, "part": part, "defect": defect, "extent": rng.choice(["local", "partial", "wide"])}
            for storey in built.heights
            for part, defect in rng.sample(kinds[: 18 if built.rigid_floors else 12], rng.randint(1, 5))
        ]
    }


def schedule(built, with_positions):
    return [
        {
            "storey": storey,
            "direction": line.direction,
            "name": f"W{number}-{pier}",
            "length": length,
            "thickness": line.thickness,
            "opening_height": line.window_height if line.windows else 0,
            **({"position": line.position} if with_positions else {}),
        }
        for storey, lines in built.lines.items()
        for number, line in enumerate(lines, 1)
        for pier, length in enumerate(line.piers, 1)
    ]


def masses(rng, built):
    centres = {
        storey: {"x": tens(built.length * rng.uniform(460, 540)), "y": tens(built.width * rng.uniform(460, 540))}
        for storey in built.heights
    }
    return [
        {"storey": storey, "weight": built.weight(above), **centres[above]}
        for storey in built.heights
        for above in built.heights
        if above >= storey
    ]


def plan(rng, built):
    return {
        "rigid_roof": built.rigid_roof,
        "plan_length": built.length,
        "plan_width": built.width,
        "neck_ratio": rng.choice([1, 1, 1, 0.85, 0.7]),
        "expansion_joint": False,
        "void_ratio": 0,
        "room_area": round(built.area / built.bays, 1),
        "slab": built.rigid_roof,
        "basement_ratio": rng.choice([0, 0, 0, 0.3, 0.6]),
    }


def walls_and_shape(rng, built):
    """Aw or the wall schedule. SD itself, or the plan with SD2, with Re and Rs, or with the masses."""
    listed = rng.random() < 0.5
    route = rng.choice(["SD", "SD", "SD2", "Re", *["masses"] * 2 * listed])
    usual = rng.uniform(0.7, 1) * (1 if built.rigid_roof else 0.8)
    frame = []
    for storey in built.heights:
        for direction in DIRECTIONS:
            lines, row = built.along(storey, direction), {"storey": storey, "direction": direction}
            if not listed:
                row["Aw"] = round(sum(line.section for line in lines), 2)
            if route == "SD":
                row["SD"] = round(usual * rng.choice([1, 1, 0.95, 0.9]), 3)
            else:
                row["room_length"] = tens(1000 * max(built.length / built.bays, built.width))
                row |= {} if listed else {"wall_thickness": min(line.thickness for line in lines)}
            if route == "SD2":
                row["SD2"] = rng.choice([1.0, 1.0, 0.95, 0.87])
            if route == "Re":
                tilt = 0.25 * (storey - (len(built.heights) + 1) / 2)
                row |= {"Re": round(rng.expovariate(1 / 0.06), 3), "Rs": round(1 + tilt, 2)}
            frame.append(row)
    survey = {"frame": frame} | ({} if route == "SD" else plan(rng, built))
    survey |= {"walls": schedule(built, route == "masses")} if listed else {}
    return survey | ({"masses": masses(rng, built)} if route == "masses" else {})


def pier_of(built, storey, direction):
    """An outer pier: its section, the width of wall that it carries, and the kN of floor that rest on it."""
    line = built.along(storey, direction)[0]
    length = min(line.piers[0], 4000)
    width = length + line.window_width
    depth = min(built.width, built.length / built.bays) / (2.5 if direction == "X" else 5)
    return line.thickness, length, width, round(width / 1000 * depth * built.deck_loads[storey], 1)


def brick_panels(rng, built):
    panels, held = [], rng.choice(["pinned", "fixed"])
    for direction in DIRECTIONS:
        above = 0
        for storey in sorted(built.heights, reverse=True):
            thickness, length, width, load = pier_of(built, storey, direction)
            span = tens(built.heights[storey] * 1000)
            weight = tens(built.density * (length + width) / 2 * span * thickness / 1e6)
            free = storey == len(built.heights) and not built.rigid_roof
            place = {"storey": storey, "direction": direction, "name": "P"}
            sizes = {"thickness": thickness, "length": length, "span": span, "weight": weight}
            top = tens(above + 1000 * load)
            panels.append(place | sizes | {"support": "cantilever" if free else held, "axial_top": top})
            above = top + weight
    return panels


def weighed(built):
    return {
        "storeys": [
            {"storey": storey, "storey_height": height, "weight": built.weight(storey)}
            for storey, height in built.heights.items()
        ]
    }


def brick(rng):
    built = building(rng, [230, 300, 350, 470, 580, 700], rng.uniform(17, 19.5), 0.4, timber_floors=0)
    survey = header(rng, built) | strengths(rng, built) | ageing(rng, built) | walls_and_shape(rng, built)
    # Prisms of the masonry, or the bricks alone.
    compression = max(built.joint_strength * rng.uniform(8, 20), 2.5) if rng.random() < 0.6 else rng.uniform(10, 35)
    if rng.random() < 0.5:
        survey["compressive_strength"] = round(compression, 1)
    else:
        survey["compression_tests"] = [round(compression * rng.lognormvariate(0, 0.15), 1) for _ in range(3)]
    return survey | weighed(built) | {"panels": brick_panels(rng, built)}


def stone_panels(rng, built):
    support = rng.choice(["pinned", "fixed"]) if built.rigid_roof else "cantilever"
    return [
        {"storey": storey, "direction": direction, "name": "P", "support": support, "span": tens(height * 1000)}
        | dict(zip(("thickness", "length", "width", "load"), pier_of(built, storey, direction), strict=True))
        for direction in DIRECTIONS
        for storey, height in built.heights.items()
    ]


def take_off(rng, built):
    survey = {name: [] for name in ("storeys", "outer_walls", "openings", "members", "decks", "deck_layers")}
    layered = rng.random() < 0.5
    for storey, all_lines in built.lines.items():
        for kind, outer in (("outer", True), ("inner", False)):
            if lines := [line for line in all_lines if line.outer == outer]:
                place = {"storey": storey, "type": kind}
                length = round(sum(line.length for line in lines) / 1000, 1)
                survey["outer_walls"].append(place | {"thickness": lines[0].thickness + built.finish, "length": length})
                count = sum(line.windows for line in lines)
                area = sum(line.windows * line.window_width * line.window_height for line in lines) / 1e6
                if count:
                    halves = {"upper_area": round(0.35 * area / count, 2), "lower_area": round(0.65 * area / count, 2)}
                    survey["openings"].append(place | {"name": "A", "count": count} | halves)
        height, partitions = built.heights[storey], round(built.area * rng.uniform(0, 0.4))
        survey["storeys"].append({"storey": storey, "storey_height": height, "partition_length": partitions})
        side, columns = rng.choice([300, 400, 500]), rng.choice([0, rng.randint(1, 8)])
        sizes = {"length": tens(height * 500), "width": side, "depth": side} if columns else {}
        survey["members"].append({"storey": storey, "name": "C", "count": columns} | sizes)
        built.fittings[storey] = (0.6 * partitions + built.density * columns * (side / 1000) ** 2) * height / 2
        deck, load = {"storey": storey, "deck": "main"}, 1000 * built.deck_loads[storey]
        survey["decks"].append(deck | {"area": round(built.area, 1)} | ({} if layered else {"load": tens(load)}))
        shares = {"structure": 0.6, "finish": 0.15, "live load": 0.25} if layered else {}
        survey["deck_layers"] += [deck | {"name": name, "load": tens(load * share)} for name, share in shares.items()]
    return {name: rows for name, rows in survey.items() if rows} | {"stone_unit_weight": built.density}


def stone(rng):
    density = rng.choice([16, 18, 20, 22, 22, 24, 26])
    built = building(rng, [300, 400, 450, 550, 700, 850], density, 0.4, timber_floors=0.25)
    built.finish = rng.choice([0, 30, 50])
    survey = take_off(rng, built) if rng.random() < 0.5 else weighed(built)
    survey |= header(rng, built) | strengths(rng, built) | ageing(rng, built) | walls_and_shape(rng, built)
    if "plan_length" not in survey and not built.rigid_floors:
        del survey["rigid_floors"]
    if density > 25:
        survey["panel_unit_weight"] = density + 3
    for row in survey["frame"] if "walls" in survey else ():
        across = built.length / built.bays if row["direction"] == "X" else built.width
        row["cross_wall_spacing"] = tens(across * 1000)
    if rng.random() < 0.7:
        survey["stone_strength"] = round(8 * 1.3 ** (density - 16) * rng.uniform(0.7, 1.3), 1)
    return survey | {"panels": stone_panels(rng, built)}


SURVEYS = {"brick-2012": brick, "stone-masonry": stone}
