"""Whatever formula is written, it is refused or the evaluators all give one answer."""

import json
from contextlib import suppress
from dataclasses import replace
from functools import cache
from string import Formatter

from hypothesis import given, settings
from hypothesis import strategies as st

import taishin
from evaluators import assert_all_agree
from support import write_pack
from taishin.core.document import Document

ATOMS = st.sampled_from(
    ["n", "zero", "absent", "v", "t.w", "k", "side", "flag", "d", "0", "2", "0.5", "'left'", "true", "t"]
)
SHAPES = [
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**", "<", "==", "and", "or", "%")),
    *(
        f"{name}({{}})"
        for name in ("sum", "min", "mean", "count", "any", "only", "stdev", "sqrt", "given", "applies", "-", "not ")
    ),
    *("max({}, {})", "round({}, {})", "({} if {} else {})", "sum({}, where={})", "min({}, where={}, default={})"),
    *("sum({}, onward=k)", "mean({}, over=side)", "at(v, k={})", "at(d, k={}, default={})", "({} < {} < {})"),
]
FORMULAS = st.recursive(
    ATOMS,
    lambda inner: st.builds(
        lambda shape, parts: shape.format(*parts), st.sampled_from(SHAPES), st.tuples(inner, inner, inner)
    ),
    max_leaves=9,
)
FUZZED = """
dimensions: {k: {type: integer}, side: {choices: [left, right]}}
inputs:
  n: {}
  zero: {}
  absent: {}
  usual: {default: {value: 2, reason: It is usual., source: custom}}
  flag: {type: boolean}
  t: {keys: [k, side], columns: {v: {}, w: {}}}
results: [x]
"""
HELPERS = {
    "d": {"per": "t", "when": "given(w)", "formula": "w * 2"},
    "picked": {"per": "t", "when": "v > zero", "formula": "v * usual"},
    "fixed": {"formula": "usual + 1"},
}
PERS = st.sampled_from([["k"], ["k", "side"], ["t"], None])
SMALL = st.integers(-1, 3)


def building(numbers=(3, 0, 3, 1, -1, 0, 4), flag=True):
    n, zero, *cells = numbers
    table = [
        {"k": 1, "side": "left", "v": cells[0], "w": cells[1]},
        {"k": 2, "side": "left", "v": cells[3], "w": cells[4]},
        {"k": 1, "side": "right", "v": cells[2]},
    ]
    return Document({"n": n, "zero": zero, "flag": flag, "t": table}, "a", {})


def fuzzed(tmp_path_factory, rule, checks=None):
    text = f"{FUZZED}rules: {json.dumps({**HELPERS, 'x': rule})}\nchecks: {json.dumps(checks or {})}"
    with suppress(taishin.RuleError):
        return taishin.load(write_pack(tmp_path_factory.getbasetemp(), text, "fuzzed"))


def test_the_fuzzed_pack_loads_and_is_assessed_by_shape(tmp_path_factory):
    check = {"require": "picked < 5", "per": "t", "severity": "warning", "message": "{picked}"}
    rules = fuzzed(tmp_path_factory, {"formula": "sum(picked) + fixed"}, {"c": check})
    outcome, by_shape = assert_all_agree(rules.rule_set.on(None), rules.binder.bind(building()))
    assert (outcome.figures, len(outcome.failures), by_shape) == ({"x": 9}, 1, True)


@settings(max_examples=400)
@given(FORMULAS | st.text(max_size=20), PERS)
def test_any_formula_is_refused_or_the_evaluators_agree(tmp_path_factory, formula, per):
    if rules := fuzzed(tmp_path_factory, {"formula": formula, **({"per": per} if per else {})}):
        outcome, _ = assert_all_agree(rules.rule_set.on(None), rules.binder.bind(building()))
        if outcome:
            assert rules.evaluate(building()).explain("x").text()


def shaped_from(shapes, **kinds):
    return st.sampled_from(shapes).flatmap(
        lambda shape: st.fixed_dictionaries(
            {name: kinds[name[0]] for _, name, _, _ in Formatter().parse(shape) if name}
        ).map(shape.format_map)
    )


# N stands for a number, and B for true or false, so that most of these pass the checker.
NUMBER_SHAPES = [
    *(f"({{N1}} {sign} {{N2}})" for sign in "+-*/"),
    *("{N1} ** 2", "min({N1}, {N2})", "({N1} if {B1} else {N2})", "at(v, k=k + 1, default={N1})"),
    *("at(picked, side='left', default={N1})", "count(v, over=k, where={B1})", "count(picked, over=[k, side])"),
    *(f"{name}(v + {{N1}}, over=side)" for name in ("sum", "min", "mean", "product")),
    *("sum(picked, over=side)", "max(picked + {N1}, over=k, default={N2})", "sum(v + {N1}, over=k, where={B1})"),
    *("count(v, over=side, where=v < k)", "product(v, over=k, where=picked <= n)", "count(picked, up_to=k)"),
    *("sum(v, onward=k)", "max(picked, up_to=k, default={N1})", "sum(v, onward=k, where={B1})"),
    *("sum(v, over=[k, side], where=v >= {N1})", "min(picked, over=side, where={N1} > v, default={N2})"),
]
TRUTH_SHAPES = [
    *("{N1} < {N2}", "{N1} == {N2}", "({B1} and {B2})", "({B1} or {B2})", "(not {B1})"),
    *("any(v > {N1}, over=k)", "all(picked > {N1}, over=side)"),
]
TRUTH_ATOMS = ["flag", "true", "false", "given(w)", "given(absent)", "given(t)", "applies(picked)", "side == 'left'"]


@cache
def typed(depth):
    numbers = st.sampled_from(["n", "zero", "usual", "fixed", "v", "w", "k", "d", "picked", "absent", "1", "0.5"])
    truths = st.sampled_from(TRUTH_ATOMS)
    if not depth:
        return {"N": numbers, "B": truths}
    inner = typed(depth - 1)
    return {"N": shaped_from(NUMBER_SHAPES, **inner) | numbers, "B": shaped_from(TRUTH_SHAPES, **inner) | truths}


@settings(max_examples=300)
@given(
    typed(3)["N"],
    typed(2)["B"],
    typed(2)["B"],
    st.sampled_from(["warning", "error"]),
    st.lists(st.tuples(st.tuples(*[SMALL] * 7), st.booleans()), min_size=3, max_size=3),
)
def test_code_made_for_one_building_is_right_for_any_of_its_shape(
    tmp_path_factory, formula, when, require, severity, others
):
    rule = {"per": "t", "rows": "t", "when": when, "formula": formula, "round": 1}
    check = {"per": "t", "rows": "t", "require": require, "severity": severity, "message": "{fixed}"}
    if rules := fuzzed(tmp_path_factory, rule, {"c": check}):
        for other in others:
            assert_all_agree(rules.rule_set.on(None), replace(rules.binder.bind(building(*other)), layout=None))
