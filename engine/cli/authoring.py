"""Commands that work on the rules themselves."""

from __future__ import annotations

import sys
from argparse import Namespace

from .. import api
from ..core.text import Text, printable
from ..language.notices import CIRCUMSTANTIAL
from .command import AS_OF, COMPUTED, FOUND_SOMETHING, OVERLAYS, PACK, Command, emit, option


def _packs(args: Namespace) -> int:
    from ..render.json.authoring_json import packs_json
    from ..render.text.authoring_text import packs_text

    packs = api.packs()
    emit(args, lambda: packs_text(packs, args.lang), lambda: packs_json(packs, args.lang))
    return COMPUTED


def _show(args: Namespace) -> int:
    listing = api.load(args.pack, *args.rules).show(args.rule, args.as_of, args.lang)
    emit(args, listing.text, listing.json)
    return COMPUTED


def _test(args: Namespace) -> int:
    from ..render.json.authoring_json import tests_json
    from ..render.text.authoring_text import tests_text
    from ..render.text.score_text import finding_lines

    rules = api.load(args.pack, *args.rules)
    results, reached = rules.test()
    for line in finding_lines((it for it in rules.notices() if it.rule in CIRCUMSTANTIAL), args.lang):
        print(printable(line), file=sys.stderr)
    coverage = reached if args.coverage else None
    emit(args, lambda: tests_text(results, coverage, args.lang), lambda: tests_json(results, coverage, args.lang))
    failed = not results or any(result.faults for result in results) or (coverage and coverage.unreached)
    return FOUND_SOMETHING if failed else COMPUTED


def _lint(args: Namespace) -> int:
    from ..render.json.authoring_json import lint_json
    from ..render.text.authoring_text import lint_text

    found = api.lint(args.pack, *args.rules)
    emit(args, lambda: lint_text(found, args.lang), lambda: lint_json(found, args.lang))
    return FOUND_SOMETHING if found.findings else COMPUTED


def _diff(args: Namespace) -> int:
    listing = api.load(args.pack).show_diff(api.load(args.other, *args.rules), args.as_of, args.lang)
    emit(args, lambda: listing.text(args.brief), listing.json)
    return COMPUTED


COMMANDS = (
    Command("packs", Text("同梱のパックを一覧する", "list the bundled packs"), (), _packs),
    Command(
        "show",
        Text(
            "パックや規則を、出典・注記・制限とともに示す", "show a pack or a rule, with its sources, notes and limits"
        ),
        (
            PACK,
            option("rule", nargs="?", metavar="RULE", ja="示す規則・検査・入力", en="one rule, check or input"),
            OVERLAYS,
            AS_OF,
        ),
        _show,
    ),
    Command(
        "diff",
        Text("2つのパックの規則を、意味で比べる", "list the rules that differ in meaning between two packs"),
        (
            PACK,
            option("other", metavar="OTHER", ja="比べる相手のパック", en="the pack to compare it with"),
            option("--brief", action="store_true", ja="条項ごとに、名前だけを並べる", en="only the names, by clause"),
            OVERLAYS,
            AS_OF,
        ),
        _diff,
    ),
    Command("lint", Text("パックの不備を探す", "look for faults in a pack"), (PACK, OVERLAYS), _lint),
    Command(
        "test",
        Text("パックの試験例を実行する", "run a pack's cases"),
        (
            PACK,
            OVERLAYS,
            option(
                "--coverage",
                action="store_true",
                ja="どの例も通らない行・場合・区間を示す",
                en="list the rows, branches and segments that no case reaches",
            ),
        ),
        _test,
    ),
)
