import json

import pytest

import taishin
from support import NEW, ROOT, loaded, model_data, problems, write_pack

MUSEUM = ROOT / "examples" / "museum-audit.yaml"


def audited(number=8, **claimed):
    return taishin.audit(loaded(NEW).evaluate(model_data(number, claimed=claimed)))


def statuses(audit):
    return {judgement.claim.cell.ref.name: judgement.status for judgement in audit.judgements}


def test_the_figures_on_the_manuals_form_agree():
    audit = audited(
        **{"Fc": "23.6", "k": "1.18", "beta": "0.80", "mean_carbonation": "3.23", "mean_cover": "2.68"},
        **{"settlement_angle": {"2 X 1": "1/188"}, "cover_points": "8.9", "score": "4,330", "dangerous": "はい"},
    )
    assert audit.agrees and audit.verdict_changes is False


def test_one_slip_is_wrong_and_what_follows_only_inherits_it():
    # With corrosion at 25 for 20, B = 53.9 → 54, and 94 × 54 × 0.94 = 4771.
    audit = audited(
        corrosion_grade="0.8", corrosion_points="25", structural=94, soundness=54, score=4771, dangerous=False
    )
    assert statuses(audit) == {
        **{"corrosion_grade": "agrees", "structural": "agrees", "corrosion_points": "wrong"},
        **{"soundness": "inherits", "score": "inherits", "dangerous": "inherits"},
    }
    assert {cause.ref.name for it in audit.judgements for cause in it.causes} == {"corrosion_points"}
    assert audit.verdict_changes is True


def test_a_second_slip_is_found_behind_the_first():
    assert statuses(audited(soundness=54, score=4717)) == {"soundness": "wrong", "score": "wrong"}


@pytest.fixture
def thirds(tmp_path):
    pack = "results: [c]\ninputs: {n: {}}\nrules: {a: {formula: n / 3}, b: {formula: a * 100}, c: {formula: b > 33.2}}"
    rules = taishin.load(write_pack(tmp_path, pack))
    return lambda n, **claimed: statuses(taishin.audit(rules.evaluate({"n": n, "claimed": claimed})))


@pytest.mark.parametrize(
    ("n", "a", "b", "expected"),
    [
        (1, "0.33", "33.3", "agrees"),
        (1, "0.33", "33.0", "agrees"),
        (1, "0.33", "32.8", "wrong"),
        (1, "0.43", "43.4", "inherits"),
        (1, "0.43", "43.6", "wrong"),
        ("2.7", "0.9", "94", "wrong"),
    ],
)
def test_the_digits_printed_are_allowed_for_and_no_more(thirds, n, a, b, expected):
    assert thirds(n, a=a, b=b)["b"] == expected


@pytest.mark.parametrize(
    ("n", "b", "expected"),
    [
        # b = 100 n / 3, so 256.435 to 256.445 gives 8547.83 to 8548.17.
        ("256.44", "8547.9", "agrees"),
        ("256.44", "8547.7", "wrong"),
        (702, "23385", "agrees"),
        (702, "23380", "wrong"),
        ("1,702", "56720", "agrees"),
        ("19.80", "659.9", "agrees"),
        ("19.80", "659.7", "wrong"),
        ("19.8", "659.7", "agrees"),
        ("１９．８０", "659.7", "wrong"),
        ("0.070", "2.32", "agrees"),
        ("0.070", "2.31", "wrong"),
        ("19.80%", "6.599", "agrees"),
        ("19.80%", "6.597", "wrong"),
        ("1/227", "0.1471", "agrees"),
        ("1/227", "0.1473", "wrong"),
        ("2.5", "83.4", "wrong"),
        (25.0, "834", "wrong"),
        ("1/3", "11.2", "wrong"),
    ],
)
def test_an_input_is_as_exact_as_the_digits_written(thirds, n, b, expected):
    assert thirds(n, b=b) == {"b": expected}


