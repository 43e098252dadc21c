"""One step of a trace, in words. The terminal, JSON, the reports and the workbench all show these."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from ...core.numbers import Fraction, from_decimal, significant
from ...core.problems import Place
from ...core.text import Lang, Text, join
from ...core.values import Value
from ...evaluate.row_finder import project
from ...evaluate.trace import Cell, Segment, Step, Taken
from ...evaluate.traced import TracedRun
from ...language.definitions import Band, Formula, Input, Named, Origin
from ...language.expressions import Aggregate
from ...language.kinds.bodies import Constant
from ...language.phrases import figure, say_band, say_key, say_quantity, say_value
from ...language.program import Program
from ...language.statements import Rounding, Rule
from .formula_view import in_numbers, in_symbols, subject_of

RemarkKind = Literal["case", "row", "segment", "governing", "rounding", "given", "default", "note", "overlay"]

_MODES = {
    "half_up": Text("四捨五入", "Rounded half up"),
    "half_even": Text("偶数丸め", "Rounded half to even"),
    "up": Text("切り上げ", "Rounded up"),
    "down": Text("切り捨て", "Rounded down"),
    "ceiling": Text("大きいほうへ丸め", "Rounded to the ceiling"),
    "floor": Text("小さいほうへ丸め", "Rounded to the floor"),
}


class Remark(NamedTuple):
    kind: RemarkKind
    text: str


class StepView(NamedTuple):
    """A rule's step, or an input that a step read."""

    cell: Cell
    named: Named
    title: str
    """The label, and the row if it has one."""
    value: Value
    unrounded: Value
    result: str
    """The value with its unit."""
    equation: tuple[str, ...]
    """What goes before the result: the symbol, the formula and the numbers, as far as they differ."""
    remarks: tuple[Remark, ...]
    origin: Origin
    """Of the rule, or of the table row that gave the value if that has a source of its own."""
    displaced: Origin | None
    written_at: Place | None
    """For an input, where the user wrote it."""
    reads: tuple[Cell, ...]

    @property
    def is_input(self) -> bool:
        return self.cell.ref.kind == "input"

    @property
    def line(self) -> str:
        """symbol = formula = numbers = result"""
        if isinstance(self.value, bool | str) and self.equation:
            return f"{' : '.join(self.equation)} → {self.result}"
        if self.unrounded == self.value or not isinstance(self.unrounded, Fraction):
            return " = ".join([*self.equation, self.result])
        return " = ".join(dict.fromkeys([*self.equation, _unrounded(self.unrounded, self.value)])) + f" → {self.result}"


def _unrounded(value: Fraction, rounded: Value) -> str:
    """With enough digits to show which side of a tie it fell on."""
    for digits in (6, 9, 12):
        text = significant(value, digits)
        if from_decimal(text) == value or (from_decimal(text) != rounded and not text.endswith("5")):
            break
    return text


def short_place(origin: Origin) -> str:
    """The file within its pack, and the line."""
    return f"{Path(origin.place.file).name}:{origin.place.line}"


def citation(origin: Origin) -> str:
    pack = origin.layer.pack
    return " · ".join(part for part in (origin.source, f"{pack.id} {pack.version}", short_place(origin)) if part)


def say_rounding(rounding: Rounding) -> Text:
    places = rounding.places
    if places > 0:
        to = Text(f"小数第{places}位まで", f"to {places} decimal place{'s' * (places > 1)}")
    else:
        to = Text("整数に", "to a whole number") if places == 0 else Text(f"{10**-places} 単位に", f"to {10**-places}s")
    return Text("{to}{mode}", "{mode} {to}").fill(to=to, mode=_MODES[rounding.mode])


def titled(named: Named, cell: Cell, program: Program) -> Text:
    if not cell.key:
        return named.title
    row = say_key(cell.key, program.dims(cell.ref), program.declarations)
    return Text("{title}（{row}）", "{title} ({row})").fill(title=named.title, row=row)


