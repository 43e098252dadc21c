"""The figures in docs/speed.md. Run it on an idle Linux machine: `python benchmarks/run.py`."""

import json
import os
import platform
import sys
import tempfile
from argparse import ArgumentParser
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import zen
import zen_rules
from server import server
from stock import MEMBERS_PACK, large_building, schools, write_building, write_ledger
from timing import COMMAND, PACK, Settings, medians, run, seconds, watched

import taishin

EXAMPLES = Path(__file__).parent.parent / "examples"


def one_building(settings: Settings) -> None:
    """One core, from a dict in memory to the score."""
    stock, rules = list(schools(settings.scaled(5000))), taishin.load(PACK)

    def with_findings(school: dict[str, Any]) -> Any:
        result = rules.evaluate(school)
        return (result["score"], result.findings)[0]

    engines: dict[str, Callable[[dict[str, Any]], Any]] = {
        "taishin": lambda school: rules.evaluate(school)["score"],
        "taishin with findings": with_findings,
    }
    for form in (zen_rules.with_decision_tables, zen_rules.in_one_node):
        evaluate = zen.ZenEngine().create_decision(json.dumps(form())).evaluate
        engines[f"zen-engine {form.__name__}"] = partial(lambda run, school: run(school)["result"]["score"], evaluate)
    scores: dict[str, list[Any]] = {}

    def score_all(name: str) -> None:
        scores[name] = list(map(engines[name], stock))

    times = medians({name: partial(score_all, name) for name in engines}, 5)
    for name, taken in times.items():
        differ = sum(theirs != own for theirs, own in zip(scores[name], scores["taishin"], strict=True))
        each, ratio = taken / len(stock) * 1e6, taken / times["taishin"]
        print(f"{name}: {each:.0f} µs a building, {ratio:.1f} × taishin's, {differ} of {len(stock)} totals differ")


def start_up(settings: Settings) -> None:
    score = ("score", EXAMPLES / "model-08.yaml", "--rules", PACK)
    works = {"python -c pass": partial(run, sys.executable, "-c", "pass"), "score": partial(run, COMMAND, *score)}
    works |= {"score, other version": partial(run, settings.other, *score)} if settings.other else {}
    times = medians(works, max(settings.scaled(15), 3))
    times["score, empty cache"] = seconds(partial(run, COMMAND, *score, XDG_CACHE_HOME=str(settings.folder)))
    for name, taken in times.items():
        print(f"{name}: {taken * 1000:.0f} ms, {taken / times['python -c pass']:.1f} ×")


def large(settings: Settings) -> None:
    members, folder = settings.scaled(2000), settings.folder
    building = (write_building(folder / "members.yaml", large_building(members, 1)), "--rules", MEMBERS_PACK)
    commands = {
        "score": ("score", *building),
        "explain": ("explain", *building),
        "explain Is": ("explain", *building, "Is"),
        "report, html": ("report", *building, "-o", folder / "report.html"),
    }
    times = medians({name: partial(run, COMMAND, *command) for name, command in commands.items()}, 3)
    for name, taken in times.items():
        print(f"{members:,} members, {name}: {taken:.2f} s, {taken / times['score']:.1f} ×")
    members = settings.scaled(20_000)
    largest = write_building(folder / "largest.yaml", large_building(members, 2))
    taken, peak = watched(COMMAND, "score", largest, "--rules", MEMBERS_PACK)
    print(f"{members:,} members with F to two places, score: {taken:.1f} s, peak {peak / 1e6:.0f} MB")


def ledgers(settings: Settings) -> None:
    """Every format is written out as CSV, so that only the reading differs."""
    count, output = settings.scaled(20_000), ("--rules", PACK, "-o", settings.folder / "out.csv")

    def measure(name: str, *command: str | Path, beside: float | None = None) -> float:
        taken, peak = watched(*command, *output)
        print(f"{name}: {taken:.1f} s{f', {taken / beside:.2f} ×' if beside else ''}, peak {peak / 1e6:.0f} MB")
        return taken

    def with_other(name: str, *arguments: str | Path) -> float:
        taken = measure(name, COMMAND, *arguments)
        if settings.other:
            measure(f"{name}, other version", settings.other, *arguments, beside=taken)
        return taken

    files = {suffix: write_ledger(settings.folder / f"in.{suffix}", count) for suffix in ("csv", "jsonl", "xlsx")}
    as_csv = measure(f"{count:,} in csv", COMMAND, "batch", files["csv"])
    for suffix in ("jsonl", "xlsx"):
        measure(f"{count:,} in {suffix}", COMMAND, "batch", files[suffix], beside=as_csv)
    with_other(f"{count:,} in csv, compared", "compare", files["csv"], "--against", EXAMPLES / "example-city")
    count = settings.scaled(100_000)
    with_other(f"{count:,} in csv", "batch", write_ledger(settings.folder / "long.csv", count))


PARTS = {"one": one_building, "start": start_up, "large": large, "ledgers": ledgers, "server": server}


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS, help="run just this part; may be repeated")
    parser.add_argument("--scale", type=float, default=1, help="multiply every size, as by 0.1 for a quick look")
    parser.add_argument("--other", type=Path, metavar="COMMAND", help="also time the taishin of another version")
    args = parser.parse_args()
    python, zen_engine = platform.python_version(), version("zen-engine")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {python}, zen-engine {zen_engine}")
    for name in args.only or PARTS:
        print(f"\n{name}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            PARTS[name](Settings(Path(folder), args.scale, args.other))


if __name__ == "__main__":
    main()
