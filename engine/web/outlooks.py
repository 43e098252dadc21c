"""The list's answer to a pack's question of time, kept for as long as it cannot have changed."""

from __future__ import annotations

from datetime import date
from functools import lru_cache

from .. import api
from ..analysis.solve.passing_years import outlook
from ..core.problems import InputError
from ..core.text import Text
from ..language.reading.workbench_layout import workbench_layout
from ..register_api import Register
from ..render.views.outlook_view import outlook_in_brief


@lru_cache(maxsize=20_000)
def outlook_of(
    register: Register, id: str, revision: int, rules: api.Rules, as_of: date | None, today: date
) -> Text | None:
    """None where there is no answer. A revision never changes, and `today` is there to date the rest of the key."""
    question = workbench_layout(rules.rule_set).outlook
    if question is None or (result := register.draft(id, rules, revision, as_of).result) is None:
        return None
    try:
        return outlook_in_brief(outlook(result, question.vary, question.until))
    except InputError:
        return None
