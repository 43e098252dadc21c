"""A check that failed, and what it says."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..core.problems import Problem
from ..core.text import Lang, Text, join, plain, sentences
from ..core.values import Key, Value
from ..language.definitions import Formula
from ..language.facts import Facts
from ..language.phrases import say_key, say_value
from ..language.program import Linked, Program
from ..language.reading.rules_and_checks import MESSAGE_FIELD
from ..language.statements import Check
from .row_finder import project


class Failure(NamedTuple):
    """A check that did not hold in one row."""

    check: Linked[Check]
    key: Key
    quoted: tuple[Value | None, ...]
    """The values that its message quotes. None for one that the inputs do not give."""


@lru_cache(maxsize=2_000)
def failure_message(failure: Failure, program: Program) -> Text:
    check = failure.check
    if not failure.quoted and not failure.key:
        return check.definition.message

    def say(formula: Formula, value: Value | None) -> Text:
        return plain("?") if value is None else say_value(value, program.subject(check.expressions[formula].tree))

    fields = check.definition.fields
    said = dict(zip(fields, map(say, fields.values(), failure.quoted), strict=True))

    def filled(lang: Lang) -> str:
        return MESSAGE_FIELD.sub(lambda match: said[match[1]].say(lang), check.definition.message.say(lang))

    message = Text(filled("ja"), filled("en")) if said else check.definition.message
    return join([say_key(failure.key, check.dims, program.declarations), message], ": ", ": ")


def failure_problem(failure: Failure, program: Program, facts: Facts) -> Problem:
    check = failure.check.definition
    message = sentences(failure_message(failure, program), check.origin.in_brackets)
    if check.about is None:
        return Problem(check.name, message, facts.document.place(()))
    dims = program.declarations.dims(check.about)
    row = project(failure.key, failure.check.dims, dims) if set(dims) <= set(failure.check.dims) else ()
    return facts.problem(check.name, message, check.about, row)
