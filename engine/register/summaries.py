"""The list of a register's buildings, from summaries that are worked out once.

A summary is filed under the digest of the building's content and of all else that it depends on. It is never
brought up to date, only no longer asked for, so it cannot be stale.
"""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple, get_args

from ..core.problems import InputError
from ..core.progress import counted
from ..core.text import Text, fold
from .database import Database, decoding, json_bytes
from .faults import Damaged
from .revisions import Revision, all_latest, each_stored
from .scoring import Score, Scorer, Status

_BASES_KEPT = 4
Order = Literal["added", "id", "name", "headline", "verdict", "to_check", "time"]


class Listed(NamedTuple):
    revision: Revision
    score: Score

    @property
    def id(self) -> str:
        return self.revision.id


class Listing(NamedTuple):
    buildings: list[Listed]
    """The page that was asked for."""
    matching: int
    total: int
    verdicts: Counter[Any]
    """Of all the buildings that have one, whatever the filters."""
    statuses: Counter[Status]
    basis: str
    """With a revision's `content_digest`, a key under which anything computed from it may be kept."""


@dataclass(frozen=True)
class Query:
    search: str = ""
    verdict: bool | float | str | None = None
    status: Status | None = None
    to_check: bool | None = None
    sort: Order = "added"
    descending: bool = False
    offset: int = 0
    limit: int | None = None
    removed: bool = False


class _Summary(NamedTuple):
    score: Score
    words: str


class Summaries:
    """Kept in the register for the next run, and in memory for this one and for a register that is read-only."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._known: dict[str, dict[str, _Summary]] = {}

    def listing(self, scorer: Scorer, query: Query) -> Listing:
        with self._database.reading() as connection:
            heads = all_latest(connection, query.removed)
        known = self._of(heads, scorer)
        words = [fold(word) for word in query.search.split()]
        everything = [Listed(head, known[head.content_digest].score) for head in heads]
        rows = [row for row in everything if _passes(row.score, query)]
        for word in words:
            rows = [row for row in rows if word in known[row.revision.content_digest].words or word in fold(row.id)]
        start = max(query.offset, 0)
        return Listing(
            _sorted(rows, query)[start : None if query.limit is None else start + max(query.limit, 0)],
            len(rows),
            len(heads),
            Counter(row.score.verdict for row in everything if row.score.verdict is not None),
            Counter(row.score.status for row in everything),
            scorer.basis,
        )

    def _of(self, heads: Sequence[Revision], scorer: Scorer) -> dict[str, _Summary]:
        known = self._known.get(scorer.basis)
        if known is None:
            known = self._load(scorer.basis)
            self._known = dict([*self._known.items(), (scorer.basis, known)][-_BASES_KEPT:])
        lacking = list({head.content_digest: head for head in heads if head.content_digest not in known}.values())
        fresh = {}
        for building in counted(each_stored(self._database, lacking), lambda: len(lacking)):
            score = scorer.score(building)
            words = "\n".join(map(fold, [score.name or "", *scorer.words(building)]))
            fresh[building.revision.content_digest] = _Summary(score, words)
        known.update(fresh)
        if fresh:
            with suppress(InputError):
                self._keep(scorer.basis, fresh)
        return known

    def _load(self, basis: str) -> dict[str, _Summary]:
        with self._database.reading() as connection:
            rows = connection.execute("SELECT content, summary FROM summaries WHERE basis = ?", (basis,)).fetchall()
        try:
            with decoding():
                return {content: _decoded(*json.loads(summary)) for content, summary in rows}
        except Damaged:
            return {}

    def _keep(self, basis: str, fresh: dict[str, _Summary]) -> None:
        """Not worth waiting for, nor failing for."""
        rows = [(basis, content, json_bytes(summary).decode()) for content, summary in fresh.items()]
        with replace(self._database, wait=0.2).writing() as connection:
            connection.executemany("INSERT OR REPLACE INTO summaries VALUES (?, ?, ?)", rows)
            connection.execute(
                "DELETE FROM summaries WHERE basis IN "
                "(SELECT basis FROM summaries GROUP BY basis ORDER BY max(rowid) DESC LIMIT -1 OFFSET ?)",
                (_BASES_KEPT,),
            )


def _decoded(score: list[Any], words: str) -> _Summary:
    status, name, headline, verdict, *said, to_check, problems = score
    if status not in get_args(Status) or isinstance(verdict, list | dict) or isinstance(headline, list | dict):
        raise ValueError
    headline_said, verdict_said = (Text(*map(str, it)) if it else None for it in said)
    name = None if name is None else str(name)
    return _Summary(
        Score(status, name, headline, verdict, headline_said, verdict_said, int(to_check), int(problems)), str(words)
    )


def _passes(score: Score, query: Query) -> bool:
    return (
        query.status in (None, score.status)
        and query.to_check in (None, score.to_check > 0)
        and (query.verdict is None or query.verdict == score.verdict or query.verdict in (score.verdict_said or ()))
    )


def _natural(text: str | None) -> str | None:
    """S2 before S10."""
    return text and re.sub("[0-9]+", lambda digits: digits[0].zfill(20), fold(text.replace("-", ".")))


_KEYS: dict[Order, Callable[[Listed], Any]] = {
    "id": lambda it: _natural(it.id),
    "name": lambda it: _natural(it.score.name),
    "headline": lambda it: it.score.headline if isinstance(it.score.headline, int | float) else None,
    "verdict": lambda it: None if it.score.verdict is None else str(it.score.verdict),
    "to_check": lambda it: it.score.to_check if it.score.status == "assessed" else None,
    "time": lambda it: it.revision.time,
}


def _sorted(rows: list[Listed], query: Query) -> list[Listed]:
    """Those with nothing to sort by come last either way: a missing score is not the lowest."""
    if query.sort == "added":
        return rows[::-1] if query.descending else rows
    keyed = [(_KEYS[query.sort](row), row) for row in rows]
    ordered = sorted((it for it in keyed if it[0] is not None), key=lambda it: it[0], reverse=query.descending)
    return [*(row for _, row in ordered), *(row for key, row in keyed if key is None)]
