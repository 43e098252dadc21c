"""A building's revisions, each with what it changed and what that did to the score."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from datetime import timedelta
from typing import NamedTuple

from .contents import Content
from .database import Database
from .entry_changes import Change, changes
from .printings import Issued
from .revisions import Revision, each_stored
from .scoring import Score, Scorer

_PAUSE = timedelta(minutes=10)
"""A longer break ends a sitting."""


class HistoryEntry(NamedTuple):
    revision: Revision
    first: int
    """The first of the revisions that it stands for: its own number, unless autosaves led up to it."""
    changes: tuple[Change, ...]
    score: Score
    score_before: Score | None
    reports: tuple[Issued, ...]


def history(
    database: Database, revisions: list[Revision], reports: list[Issued], scorer: Scorer, every: bool
) -> list[HistoryEntry]:
    """All under the one rule set, so that a difference in the score is the edit's doing."""
    shown = revisions if every else list(_ends_of_sittings(revisions, {it.revision for it in reports}))
    entries: list[HistoryEntry] = []
    before = Content({})
    for building in each_stored(database, shown):
        revision, previous = building.revision, entries[-1] if entries else None
        entries.append(
            HistoryEntry(
                revision,
                previous.revision.number + 1 if previous else 1,
                tuple(changes(before, building.content, scorer.reader)) if previous else (),
                scorer.score(building),
                previous.score if previous else None,
                tuple(it for it in reports if it.revision == revision.number),
            )
        )
        before = building.content
    return entries


def _ends_of_sittings(revisions: list[Revision], printed: Collection[int]) -> Iterator[Revision]:
    """An autosave is folded into the save that its author made next, unless something marks it out."""
    for revision, following in zip(revisions, [*revisions[1:], None], strict=True):
        is_passing = revision.action == "autosave" and not revision.note and revision.number not in printed
        goes_on = (
            following is not None
            and following.action in ("autosave", "save")
            and following.author == revision.author
            and following.time - revision.time <= _PAUSE
        )
        if not (is_passing and goes_on):
            yield revision