@pytest.mark.parametrize(("b", "expected"), [("659.9", "agrees"), ("659.7", "wrong")])
def test_the_rounding_of_an_input_passes_through_a_figure_that_agrees(thirds, b, expected):
    assert thirds("19.80", a="6.60", b=b) == {"a": "agrees", "b": expected}


@pytest.fixture
def bars(tmp_path):
    pack = """
results: [total]
dimensions: {bar: {type: text}}
inputs:
  bars: {keys: [bar], columns: {length: {unit: mm, aliases: [長さ]}, count: {type: integer}}}
rules:
  counted: {per: bars, formula: bars.length >= 600}
  total: {formula: "sum(bars.length * bars.count, where=counted)"}
"""
    rules = taishin.load(write_pack(tmp_path, pack))

    def status(lengths, total, count=1):
        rows = [{"bar": f"b{number}", "長さ": length, "count": count} for number, length in enumerate(lengths)]
        return statuses(taishin.audit(rules.evaluate({"bars": rows, "claimed": {"total": total}})))["total"]

    return status


def test_the_roundings_of_measured_inputs_add_up_and_those_of_round_numbers_do_not(bars):
    assert [bars([701] * 4, total) for total in ("2805.9", "2806.1")] == ["agrees", "wrong"]
    assert [bars([700] * 4, total) for total in ("2800.4", "2800.6")] == ["agrees", "wrong"]


def test_the_digits_of_an_input_are_those_of_the_unit_that_it_is_written_in(bars):
    assert [bars(["1.24 m"], total) for total in ("1244", "1246")] == ["agrees", "wrong"]


def test_a_count_is_exact(bars):
    # 1000.005 × 101 is 101000.5, where half a bar more would give 101500.
    assert bars(["1000.00"], "101100", count=101) == "wrong"


def test_the_rounding_of_an_input_does_not_excuse_crossing_a_threshold(bars):
    assert [bars([600, 1001], total) for total in ("1001", "1300", "1601.4")] == ["wrong", "wrong", "agrees"]


def test_a_verdict_that_follows_from_a_rounded_figure(thirds):
    assert thirds(1, b="33", c="no") == {"b": "agrees", "c": "agrees"}


def test_claims_that_cannot_be_held_against_anything():
    found = problems(audited, scoer=1, q={"7": 1}, score="many", dangerous="perhaps")
    assert [problem.field for problem in found] == [
        "claimed.scoer",
        "claimed.q.7",
        "claimed.score",
        "claimed.dangerous",
    ]
    assert [problem.field for problem in problems(audited)] == ["claimed"]


def test_the_museum_report_has_four_slips_in_its_figures_and_two_in_its_inputs(cli):
    ran = cli("audit", MUSEUM, "--rules", "stone-masonry", "--format", "json")
    data = json.loads(ran.out)
    slips = {"torsional_stiffness", "Is1", "required_shear_strength", "wall_subtotal"}
    assert ran.status == 1 and data["verdict"]["changes"] is False
    assert {claim["rule"] for claim in data["claims"] if claim["status"] == "wrong"} == slips
    warned = {finding["rule"] for finding in data["findings"] if finding["severity"] == "warning"}
    assert {"masses_are_those_supported", "cross_walls_are_listed"} <= warned
    assert all(claim["source"] for claim in data["claims"])
    assert "この段階で誤り" in cli("audit", MUSEUM, "--rules", "stone-masonry", "--lang", "ja").out


@pytest.mark.parametrize("written", ["433⁰", "4330①", "④330", "43½"])
def test_a_mark_is_no_digit_of_a_claimed_figure(written):
    assert [problem.code for problem in problems(audited, score=written)] == ["bad-value"]


def test_claims_in_an_offices_characters():
    assert audited(score="４，３３０", dangerous="◯").agrees
    assert statuses(audited(score="▲4330")) == {"score": "wrong"}
    assert [problem.code for problem in problems(audited, settlement_angle={"-2 X 1": "1/188"})] == ["unknown-row"]
