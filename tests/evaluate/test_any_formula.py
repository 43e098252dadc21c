"""Whatever formula is written, it is refused or both evaluators give one answer."""

import json
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

import taishin
from support import write_pack
from taishin.core.document import Document
from taishin.evaluate.compiled import CompiledRun
from taishin.evaluate.outcome import assess
from taishin.evaluate.traced import TracedRun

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
inputs: {n: {}, zero: {}, absent: {}, flag: {type: boolean}, t: {keys: [k, side], columns: {v: {}, w: {}}}}
results: [x]
"""


@settings(max_examples=600)
@given(FORMULAS | st.text(max_size=20), st.sampled_from([["k"], ["k", "side"], ["t"], None]))
def test_any_formula_is_refused_or_both_evaluators_agree(tmp_path_factory, formula, per):
    derived = {"per": "t", "when": "given(w)", "formula": "w * 2"}
    rules = {"d": derived, "x": {"formula": formula, **({"per": per} if per else {})}}
    pack = write_pack(tmp_path_factory.getbasetemp(), f"{FUZZED}rules: {json.dumps(rules)}", "fuzzed")
    table = [
        {"k": 1, "side": "left", "v": 3, "w": 1},
        {"k": 1, "side": "right", "v": -1},
        {"k": 2, "side": "left", "v": 0, "w": 4},
    ]
    with suppress(taishin.RuleError):
        loaded_rules = taishin.load(pack)
        facts = loaded_rules.binder.bind(Document({"n": 3, "zero": 0, "flag": True, "t": table}, "a", {}))
        [program], reference = loaded_rules.rule_set.programs, None
        with suppress(taishin.InputError):
            reference = assess(TracedRun(program, facts))
        assert CompiledRun(program, facts).assess() == reference
        if reference:
            assert loaded_rules.evaluate(facts.document).explain("x").text()
