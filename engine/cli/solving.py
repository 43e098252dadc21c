"""The `solve` command."""

from __future__ import annotations

from argparse import ArgumentTypeError, Namespace

from .. import api
from ..core.problems import InputError, Problem
from ..core.text import Text
from .command import AS_OF, COMPUTED, FILE, ID, MAPPING, OWN_RULES, Command, emit, option
from .picking import building_of


def _row_keys(text: str) -> dict[str, str]:
    pairs = [part.partition("=") for part in text.split(",")]
    if not all(dim.strip() and key.strip() for dim, _, key in pairs):
        raise ArgumentTypeError(f'"{text}" → KEY=VALUE,KEY=VALUE')
    return {dim.strip(): key.strip() for dim, _, key in pairs}


def _solve(args: Namespace) -> int:
    from ..render.json.solve_json import bounds_json, sensitivity_json, solution_json
    from ..render.text.solve_text import bounds_text, sensitivity_text, solution_text

    searching = bool(args.vary or args.until or args.at or args.step)
    questions = [searching, args.sensitivity, args.bounds or bool(args.open)]
    if sum(questions) != 1 or (searching and not (args.vary and args.until)):
        message = Text(
            "--vary と --until の組、--sensitivity、--bounds のどれか1つを指定してください。",
            "Ask one question: --vary with --until, --sensitivity, or --bounds.",
        )
        raise InputError(Problem("usage", message))
    rules = api.load(*args.rules)
    building, lang = building_of(args, rules), args.lang
    if searching:
        at = {dim: key for keys in args.at for dim, key in keys.items()}
        found = rules.evaluate(building, args.as_of).solve(args.vary, args.until, at, args.step)
        emit(args, lambda: solution_text(found, lang), lambda: solution_json(found, lang))
    elif args.sensitivity:
        swings = rules.evaluate(building, args.as_of).sensitivity()
        emit(args, lambda: sensitivity_text(swings, lang), lambda: sensitivity_json(swings, lang))
    else:
        bounds = rules.bounds(building, args.open, args.as_of)
        emit(args, lambda: bounds_text(bounds, lang), lambda: bounds_json(bounds, lang))
    return COMPUTED


COMMANDS = (
    Command(
        "solve",
        Text("何が変われば結果が変わるかを調べる", "find what it would take to change a result"),
        (
            FILE,
            ID,
            OWN_RULES,
            MAPPING,
            option(
                "--vary",
                metavar="INPUT",
                ja="変える入力（表の列は 表.列）",
                en="the input to vary; a column is table.column",
            ),
            option(
                "--until",
                metavar="CONDITION",
                ja="成り立たせたい結果か条件式",
                en="a result, or a condition on results, to make true",
            ),
            option(
                "--at",
                type=_row_keys,
                action="append",
                default=[],
                metavar="KEY=VALUE",
                ja="この行だけを変え、この行だけで判定する",
                en="vary and test only the rows with these keys",
            ),
            option("--step", metavar="NUMBER", ja="値の刻み", en="the step between values"),
            option(
                "--sensitivity",
                action="store_true",
                ja="結果を大きく動かす入力を並べる",
                en="list the inputs that move the result most",
            ),
            option(
                "--bounds",
                action="store_true",
                ja="調査途中の結果の上下限を求める",
                en="bound the result of an unfinished survey",
            ),
            option(
                "--open",
                action="append",
                default=[],
                metavar="INPUT",
                ja="この入力や表も未確定として上下限を求める",
                en="for the bounds, count this input or table as open too",
            ),
            AS_OF,
        ),
        _solve,
    ),
)
