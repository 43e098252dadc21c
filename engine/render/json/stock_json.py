"""The summary of a ledger as JSON."""

from __future__ import annotations

from ...analysis.tally import Spread, histogram, spread
from ..views.stock_view import StockView
from .cause_json import json_cause, json_causes
from .result_json import Json


def stock_json(view: StockView) -> Json:
    tally = view.tally
    found: Spread | None = spread(view.values)
    summary: Json = {
        "assessed": tally.assessed,
        "with_warnings": tally.warned,
        "bad_rows": tally.refused,
        "verdicts": [
            {"value": value, "count": count, "to_check": tally.doubted[value]}
            for value, count in tally.verdicts.most_common()
            if tally.verdict
        ],
        "spread": found._asdict() if found else None,
        "histogram": [{"from": it.start, "under": it.end, "count": it.size} for it in histogram(view.values)],
        "notices": [
            {"severity": it.severity, "rule": it.rule, "message": it.message, "count": count}
            | ({"side": ("before", "after")[it.side]} if view.compares else {})
            for it, count in tally.notices.items()
        ],
    }
    if view.compares:
        summary["flips"] = [
            {
                "number": entry.number,
                "name": entry.title,
                **{
                    side: {"headline": entry.headlines[at], "verdict": entry.verdicts[at]}
                    for at, side in enumerate(("before", "after"))
                },
                "causes": json_causes(entry.causes, view.lang),
            }
            for entry in tally.flips
        ]
        summary["flips_by_rule"] = [
            json_cause(cause, view.lang) | {"count": alone + together, "alone": alone, "together": together}
            for cause, alone, together in tally.by_rule()
        ]
    return summary
