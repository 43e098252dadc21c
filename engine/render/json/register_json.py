"""What the register's commands give, as JSON."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.text import Lang, Text
from ...register.entry_changes import Change
from ...register.history import HistoryEntry
from ...register.importing import Import
from ...register.printings import Issued
from ...register.revisions import Revision
from ...register.scoring import Score
from ...register.summaries import Listing
from .problem_json import json_problem
from .result_json import Json

COUNTED = ("added", "changed", "unchanged", "reinstated", "unfinished", "bad")


def _said(text: Text | None, lang: Lang) -> str | None:
    return text.say(lang) if text else None


def json_score(score: Score | None, lang: Lang) -> Json | None:
    if score is None:
        return None
    return score._asdict() | {
        "headline_said": _said(score.headline_said, lang),
        "verdict_said": _said(score.verdict_said, lang),
    }


def json_revision(revision: Revision) -> Json:
    return {
        "id": revision.id,
        "revision": revision.number,
        "action": revision.action,
        "time": revision.time.isoformat(),
        "author": revision.author,
        "note": revision.note,
        "origin": revision.origin,
    }


def json_changes(changes: Iterable[Change], lang: Lang) -> list[Json]:
    return [
        {"field": field, "label": label.say(lang), "before": _said(before, lang), "after": _said(after, lang)}
        for field, label, before, after in changes
    ]


def json_issued(report: Issued) -> Json:
    return report._asdict() | {"time": report.time.isoformat(), "rules": list(report.rules)}


def history_json(entries: list[HistoryEntry], lang: Lang) -> Json:
    revisions = [
        json_revision(entry.revision)
        | {
            "first": entry.first,
            "changes": json_changes(entry.changes, lang),
            "score": json_score(entry.score, lang),
            "score_before": json_score(entry.score_before, lang),
            "reports": [
                {key: it for key, it in json_issued(report).items() if key != "result"} for report in entry.reports
            ],
        }
        for entry in entries
    ]
    return {"id": entries[-1].revision.id, "revisions": revisions}


def import_json(planned: Import, lang: Lang) -> Json:
    buildings = [
        {
            "id": building.row.id,
            "place": str(building.row.place),
            "effect": building.effect,
            "revision": building.base + (building.effect != "unchanged"),
            "changes": json_changes(building.changes, lang),
            "score": json_score(building.row.score, lang),
            "score_before": json_score(building.score_before, lang),
            "reverts_to": building.reverts_to,
            "problems": [json_problem(problem, lang) for problem in building.row.problems],
        }
        for building in planned.buildings
    ]
    counts, notes = planned.counts, [json_problem(note, lang) for note in planned.notes]
    return {kind: counts[kind] for kind in COUNTED} | {"buildings": buildings, "notes": notes}


def listing_json(listing: Listing, lang: Lang) -> Json:
    buildings = [json_revision(row.revision) | {"score": json_score(row.score, lang)} for row in listing.buildings]
    return {"total": listing.total, "matching": listing.matching, "buildings": buildings}
