"""The list's answer to a pack's question of time, kept for as long as it cannot have changed."""

from __future__ import annotations

from datetime import date
from functools import lru_cache

from .. import api
from ..analysis.solve.passing_years import outlook
from ..core.problems import InputError
from ..core.text import Text
from ..language.reading.workbench_layout import workbench_layout
from ..register.as_ledger import StoredDecoder
from ..register.contents import decoded, encoded
from ..register.revisions import Stored
from ..render.views.outlook_view import outlook_in_brief


def outlook_of(building: Stored, rules: api.Rules, as_of: date | None) -> Text | None:
    """None where there is no answer."""
    return _worked_out(encoded(building.content), rules, as_of, date.today())


@lru_cache(maxsize=5_000)
def _worked_out(content: bytes, rules: api.Rules, as_of: date | None, _today: date) -> Text | None:
    """A building with no date of its own is counted from today."""
    if (question := workbench_layout(rules.rule_set).outlook) is None:
        return None
    document = StoredDecoder("", rules.declarations()).record("-", decoded(content)).document
    try:
        return outlook_in_brief(outlook(rules.evaluate(document, as_of), question.vary, question.until))
    except InputError:
        return None
