"""Rows that a table should have and lacks, and rows beyond the number that the data itself declares."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ...core.numbers import Fraction
from ...core.text import Text, join, plain, sentences
from ...language.declarations import Declarations
from ...language.definitions import Dimension, InputTable
from ...language.facts import Facts, Finding
from ...language.phrases import say_expected, say_key
from ...language.program import Program
from ...language.statements import Severity

_MOST_KEYS = 10_000
_MOST_LAYOUTS = 1_000

Listing = tuple[tuple[str, frozenset[Any]], ...]
"""The keys along one dimension, in each table that has rows."""


class _Listed(NamedTuple):
    dimension: Dimension
    listing: Listing
    counters: list[str]
    """The inputs that count its ordinary keys, and those of each series."""


@lru_cache(maxsize=64)
def _watched(program: Program) -> dict[Dimension, list[tuple[str, int]]]:
    """The dimensions that are counted or must be covered, each with its tables and its position in their keys."""
    known = program.declarations
    covered = {table.every.of for table in known.tables.values() if table.every}
    return {
        dimension: [(name, table.keys.index(dim)) for name, table in known.tables.items() if dim in table.keys]
        for dim, dimension in known.dimensions.items()
        if dim in covered or dimension.counted_by
    }


def key_findings(program: Program, facts: Facts) -> Iterator[Finding]:
    for dimension, listing, counters in _listings(program, facts):
        yield from _findings(program, dimension, listing, tuple(map(facts.values.get, counters)))


def _listings(program: Program, facts: Facts) -> list[_Listed]:
    known = _by_layout(program)
    found = known.get(facts.layout)
    if found is None:
        found, rows = [], facts.rows
        for dimension, tables in _watched(program).items():
            listing = tuple((name, frozenset(key[at] for key in rows[name])) for name, at in tables if name in rows)
            found.append(_Listed(dimension, listing, [run.counted_by or "" for run in _runs(dimension)]))
        if facts.layout is not None and len(known) < _MOST_LAYOUTS:
            known[facts.layout] = found
    return found


@lru_cache(maxsize=64)
def _by_layout(program: Program) -> dict[Hashable, list[_Listed]]:
    return {}


@lru_cache(maxsize=2000)
def _findings(
    program: Program, dimension: Dimension, listing: Listing, counts: tuple[Fraction | None, ...]
) -> tuple[Finding, ...]:
    """A ledger's buildings mostly have the same keys, so each pattern is worked out once."""
    known = program.declarations
    in_use = {ref.name.partition(".")[0] for ref in program.in_use() if ref.kind != "rule"}
    found: list[Finding] = []
    for run, count in zip(_runs(dimension), counts, strict=True):
        keys = {known.tables[name]: {key for key in listed if key in run.keys} for name, listed in listing}
        declared = None if count is None else _Count(known.inputs[run.counted_by or ""].title, int(count))
        for table in (table for table in keys if table.name in in_use):
            if declared:
                found += _beyond(table, keys[table] - set(run.keys[: declared.number]), dimension, declared, known)
            if table.every and table.every.of == dimension.name and (not run.name or run.name in table.every.also):
                found += _lacking(table, keys, run, dimension, declared, known)
    return tuple(found)


class _Run(NamedTuple):
    """The ordinary keys of a dimension, or one of its series, from the first on."""

    name: str
    keys: range
    counted_by: str | None


class _Count(NamedTuple):
    title: Text
    number: int

    def say(self) -> Text:
        return Text("{title}は {number} です。", "{title} is {number}.").fill(title=self.title, number=self.number)


def _runs(dimension: Dimension) -> list[_Run]:
    low, high = dimension.bounds.low, dimension.bounds.high
    ordinary = range(int(1 if low is None else low), int(_MOST_KEYS if high is None else high) + 1)
    series = (_Run(it.name, it.numbers, it.counted_by) for it in dimension.series)
    return [_Run("", ordinary[:_MOST_KEYS], dimension.counted_by), *series]


def _say_keys(keys: Iterable[int], dimension: Dimension, known: Declarations) -> Text:
    said = [say_key((key,), (dimension.name,), known) for key in sorted(keys, key=abs)]
    return join(said if len(said) <= 6 else [*said[:2], "…", said[-1]])


def _beyond(
    table: InputTable, extra: set[int], dimension: Dimension, count: _Count, known: Declarations
) -> Iterator[Finding]:
    if extra:
        said = Text("{table}に {keys} の行があります。", "{table} has rows for {keys}.")
        advice = Text("どちらかを直してください。", "Correct one or the other.")
        if dimension.series:
            expected = Text("{title}は{expected}です。", "{title} is {expected}.")
            advice = sentences(advice, expected.fill(title=dimension.title, expected=say_expected(dimension)))
        message = sentences(count.say(), said.fill(table=table.title, keys=_say_keys(extra, dimension, known)), advice)
        yield Finding("warning", "key-over-count", message, about=table.name).citing(table.origin)


def _lacking(
    table: InputTable,
    keys: dict[InputTable, set[int]],
    run: _Run,
    dimension: Dimension,
    count: _Count | None,
    known: Declarations,
) -> Iterator[Finding]:
    assert table.every is not None
    own = keys[table]

    def up_to(listed: set[int]) -> set[int]:
        return set(run.keys[: max(map(run.keys.index, listed), default=-1) + 1])

    evidence = [(up_to(own), plain(""), True)]
    evidence += [(set(run.keys[: count.number]), count.say(), True)] if count else []
    only_governing = table.every.or_one and len(own) == 1
    for other in sorted(keys, key=lambda it: it.every is None):
        shown_by = Text("{other}には行があります。", "{other} goes that far.").fill(other=other.title)
        evidence.append((up_to(keys[other]), shown_by, other.every is not None or not only_governing))
    reported = set(own)
    for expected, reason, is_warning in evidence:
        if missing := expected - reported:
            reported |= missing
            said = Text("{table}に {keys} の行がありません。", "{table} has no row for {keys}.")
            advice = Text(
                "ない行は評価に入っていません。記入漏れでないか確認してください。",
                "What is not listed is not assessed: check that nothing was left out.",
            )
            opening = said.fill(table=table.title, keys=_say_keys(missing, dimension, known))
            severity: Severity = "warning" if is_warning else "info"
            yield Finding(severity, "every-key", sentences(opening, reason, advice), about=table.name).citing(
                table.origin
            )
