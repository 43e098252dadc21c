"""The formulas of one rule in a reader's language, for its kind to describe and explain itself with."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.text import Lang
from ...core.values import Value
from ...evaluate.trace import Step, Working
from ...language.definitions import Formula, Named
from ...language.phrases import say_value
from ...language.program import Linked, Program
from ...language.statements import Check, Rule
from .formula_view import in_numbers, in_symbols, subject_of


@dataclass
class RuleWords:
    linked: Linked[Rule] | Linked[Check]
    program: Program
    lang: Lang

    @property
    def rule(self) -> Named:
        return self.linked.definition

    def symbols(self, formula: Formula) -> str:
        return in_symbols(self.linked.expressions[formula].tree, self.program, self.lang, self.rule)

    def subject(self, formula: Formula) -> Named | None:
        return subject_of(self.linked.expressions[formula].tree, self.program)

    def value(self, formula: Formula) -> Value | None:
        return None


@dataclass
class StepWords(RuleWords):
    """With the figures of one of its rows."""

    step: Step
    is_brief: bool = False
    """Whether to leave out of a formula its questions of what was written."""

    def symbols(self, formula: Formula) -> str:
        return in_symbols(
            self.linked.expressions[formula].tree, self.program, self.lang, self.rule, self._settled(formula)
        )

    def _settled(self, formula: Formula) -> Working | None:
        return self.step.workings.get(formula) if self.is_brief else None

    def value(self, formula: Formula) -> Value | None:
        return self.step.workings[formula].value if formula in self.step.workings else None

    def numbers(self, formula: Formula) -> str:
        return in_numbers(self.step.workings[formula], self.program, self.lang, self.rule, self._settled(formula))

    def result(self, formula: Formula) -> str:
        return say_value(self.step.workings[formula].value, self.subject(formula)).say(self.lang)

    def worked(self, formula: Formula) -> str:
        is_name = self.subject(formula) and not self.step.workings[formula].reductions
        forms = [self.symbols(formula), *([] if is_name else [self.numbers(formula)]), self.result(formula)]
        return " = ".join(dict.fromkeys(forms))