class StepWriter:
    def __init__(self, run: TracedRun, lang: Lang) -> None:
        self._run = run
        self._program = run.program
        self._lang = lang
        self._views: dict[Cell, StepView] = {}

    def view(self, cell: Cell) -> StepView:
        """For a cell that the run has computed."""
        if cell not in self._views:
            named = self._program.named(cell.ref)
            self._views[cell] = (
                self._input(cell, named) if isinstance(named, Input) else self._rule(self._run.step(cell), named)
            )
        return self._views[cell]

    def under(self, cells: Iterable[Cell]) -> list[StepView]:
        """The cells and everything beneath them, each after all that it reads."""
        found: dict[Cell, StepView] = {}

        def visit(cell: Cell) -> None:
            if cell not in found:
                view = self.view(cell)
                for read in view.reads:
                    visit(read)
                found[cell] = view

        for cell in cells:
            visit(cell)
        return list(found.values())

    def _remark(self, kind: RemarkKind, ja: str, en: str, **parts: object) -> Remark:
        return Remark(kind, Text(ja, en).fill(**parts).say(self._lang))

    def _input(self, cell: Cell, declared: Input) -> StepView:
        value = self._run.facts.get(cell.ref.name, cell.key)
        place = self._run.facts.locate(cell.ref.name, cell.key)[0] if value is not None else None
        remarks: tuple[Remark, ...] = ()
        origin = declared.origin
        if value is None:
            assert declared.default is not None
            value, reason, source, _ = declared.default
            origin = origin._replace(source=source)
            remarks = (
                self._remark("default", "未記入のため既定値: {it}", "Not given, so the default: {it}", it=reason),
            )
        title = titled(declared, cell, self._program).say(self._lang)
        result = say_quantity(value, declared).say(self._lang)
        return StepView(cell, declared, title, value, value, result, (), remarks, origin, None, place, ())

    def _rule(self, step: Step, rule: Rule) -> StepView:
        origin, displaced = rule.origin, rule.displaced.origin if rule.displaced else None
        for branch in (taken.branch for taken in step.path):
            if branch.origin.source:
                origin = branch.origin
            if branch.displaced:
                displaced = branch.displaced.origin._replace(
                    source=branch.displaced.origin.source or rule.origin.source
                )
        result = say_quantity(step.value, rule).say(self._lang)
        equation = dict.fromkeys(part for part in (rule.symbol, *self._equation(step)) if part)
        equation.pop(say_value(step.value, rule).say(self._lang), None)
        if isinstance(step.value, Fraction):
            equation.pop(significant(step.value), None)
        return StepView(
            step.cell,
            rule,
            titled(rule, step.cell, self._program).say(self._lang),
            step.value,
            step.unrounded,
            result,
            tuple(equation),
            (*self._remarks(step, rule), *self._provenance(origin, displaced)),
            origin,
            displaced,
            None,
            tuple(step.reads),
        )

    def _equation(self, step: Step) -> Iterator[str]:
        if isinstance(step.outcome, Formula):
            yield from self._both_ways(step, step.outcome)
        elif step.segment and 0 < step.segment.number < len(step.segment.interpolation.points):
            body, number = step.segment
            start, end = body.points[number - 1 : number + 1]
            for x in (self._both_ways(step, body.of)[0], self._key_value(step, body.of)):
                x1, x2, y1, y2 = (_atom(text) for text in (start.x_text, end.x_text, start.y_text, end.y_text))
                yield f"{y1} + ({y2} − {y1}) × ({_atom(x)} − {x1}) / ({x2} − {x1})"
        elif isinstance(step.outcome, Constant) and "/" in step.outcome.text and isinstance(step.value, Fraction):
            yield step.outcome.text

    def _both_ways(self, step: Step, formula: Formula) -> tuple[str, str]:
        working = step.workings[formula]
        return in_symbols(working.tree, self._program, self._lang), in_numbers(working, self._program, self._lang)

    def _key_value(self, step: Step, formula: Formula) -> str:
        working = step.workings[formula]
        return say_value(working.value, subject_of(working.tree, self._program)).say(self._lang)

    def _keyed(self, step: Step, formula: Formula) -> str:
        """`min(x) = min(1, 2) = 1`"""
        symbols, numbers = self._both_ways(step, formula)
        plain_name = subject_of(step.workings[formula].tree, self._program) and not step.workings[formula].reductions
        return " = ".join(dict.fromkeys([symbols, *([] if plain_name else [numbers]), self._key_value(step, formula)]))

    def _remarks(self, step: Step, rule: Rule) -> Iterator[Remark]:
        if step.given is not None:
            if rule.body is not None:
                yield self._remark("given", "算定せず、記入された値を使用", "Given by the user, not derived")
            return
        for taken in step.path:
            yield self._taken(step, taken)
        if step.segment:
            yield self._segment(step, step.segment)
        yield from dict.fromkeys(self._governing(step))
        if rule.rounding and step.unrounded != step.value:
            yield Remark("rounding", say_rounding(rule.rounding).say(self._lang))
        for note in (rule.note, *(taken.branch.note for taken in step.path)):
            if note:
                yield self._remark("note", "注: {it}", "Note: {it}", it=note)

    def _taken(self, step: Step, taken: Taken) -> Remark:
        branch, table = taken
        label = branch.label.say(self._lang) if branch.label else ""
        if table is None:
            reason = _with_numbers(*self._both_ways(step, branch.when)) if branch.when else ""
            said = (
                join([label, reason], " — ", " — ")
                if label or reason
                else Text("ほかのどれにも当たらない", "none of the others")
            )
            return self._remark("case", "該当する場合: {it}", "Case: {it}", it=said)
        parts = []
        for key, condition in zip(table.of, branch.conditions, strict=True):
            keyed = self._keyed(step, key)
            parts.append(
                f"{say_band(condition, self._both_ways(step, key)[0])} ({keyed})"
                if isinstance(condition, Band)
                else keyed
            )
        fallback = Text("その他", "otherwise") if branch.is_fallback else ""
        return self._remark(
            "row", "表の行: {it}", "Table row: {it}", it=join([label, fallback, join(parts)], " — ", " — ")
        )

    def _segment(self, step: Step, segment: Segment) -> Remark:
        body, number = segment
        x = self._both_ways(step, body.of)[0]
        if number == 0:
            stretch = Text("{x} ≤ {end} で一定", "flat for {x} ≤ {end}").fill(x=x, end=body.points[0].x_text)
        elif number == len(body.points):
            stretch = Text("{x} ≥ {end} で一定", "flat for {x} ≥ {end}").fill(x=x, end=body.points[-1].x_text)
        else:
            start, end = body.points[number - 1].x_text, body.points[number].x_text
            stretch = Text("{start} と {end} の間で直線補間", "a line between {start} and {end}").fill(
                start=start, end=end
            )
        return self._remark(
            "segment", "区間: {it}（{x}）", "Segment: {it} ({x})", it=stretch, x=self._keyed(step, body.of)
        )

    def _governing(self, step: Step) -> Iterator[Remark]:
        for working in step.workings.values():
            for node, (terms, governing) in working.reductions.items():
                if isinstance(node, Aggregate) and governing is not None:
                    row = say_key(project(governing, node.rows.dims, node.over), node.over, self._program.declarations)
                    value, of = dict(terms)[governing], subject_of(node.term, self._program)
                    yield self._remark(
                        "governing",
                        "{term} を決めた行: {row}（{value}）",
                        "Governing row of {term}: {row} ({value})",
                        term=in_symbols(node, self._program, self._lang),
                        row=row,
                        value=figure(value, of) if isinstance(value, Fraction) else value,
                    )

    def _provenance(self, origin: Origin, displaced: Origin | None) -> Iterator[Remark]:
        if displaced:
            yield self._remark(
                "overlay",
                "{pack} による置き換え。元の規則: {old}",
                "Supplied by {pack}, in place of: {old}",
                pack=origin.layer.pack.id,
                old=citation(displaced),
            )
        elif origin.layer.is_overlay:
            yield self._remark("overlay", "{pack} による追加", "Added by {pack}", pack=origin.layer.pack.id)


def _with_numbers(symbols: str, numbers: str) -> str:
    return symbols if symbols == numbers else f"{symbols} ({numbers})"


def _atom(text: str) -> str:
    """In brackets unless it is one number or one name."""
    bare = text.replace(".", "").isalnum() or (text.startswith("[") and text.find("]") == len(text) - 1)
    return text if bare else f"({text})"
