"""What a ledger's later buildings get from the quicker paths is what the first ones get."""

import random
from copy import deepcopy
from fractions import Fraction

import pytest

import taishin
from support import loaded, write_pack
from taishin.core.document import Document
from taishin.evaluate import compiled, shaped
from taishin.evaluate.general import GeneralCode
from taishin.evaluate.shaped import code_for_shape
from taishin.inputs.binding import quick_binder

PACK = "tairyokudo-rc-2016"


def school(draw):
    """Of one shape, with values wild enough to raise doubts and so to be retried."""

    def between(low, high, places=1):
        return round(draw.uniform(low, high), places)

    rows = [(storey, direction) for storey in (1, 2) for direction in "XY"]
    return {
        "name": f" 第{draw.randint(1, 99)}小学校",
        "age": draw.randint(15, 65),
        "seismic_basis": draw.choice(["diagnosed", "undiagnosed"]),
        "strength_in_diagnosis": draw.random() < 0.5,
        "diagnosis": [{"storey": s, "direction": d, "Is": between(0.2, 1.5), "Fu": between(0.8, 2)} for s, d in rows],
        "cores": [{"storey": storey, "strength": between(9, 30, 0)} for storey in (1, 2)],
        "foundation": draw.choice(["spread", "timber_pile", "rc_pile"]),
        "corrosion": [draw.choice([1.0, 0.8, 0.5]) for _ in range(4)],
        "carbonation": [draw.choice([0.2, 2.0, 3.5, 4.0, 15.0]) for _ in range(4)],
        "cover": [between(0.1, 4.5) for _ in range(4)],
        "condition": [draw.choice([1.0, 0.8, 0.5]) for _ in range(4)],
        "settlement": [{"storey": 1, "direction": d, "difference": between(0, 2.5), "span": 450} for d in "XY"],
        "seismic_zone": draw.randint(1, 4),
        "soil_class": draw.randint(1, 3),
        "site": "flat",
        "snow_region": "other",
        "coast_distance": draw.choice([1, 6, 20]),
    }


def told(rules, building):
    try:
        result = rules.evaluate(building)
    except taishin.InputError as error:
        return [(problem.code, problem.field) for problem in error.problems]
    facts = result.facts
    read = facts.name, facts.values, facts.cells, facts.rows
    return read, dict(result), result.findings, {(*cell.ref, cell.key): it for cell, it in result.computed.items()}


@pytest.fixture
def slow_and_quick(monkeypatch):
    """What each building comes to with no code made for it, and then with code made at the second sight."""

    def both(buildings, pack=PACK):
        found = []
        for often in (10**9, 2):
            monkeypatch.setattr(compiled, "SEEN_BEFORE_SHAPING", often)
            monkeypatch.setattr(quick_binder, "SEEN_BEFORE_WRITING", often)
            rules = taishin.load(pack)
            found.append([told(rules, building) for building in buildings])
        return found

    return both


def test_a_stock_has_the_same_figures_and_findings_on_every_path(slow_and_quick, monkeypatch):
    draw, retried, carried_over = random.Random(1), shaped.ShapedCode.retried, []
    monkeypatch.setattr(shaped.ShapedCode, "retried", lambda *it: carried_over.append(retried(*it)) or carried_over[-1])
    slow, quick = slow_and_quick([school(draw) for _ in range(120)])
    assert quick == slow
    assert sum(outcome is not None for outcome in carried_over) > 50


CHANGES = [
    lambda it: it["diagnosis"].reverse(),
    lambda it: it["diagnosis"][0].update(storey=True),
    lambda it: it["diagnosis"][0].update(direction="Y"),
    lambda it: it["diagnosis"][1].update(T=0.9),
    lambda it: it["diagnosis"][1].update(T=it["diagnosis"][1].pop("Fu")),
    lambda it: it["diagnosis"][1].update(Is=None),
    lambda it: it["cores"][1].update(storey=1),
    lambda it: it["cores"].__setitem__(0, [1, 20]),
    lambda it: it["cover"].__setitem__(0, -1),
    lambda it: it["cover"].__setitem__(0, None),
    lambda it: it.update(cover="1234", name=it["cover"]),
    lambda it: it.update(seismic_zone=True),
    lambda it: it.update(name="a\tb"),
    lambda it: it.update(name=7),
]


