"""The options of a rule, as a form prints them, with the one that applied marked."""

from __future__ import annotations

from ...core.text import Text, plain
from ...evaluate.trace import Cell, Step
from ...language.kinds.protocol import Option, bodies_in
from ...language.program import Linked
from ...language.statements import Rule
from ..views.kind_words import RuleWords, StepWords
from .blocks import Run, Shown
from .figures import Figures


def band_lines(rule: Linked[Rule], cell: Cell, figures: Figures) -> tuple[tuple[Run, ...], ...]:
    program, lang = figures.program, figures.lang
    step = figures.result.trace.step(cell) if cell in figures.result.computed else None
    words = StepWords(rule, program, lang, step) if step else RuleWords(rule, program, lang)
    marks = {visit.body: visit.mark for visit in step.path} if step else {}
    innermost_first = (body for start in (*reversed(marks), rule.definition.body) for body in bodies_in(start))
    listings = (body.bands(marks.get(body), words) for body in innermost_first)
    options = list(next((listing for listing in listings if listing is not None), ()))
    if step and not any(option.applied for option in options):
        options.append(Option(_reason(step, words, figures), plain(figures.of_cell(cell, step.value).text), True))
    title = rule.definition.title.say(lang)
    shows = Shown(figures.say("{title}の判別式", "The bands of {title}", title=title), "")
    return tuple(
        (Run(f"{'●' if applied else '○'} {condition.say(lang)} … {outcome.say(lang)}", marked=applied, shows=shows),)
        for condition, outcome, applied in options
    )


def _reason(step: Step, words: RuleWords, figures: Figures) -> Text:
    """Why none of the bands applied: a proviso, a figure that was given, or a local rule."""
    branch = step.branches[-1] if step.branches else None
    if branch and branch.label:
        return branch.label
    if branch and branch.when:
        return plain(words.symbols(branch.when).replace("[", "").replace("]", ""))
    return (
        Text("記入値", "as given") if step.given else plain(figures.citations.of(figures.writer.view(step.cell).origin))
    )
