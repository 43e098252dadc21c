"""Which inputs move the headline figure most, each changed alone."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from ...core.numbers import Fraction, round_to
from ...core.problems import InputError, Problem
from ...core.text import Text
from ...core.values import Key, Value
from ...evaluate.assessment import Assessment
from ...language.definitions import Input
from ...language.expressions import Ref
from ...language.program import Program
from .varying import Knob, knob, turned

NUDGE = Fraction(1, 10)


class Move(NamedTuple):
    to: Value
    """The choice taken, or for a number, the share by which it was changed."""
    figure: Fraction
    flips: bool


class Swing(NamedTuple):
    declared: Input
    is_choice: bool
    lowest: Move
    highest: Move


class Sensitivity(NamedTuple):
    result: Assessment
    figure: Fraction
    swings: list[Swing]
    """Widest first, without the inputs that move nothing."""


def headline_of(program: Program) -> str:
    if program.headline is None:
        message = Text("このパックには headline がありません。", "This pack has no headline figure to follow.")
        raise InputError(Problem("no-headline", message))
    return program.headline


def sensitivity(result: Assessment) -> Sensitivity:
    """A number goes 10% down and up, in all its rows at once. A choice takes each of its options."""
    program = result.program
    headline, verdict = headline_of(program), program.verdict
    figure = result[headline]
    if not isinstance(figure, Fraction):
        raise InputError(
            Problem("no-headline", Text(f"{headline} の値がありません。", f"{headline} has no value here."))
        )
    swings = []
    for kind, name in program.reach([Ref("rule", headline)]):
        declared = program.declarations.inputs[name] if kind == "input" else None
        if declared is None or not _is_in_play(declared, result):
            continue
        varied, moves = knob(result, name), []
        for to, values in _changes(varied):
            with suppress(InputError):
                other = turned(result, name, values)
                if isinstance(moved := other[headline], Fraction):
                    moves.append(Move(to, moved, verdict is not None and other[verdict] != result[verdict]))
        if any(move.figure != figure for move in moves):
            moves.sort(key=lambda move: move.figure)
            swings.append(Swing(declared, bool(varied.options), moves[0], moves[-1]))
    swings.sort(key=lambda it: min(it.lowest.figure, figure) - max(it.highest.figure, figure))
    return Sensitivity(result, figure, swings)


def _is_in_play(declared: Input, result: Assessment) -> bool:
    """A choice in a table's rows is left out: making every row alike would be another building."""
    if declared.table is None:
        return declared.name in result.facts.values or declared.name in result.outcome.defaulted
    is_list = result.program.declarations.tables[declared.table].is_list
    return declared.name in result.facts.cells and (is_list or (declared.type == "number" and not declared.choices))


def _changes(varied: Knob) -> Iterator[tuple[Value, dict[Key, Value]]]:
    for option in varied.options:
        yield option, dict.fromkeys(varied.values, option)
    for share in (-NUDGE, NUDGE) if varied.numbers and not varied.options else ():
        numbers = {key: value for key, value in varied.values.items() if isinstance(value, Fraction)}
        yield share, {key: _nudged(value, share, varied.declared) for key, value in numbers.items()}


def _nudged(value: Fraction, share: Fraction, declared: Input) -> Fraction:
    """It stays within its range, and a whole number moves by at least 1."""
    change, band = abs(value * share), declared.bounds
    change = max(round_to(change, 0), Fraction(1)) if declared.kind == "integer" else change
    moved = value + change if share > 0 else value - change
    end = band.high if share > 0 else band.low
    return moved if band.holds(moved) else end if end is not None and band.holds(end) else value
