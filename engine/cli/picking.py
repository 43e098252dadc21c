"""The building that a command line names: a file of its own, or one out of many."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from .. import api
from ..core.problems import InputError, Problem
from ..core.text import Text
from ..inputs.building import Building
from ..inputs.source import LEDGERS, REGISTER


def is_register(file: str) -> bool:
    return Path(file).suffix.lower() == REGISTER


def is_ledger(file: str) -> bool:
    return is_register(file) or (Path(file).suffix.lower() in LEDGERS and not api.is_report(file))


def _picked(file: str, id: str | None, mapping: str | None, rules: api.Rules, other: api.Rules | None) -> Building:
    return rules.pick(file, id, other, mapping) if id is not None or is_register(file) else api.read(file, mapping)


def building_of(args: Namespace, rules: api.Rules) -> Building:
    return _picked(args.file, args.id, args.mapping, rules, None)


def sides_of(args: Namespace, file: str, first: api.Rules, second: api.Rules) -> tuple[Building, Building | None]:
    """The buildings of a comparison. With two files, one id picks from whichever of them is a ledger."""
    if len(args.id) > 2:
        raise InputError(Problem("usage", Text("--id は2つまでにしてください。", "Give --id at most twice.")))
    ids = (args.id * 2)[:2] or [None, None]
    if file == args.file and ids[0] == ids[1]:
        return _picked(file, ids[0], args.mapping, first, second), None
    files = args.file, file
    if len(args.id) == 1 and any(map(is_ledger, files)):
        ids = [args.id[0] if is_ledger(it) else None for it in files]
    return _picked(args.file, ids[0], args.mapping, first, None), _picked(file, ids[1], args.mapping, second, None)
