"""`table`: the one row whose conditions accept the values of some keys."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, islice, product
from typing import Self

from ...core import spans
from ...core.document import Node
from ...core.numbers import Fraction
from ...core.problems import Problem, RuleError
from ...core.text import Text, join, plain
from ...core.values import Value, literal_text
from .. import literals
from ..conditions import Condition, Order, accepts, may_accept, order_faults, overlap, samples
from ..definitions import Band, DateBand, Dimension, Field, Formula
from ..name_matching import Matching, NameFinder
from ..phrases import say_band, say_condition, say_unit, say_value
from ..type_rules import expect, expect_possible
from .constant import Constant
from .protocol import (
    OTHERWISE,
    Account,
    Body,
    Bounding,
    Branch,
    Coding,
    Ending,
    Limit,
    Line,
    Linking,
    Linting,
    Option,
    Reader,
    Tracing,
    Way,
    Words,
    WorkedWords,
    branch_parts,
)

_BAND_KEYS = ("over", "from", "up_to", "under")
_MOST_SAMPLES = 20_000
_ANY_OTHER = "…"
_AT_THE_START = Text("{names} で始まる", "{names}, at its start")


@dataclass(frozen=True, eq=False, kw_only=True)
class TableRow(Branch):
    conditions: tuple[Condition, ...]

    @property
    def is_fallback(self) -> bool:
        return all(condition is None for condition in self.conditions)

    def accepts(self, values: tuple[Value, ...]) -> bool:
        return all(map(accepts, self.conditions, values))

    def names(self) -> list[str]:
        return [name for it in self.conditions if isinstance(it, frozenset) for name in it if isinstance(name, str)]


@dataclass(frozen=True, eq=False)
class Table(Body):
    key = "table"

    of: tuple[Formula, ...]
    rows: tuple[TableRow, ...]
    """A fallback row, if there is one, comes last."""
    monotonic: Order | None
    match: Matching | None = None
    """Set where the one key is free text, which only has to begin with a row's name."""

    @classmethod
    def read(cls, node: Node, reader: Reader) -> Self:
        keys = tuple(map(reader.formula, node.each("of")))
        rows: list[TableRow] = []
        for row in node.each("rows"):
            if "values" in row:
                rows += _read_grid_row(row, node.each("columns"), len(keys), reader)
            else:
                rows.append(read_row(row, len(keys), reader))
        matching = _read_matching(node["match"], len(keys)) if "match" in node else None
        return cls(keys, (), node.get("monotonic"), matching).with_rows(rows)

    def with_rows(self, rows: Iterable[TableRow]) -> Self:
        return replace(self, rows=tuple(sorted(rows, key=lambda row: row.is_fallback)))

    def branches(self) -> tuple[TableRow, ...]:
        return self.rows

    @cached_property
    def _finder(self) -> NameFinder | None:
        return NameFinder(self.match, [name for row in self.rows for name in row.names()]) if self.match else None

    def row_for(self, values: tuple[Value, ...]) -> TableRow | None:
        if self._finder:
            values = (self._finder.find(str(values[0])),)
        return next((row for row in self.rows if row.accepts(values)), None)

    def _words(self, index: int) -> list[Value]:
        return [word for row in self.rows if isinstance(it := row.conditions[index], frozenset) for word in it]

    def check(self, linking: Linking) -> Iterator[Ending]:
        keys = [
            linking.formula(key, "text") if self.match else linking.key(key, words=self._words(index))
            for index, key in enumerate(self.of)
        ]
        for row in self.rows:
            linking.place = row.origin.place
            for condition, key, written in zip(row.conditions, keys, self.of, strict=True):
                if isinstance(condition, Band | DateBand):
                    expect(key, "number" if isinstance(condition, Band) else "date", written.text)
                elif condition is not None:
                    expect_possible(key, condition)
            yield from row.outcome.check(linking)

    def trace(self, tracing: Tracing) -> Value:
        values = tracing.values(*self.of)
        if row := self.row_for(values):
            return tracing.follow(row)
        reason = Text("表に {values} の行がありません", "its table has no row for {values}")
        raise tracing.failure("no-row", reason.fill(values=join(map(say_value, values))))

    def compile(self, coding: Coding) -> Iterator[str]:
        variables = [coding.variable() for _ in self.of]
        for variable, key in zip(variables, self.of, strict=True):
            yield f"{variable} = {coding.formula(key)}"
            if self._finder:
                yield f"{variable} = {coding.held(self._finder)}.find({variable})"
        for row in self.rows:
            tests = [test for pair in zip(variables, row.conditions, strict=True) for test in _tests(*pair, coding)]
            yield f"if {' and '.join(tests) or True}:"
            yield from (f" {line}" for line in row.outcome.compile(coding))
        yield coding.stop

    def bounds(self, bounding: Bounding) -> spans.Span:
        keys = [bounding.span(key) for key in self.of]
        if (listed := spans.combinations(keys)) is None:
            rows = [row for row in self.rows if all(map(may_accept, row.conditions, keys))]
        else:
            rows = [row for row in dict.fromkeys(map(self.row_for, listed)) if row]
        return spans.union([row.outcome.bounds(bounding) for row in rows])

    def canonical(self, form_of: Callable[[Formula], Hashable]) -> Hashable:
        cells = frozenset(
            (cell, row.outcome.canonical(form_of))
            for row in self.rows
            for cell in product(*(it if isinstance(it, frozenset) else [it] for it in row.conditions))
        )
        return self.key, tuple(map(form_of, self.of)), cells, self.match

    def ways(self) -> Iterator[Way]:
        for number, row in enumerate(self.rows, 1):
            yield Way(row, row.origin, Text(f"表の {number} 行目", f"table row {number}"))

    def limits(self) -> Iterator[Limit]:
        for row in self.rows:
            for key, band in zip(self.of, row.conditions, strict=True):
                if isinstance(band, Band):
                    ends = ((band.low, band.with_low), (band.high, not band.with_high))
                    yield from (Limit(key, at, goes_up) for at, goes_up in ends if at is not None)

    def describe(self, words: Words) -> Iterator[Line]:
        for row in self.rows:
            pairs = zip(self.of, row.conditions, strict=True)
            said = join(say_condition(condition, words.symbols(key), words.subject(key)) for key, condition in pairs)
            said = _AT_THE_START.fill(names=said) if self.match else said
            yield Line(OTHERWISE if row.is_fallback else said, row)

    def explain(self, mark: Hashable, words: WorkedWords) -> Account:
        assert isinstance(mark, TableRow)
        keys = join(
            f"{say_band(condition, words.symbols(key))} ({words.worked(key)})"
            if isinstance(condition, Band | DateBand)
            else words.worked(key)
            for key, condition in zip(self.of, mark.conditions, strict=True)
        )
        row = join([mark.label or "", OTHERWISE if mark.is_fallback else "", keys], " — ", " — ")
        return Account(remark=("row", Text("表の行: {row}", "Table row: {row}").fill(row=row)))

    def bands(self, mark: Hashable, words: Words) -> Iterator[Option]:
        if len(self.of) > 1:
            return
        [key] = self.of
        subject = words.subject(key)
        order = {choice.value: rank for rank, choice in enumerate(subject.choices if subject else ())}
        for row in self.rows:
            [condition] = row.conditions
            outcome = plain(row.outcome.text if isinstance(row.outcome, Constant) else "→")
            if row.label or condition is None:
                yield Option(row.label or OTHERWISE, outcome, row is mark)
            elif isinstance(condition, Band | DateBand):
                unit = say_unit(subject.unit if subject else None)
                yield Option(join([say_band(condition, words.symbols(key)), unit], " ", " "), outcome, row is mark)
            else:
                for choice in sorted(condition, key=lambda it: (order.get(it, len(order)), str(it))):
                    yield Option(say_value(choice, subject), outcome, row is mark and choice == words.value(key))

    def fatal_faults(self) -> Iterator[Problem]:
        """The first two rows that can both apply. A fallback row overlaps only another fallback."""
        conditions = {row: self._as_compared(row) for row in self.rows}
        for first, second in combinations(self.rows, 2):
            if first.is_fallback == second.is_fallback and all(map(overlap, conditions[first], conditions[second])):
                message = Text(
                    f"この行は {first.origin.place} の行と重なります。どの値も1つの行にだけ当たるようにしてください。",
                    f"This row overlaps the row at {first.origin.place}. Let each value fall in one row only.",
                )
                yield Problem("band-overlap", message, second.origin.place)
                return

    def _as_compared(self, row: TableRow) -> tuple[Condition, ...]:
        return (frozenset(self.match.spellings(row.names())),) if self.match and not row.is_fallback else row.conditions

    def lint(self, linting: Linting) -> Iterator[Problem]:
        domains = [self._domain(index, linting) for index in range(len(self.of))]
        yield from self._gaps(domains, linting)
        for row in self.rows:
            pairs = zip(row.conditions, domains, strict=True)
            if not all(any(accepts(condition, value) for value in domain) for condition, domain in pairs):
                message = Text(
                    "キーはこの行の値を取りません。消すか直してください。",
                    "The key never takes this row's values. Correct or remove it.",
                )
                yield Problem("unreachable", message, row.origin.place)
        if len(self.of) == 1:
            by_key = dict.fromkeys(self.row_for((value,)) for value in domains[0])
            rows = by_key if linting.expression(self.of[0]).type in ("number", "date") else self.rows
            figures = [
                (row.outcome.value, row.origin.place)
                for row in rows
                if row and isinstance(row.outcome, Constant) and isinstance(row.outcome.value, Fraction)
            ]
            yield from order_faults(self.monotonic, figures)

    def _domain(self, index: int, linting: Linting) -> list[Value]:
        """Values of one key that between them show every way the table can go."""
        key, declared = linting.expression(self.of[index]), linting.subject(self.of[index])
        if key.choices is not None:
            return sorted(key.choices)
        if key.type == "boolean":
            return [False, True]
        bounds = declared.bounds if isinstance(declared, Field) else Band()
        found = samples([bounds, *(row.conditions[index] for row in self.rows)])
        if key.type != "number":
            return found if key.type == "date" and found else [*found, _ANY_OTHER]
        numbers = [value for value in found if isinstance(value, Fraction)] or [Fraction(0)]
        if spacing := declared and declared.spacing:
            # Bands of whole numbers need not touch.
            numbers = sorted({(value // spacing + offset) * spacing for value in numbers for offset in (0, 1)})
        series = declared.series if isinstance(declared, Dimension) else ()
        return [*sorted([*filter(bounds.holds, numbers), *(Fraction(key) for it in series for key in it.numbers)])]

    def _gaps(self, domains: list[list[Value]], linting: Linting) -> Iterator[Problem]:
        uncovered = [values for values in islice(product(*domains), _MOST_SAMPLES) if not self.row_for(values)]
        if uncovered:
            banded = any(isinstance(condition, Band | DateBand) for row in self.rows for condition in row.conditions)
            numeric = any(key.choices is None and key.type == "number" for key in map(linting.expression, self.of))
            examples = join(" / ".join(map(literal_text, values)) for values in uncovered[:5])
            message = Text(
                "{of} が {examples} のときの行がありません。行を加えるか、範囲を広げてください。",
                "No row applies when {of} is {examples}. Add a row, or widen one.",
            )
            said = message.fill(of=" / ".join(key.text for key in self.of), examples=examples)
            yield Problem("band-gap" if banded or numeric else "uncovered-choice", said, linting.place)


def read_row(node: Node, width: int, reader: Reader) -> TableRow:
    return TableRow(conditions=read_conditions(node, width), outcome=reader.body(node), **branch_parts(node, reader))


def _read_grid_row(node: Node, columns: list[Node], width: int, reader: Reader) -> Iterator[TableRow]:
    """A row as the page prints it: one value under each column, where the columns are the last key."""
    cells = node.each("values")
    if len(cells) != len(columns) or width < 2:
        message = Text(
            "values には、表の columns と同じ数の値が必要です。of にはキーを2つ以上書きます。",
            'Give "values" one value for each of the table\'s "columns", and give "of" at least two keys.',
        )
        raise RuleError(node.problem("bad-row", message))
    start, parts = read_conditions(node, width - 1), branch_parts(node, reader)
    for column, cell in zip(columns, cells, strict=True):
        yield TableRow(conditions=(*start, _read_condition(column)), outcome=Constant.read(cell, reader), **parts)


def read_conditions(node: Node, width: int) -> tuple[Condition, ...]:
    ways = ["is" in node, "names" in node, "otherwise" in node, any(key in node for key in _BAND_KEYS)]
    if sum(ways) == 1:
        if "otherwise" in node:
            return (None,) * width
        if width == 1 and "names" in node:
            return (_read_words(node["names"]),)
        if width == 1:
            return (_read_condition(node["is"]) if "is" in node else literals.row_band(node),)
        if len(node.each("is")) == width:
            return tuple(map(_read_condition, node.each("is")))
    message = Text(
        f"行の条件は is（キー {width} 個ぶん）、範囲（over・from・up_to・under）、otherwise のどれか1つで書きます。",
        f'Say when the row applies in one way: "is" with {width} key(s), a band (over, from, up_to, under), '
        'or "otherwise".',
    )
    raise RuleError(node.problem("bad-row", message))


def _read_condition(node: Node) -> Condition:
    if isinstance(node.value, dict):
        return literals.row_band(node) if node.value else None
    return frozenset(map(literals.value, node.each()))


def _read_matching(node: Node, width: int) -> Matching:
    if width != 1:
        message = Text(
            "match を使う表のキーは1つです。ほかのキーは、外側の表に分けてください。",
            'A table with "match" has one key. Put the others in a table around it.',
        )
        raise RuleError(node.problem("bad-row", message))
    return Matching(**literals.stated(node, {"skip": _read_words, "alike": _read_words}))


def _read_words(node: Node) -> frozenset[str]:
    return frozenset(word for line in node.each() for word in line.text.split())


def _tests(variable: str, condition: Condition, coding: Coding) -> Iterator[str]:
    if isinstance(condition, Band):
        if condition.low is not None:
            yield f"{variable} {'>=' if condition.with_low else '>'} {coding.held(condition.low)}"
        if condition.high is not None:
            yield f"{variable} {'<=' if condition.with_high else '<'} {coding.held(condition.high)}"
    elif isinstance(condition, DateBand):
        yield f"{coding.held(condition)}.holds({variable})"
    elif condition is not None:
        yield f"{variable} in {coding.held(condition)}"
