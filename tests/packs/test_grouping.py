"""The three groups of Notice 184 agree with a search of every assignment of members to groups.

The pack tries only the splits that keep the order of F. The search here knows nothing of order, so agreement also
shows that no other assignment does better.
"""

from fractions import Fraction
from itertools import product
from math import sqrt

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from support import loaded

WEIGHT = 1000
ROW = (1, "X")


def schedules(least_tenths):
    """Pairs of strength in kN and F in tenths. Strengths of very different size make every shape of split win."""
    strengths = st.one_of(st.integers(1, 20), st.integers(1, 2000))
    return st.lists(st.tuples(strengths, st.integers(least_tenths, 40)), min_size=1, max_size=7)


def sum_of_squares(groups):
    return sum((sum(q for q, _ in group) * min(f for _, f in group)) ** 2 for group in groups if group)


def brute_force(members):
    """The greatest Σ(Q F)² over all 3ⁿ assignments, each group taking its least F."""
    squares = (
        sum_of_squares(
            [member for member, at in zip(members, places, strict=True) if at == group] for group in range(3)
        )
        for places in product(range(3), repeat=len(members))
    )
    return Fraction(max(squares), 100)


def assess(**directions):
    """One storey with Ai = Z = Rt = Fes = 1, so that Is is the numerator of E0 over the weight."""
    return loaded("notice-184").evaluate(
        {
            "structure": "rc",
            "Z": 1,
            "Rt": 1,
            "storeys": [{"storey": 1, "weight": WEIGHT, "Ai": 1}],
            "frame": [{"storey": 1, "direction": direction, "Fes": 1} for direction in directions],
            "members": [
                {"storey": 1, "direction": direction, "name": f"m{number}", "Q": q, "F": f"{f // 10}.{f % 10}"}
                for direction, members in directions.items()
                for number, (q, f) in enumerate(members)
            ],
        }
    )


@given(schedules(10), schedules(10))
@example([(600, 10), (100, 20)], [(300, 10), (125, 32)])
@example([(100, 10), (20, 11), (200, 20), (300, 40)], [(10, 20), (10, 20), (10, 20)])
def test_is_follows_from_the_best_of_all_assignments(along_x, along_y):
    result = assess(X=along_x, Y=along_y)
    for row, members in (((1, "X"), along_x), ((1, "Y"), along_y)):
        best = brute_force(members)
        assert result["best_square"][row] == best
        assert float(result["Is"][row]) == pytest.approx(sqrt(best) / WEIGHT, rel=1e-12)


@given(schedules(10))
def test_the_groups_reported_hold_every_member_and_reach_the_best(members):
    result = assess(X=members, Y=members)
    groups = [(result[f"Q_{number}"][ROW], result[f"F_{number}"][ROW]) for number in (1, 2, 3)]
    assert sum(strength for strength, _ in groups) == sum(q for q, _ in members)
    assert [least for _, least in groups] == sorted(least for _, least in groups)
    count = result["group_count"][ROW]
    assert [strength > 0 for strength, _ in groups] == [number <= count for number in (1, 2, 3)]
    assert groups[0][1] == Fraction(min(f for _, f in members), 10)
    assert sum((strength * least) ** 2 for strength, least in groups) == brute_force(members)


@given(schedules(8), st.integers(1, 2000))
def test_an_extremely_brittle_column_leaves_only_one_group(others, strength):
    members = [*others, (strength, 8)]
    assert assess(X=members, Y=members)["Is"][ROW] == Fraction(8, 10) * sum(q for q, _ in members) / WEIGHT
