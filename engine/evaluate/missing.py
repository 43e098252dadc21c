"""Why a value could not be computed, and how to say so.

A Gap stands in for such a value and flows through arithmetic, so that one evaluation finds every missing input.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..core.problems import Problem
from ..core.text import Text, join, plain, sentences
from ..core.values import Key
from ..language.definitions import Input, InputTable
from ..language.facts import Facts
from ..language.phrases import say_expected, say_key


class Missing(NamedTuple):
    """An input or a table that is needed, or the rows of a table for a key."""

    name: str
    key: Key = ()
    dims: tuple[str, ...] = ()
    instead: tuple[Missing, ...] = ()
    """For a figure that can be given: the inputs that deriving it lacks."""


class Gap:
    __slots__ = ("causes",)

    def __init__(self, *causes: Missing | Problem) -> None:
        self.causes = causes


class Unavailable(Exception):
    """A Gap, where there is no value for it to stand in for."""

    def __init__(self, gap: Gap) -> None:
        self.gap = gap


def gap_in(values: Iterable[object]) -> Gap | None:
    """All the gaps among some values, as one."""
    gaps = [value for value in values if isinstance(value, Gap)]
    if len(gaps) < 2:
        return gaps[0] if gaps else None
    return Gap(*dict.fromkeys(cause for gap in gaps for cause in gap.causes))


def problems_of(gap: Gap, facts: Facts) -> Iterator[Problem]:
    for cause in gap.causes:
        if isinstance(cause, Problem):
            yield cause
        elif not _already_reported(cause, facts):
            yield _missing(cause, facts)


def _already_reported(missing: Missing, facts: Facts) -> bool:
    """True where the input may be in a row or a table that could not be read."""
    table = missing.name.partition(".")[0]
    return (table, ()) in facts.faulty and missing.key not in facts.rows.get(table, ())


def _missing(missing: Missing, facts: Facts) -> Problem:
    known = facts.declarations
    top = missing.name.partition(".")[0]
    table = known.tables.get(top)
    if table is not None and missing.key not in facts.rows.get(top, ()) and not missing.instead:
        return _missing_rows(table, missing, facts)
    place, field = facts.locate(missing.name, missing.key)
    declared = known.inputs[missing.name]
    row = say_key(missing.key, missing.dims, known)
    what = join([declared.title, Text("（{row}）", "({row})").fill(row=row) if missing.key else ""], "", " ")
    message = Text("{what}がありません。{expected}を記入してください。", "{what} is missing. Give {expected}.")
    said = message.fill(what=what, expected=say_expected(declared))
    return Problem("missing-input", sentences(said, _alternative(missing, facts), _clause(declared)), place, field)


def _missing_rows(table: InputTable, missing: Missing, facts: Facts) -> Problem:
    known = facts.declarations
    if facts.rows.get(table.name) and missing.key:
        message = Text(
            "{title}に {row} の行がありません。行を加えてください。", "{title} has no row for {row}. Add one."
        )
        said = message.fill(title=table.title, row=say_key(missing.key, missing.dims, known))
    elif table.is_list:
        message = Text(
            "{title}がありません。測定値を [ ] の中に並べてください。各値は{expected}です。",
            "{title} is missing. List the readings in [ ], each {expected}.",
        )
        said = message.fill(title=table.title, expected=say_expected(known.inputs[table.name]))
    else:
        keys = [known.dimensions[key].column for key in table.keys]
        columns = join([*keys, *(column.column for column in known.columns(table.name))])
        message = Text(
            "{title}がありません。行を記入してください（列: {columns}）。",
            "{title} is missing. Add its rows (columns: {columns}).",
        )
        said = message.fill(title=table.title, columns=columns)
    return Problem("missing-input", sentences(said, _clause(table)), *facts.locate(table.name))


def _alternative(missing: Missing, facts: Facts) -> Text:
    if not missing.instead:
        return plain("")
    message = Text("または、算定に必要な {names} を記入してください。", "Or give what it is derived from: {names}.")
    return message.fill(names=_sources(missing, facts))


def _sources(missing: Missing, facts: Facts) -> Text:
    """Each with its own sources in turn, where it too can be derived."""
    nested = Text("{name}（または {names}）", "{name} (or {names})")
    return join(
        dict.fromkeys(
            nested.fill(name=_source_name(source, facts), names=_sources(source, facts))
            if source.instead
            else plain(_source_name(source, facts))
            for source in missing.instead
        )
    )


def _source_name(source: Missing, facts: Facts) -> str:
    top = source.name.partition(".")[0]
    return (
        facts.locate(source.name, source.key)[1]
        if source.key in facts.rows.get(top, ())
        else source.name
        if source.instead
        else top
    )


def _clause(declared: Input | InputTable) -> Text:
    return plain(f"[{declared.origin.source}]" if declared.origin.source else "")
