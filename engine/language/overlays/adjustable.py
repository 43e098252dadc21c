"""The numbers of a rule set that can be changed without writing a formula, and the overlay entries that change them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from ...core.numbers import Fraction, exact_text
from ...core.values import Value
from ..conditions import Condition
from ..definitions import Band, DateBand
from ..kinds.constant import Constant
from ..kinds.equation import Equation
from ..kinds.protocol import Branch
from ..kinds.table import Table, TableRow
from ..statements import Rule

_NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?![\w.])")


class Adjustable(NamedTuple):
    rule: Rule
    written: str
    row: Branch | None = None


def sole_number(rule: Rule) -> str | None:
    """The number in a formula that has just one."""
    numbers = _NUMBER.findall(rule.body.formula.text) if isinstance(rule.body, Equation) else []
    return numbers[0] if len(numbers) == 1 else None


def adjustables(rule: Rule, formulas: Collection[str]) -> Iterator[Adjustable]:
    """A value, each plain row of a table, or the one number of a formula that is among `formulas`."""
    body = rule.body
    if isinstance(body, Constant) and isinstance(body.value, Fraction):
        yield Adjustable(rule, body.text)
    elif isinstance(body, Table) and not body.match:
        for row in body.rows:
            if isinstance(row.outcome, Constant) and isinstance(row.outcome.value, Fraction):
                yield Adjustable(rule, row.outcome.text, row)
    elif rule.name in formulas and (number := sole_number(rule)):
        yield Adjustable(rule, number)


def replacement(rule: Rule, numbers: Mapping[Branch | None, Fraction]) -> dict[str, Any]:
    """What goes under the rule's name in `replace`. `numbers` is by row, or under None for the rule's own."""
    if None not in numbers:
        return {"rows": [_row(row, number) for row, number in numbers.items() if isinstance(row, TableRow)]}
    if isinstance(rule.body, Equation):
        number = exact_text(numbers[None])
        return {"formula": _NUMBER.sub(number if _NUMBER.fullmatch(number) else f"({number})", rule.body.formula.text)}
    return {"value": _plain(numbers[None])}


def _row(row: TableRow, number: Fraction) -> dict[str, Any]:
    conditions = [_condition(it) for it in row.conditions]
    when = {"otherwise": True} if row.is_fallback else {"is": conditions if len(conditions) > 1 else conditions[0]}
    label = {"label": {lang: it for lang, it in row.label._asdict().items() if it}} if row.label else {}
    return when | label | {"value": _plain(number)}


def _condition(condition: Condition) -> Any:
    if condition is None:
        return {}
    if isinstance(condition, Band):
        low, high = "from" if condition.with_low else "over", "up_to" if condition.with_high else "under"
        return {key: _plain(end) for key, end in ((low, condition.low), (high, condition.high)) if end is not None}
    if isinstance(condition, DateBand):
        return {key: end for key, end in (("from", condition.first), ("up_to", condition.last)) if end}
    values = [_plain(it) for it in sorted(condition, key=str)]
    return values if len(values) > 1 else values[0]


def _plain(value: Value) -> Any:
    """As text wherever a float would not keep its digits."""
    if not isinstance(value, Fraction):
        return value
    text = exact_text(value)
    return int(value) if value.denominator == 1 else float(text) if re.fullmatch(r"-?\d{1,6}\.\d{1,4}", text) else text