def test_a_building_that_only_looks_like_the_others_is_read_as_itself(slow_and_quick):
    usual = school(random.Random(2))
    odd = [deepcopy(usual) for _ in CHANGES]
    for building, change in zip(odd, CHANGES, strict=True):
        change(building)
    slow, quick = slow_and_quick([usual] * 5 + odd * 2)
    assert quick == slow
    assert slow[0] not in slow[5:9]


def test_a_column_with_as_many_cells_in_other_rows_is_another_shape(slow_and_quick, tmp_path):
    pack = write_pack(
        tmp_path,
        """
        dimensions: {k: {type: integer}}
        inputs: {t: {keys: [k], columns: {v: {}, w: {}}}}
        rules: {x: {formula: "sum(v, where=given(w))"}}
        results: [x]
        """,
    )
    first = {"t": [{"k": 1, "v": 10, "w": 1}, {"k": 2, "v": 20}]}
    second = {"t": [{"k": 1, "v": 10}, {"k": 2, "v": 20, "w": 1}]}
    _, quick = slow_and_quick([first] * 5 + [second], pack)
    assert [figures["x"] for _, figures, _, _ in quick] == [10] * 5 + [20]


RANKED = """
dimensions: {k: {type: integer}}
inputs: {t: {keys: [k], columns: {v: {}}}}
rules:
  above: {per: t, formula: "sum(v, onward=k)"}
results: [above]
"""


def test_a_running_sum_visits_each_row_once(tmp_path):
    """Row by row, 5,000 rows would be 25 million visits, and be refused."""
    rules, count = taishin.load(write_pack(tmp_path, RANKED)), 5_000
    above = rules.evaluate({"t": [{"k": k, "v": k} for k in range(1, count + 1)]})["above"]
    assert above == {(k,): (count - k + 1) * (count + k) // 2 for k in range(1, count + 1)}


def test_an_aggregate_that_every_row_asks_for_is_worked_out_once(tmp_path):
    pack = write_pack(tmp_path, RANKED.replace("sum(v, onward=k)", "v / sum(v, over=k)"))
    shares = taishin.load(pack).evaluate({"t": [{"k": k, "v": k} for k in range(1, 5_001)]})["above"]
    assert shares[7,] == Fraction(7, 5_000 * 5_001 // 2)


MEMBERS = [(100 + number % 7, Fraction(100 + number % 40, 100)) for number in range(300)]


def many_members():
    """With 40 cuts, each storey and direction would visit 12,000 rows one by one."""
    rows = [{"storey": storey, "direction": direction} for storey in range(1, 6) for direction in "XY"]
    return {
        "structure": "rc",
        "Z": 1,
        "Rt": 1,
        "storeys": [{"storey": storey, "weight": 10_000, "Ai": 1} for storey in range(1, 6)],
        "frame": [row | {"Fes": 1} for row in rows],
        "members": [
            row | {"name": f"m{number}", "Q": q, "F": float(f)} for row in rows for number, (q, f) in enumerate(MEMBERS)
        ],
    }


def test_many_members_are_visited_once_whatever_the_number_of_cuts(monkeypatch):
    monkeypatch.setattr("taishin.core.limits.ROWS_VISITED", 100_000)
    result, cut = loaded("notice-184").evaluate(many_members()), Fraction(125, 100)
    assert result.used("strength_from")[1, "X", cut] == sum(q for q, f in MEMBERS if f >= cut)


@pytest.mark.parametrize(("column", "written", "code"), [("Q", None, "missing-input"), ("F", "abc", "bad-value")])
def test_a_slip_among_many_members_is_named_and_not_refused_as_too_much_work(monkeypatch, column, written, code):
    monkeypatch.setattr("taishin.core.limits.ROWS_VISITED", 100_000)
    building = many_members()
    building["members"][4][column] = written
    small = building | {"members": [it for it in building["members"] if len(it["name"]) == 2]}
    problems = told(loaded("notice-184"), building)
    assert (code, f"members[5].{column}") in problems
    assert problems == told(loaded("notice-184"), small)


def test_a_shape_whose_code_would_be_long_is_left_to_the_general_code(tmp_path):
    rules = taishin.load(write_pack(tmp_path, RANKED))
    program, facts = (
        rules.rule_set.on(None),
        rules.binder.bind(Document({"t": [{"k": k, "v": 1} for k in range(200)]}, "", {})),
    )
    assert code_for_shape(program, facts) is None
    assert GeneralCode(program).run(program, facts).outcome.figures["above"][0,] == 200
