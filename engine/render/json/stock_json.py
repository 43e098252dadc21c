"""The summary of a ledger as JSON."""

from __future__ import annotations

from ...analysis.tally import Spread, histogram, spread
from ..views.stock_view import StockView
from .result_json import Json


def stock_json(view: StockView) -> Json:
    tally = view.tally
    found: Spread | None = spread(view.values)
    summary: Json = {
        "assessed": tally.assessed,
        "with_warnings": tally.warned,
        "bad_rows": tally.refused,
        "verdicts": [
            {"value": value, "count": count} for value, count in tally.verdicts.most_common() if tally.verdict
        ],
        "spread": found._asdict() if found else None,
        "histogram": [{"from": it.start, "under": it.end, "count": it.size} for it in histogram(view.values)],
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
            }
            for entry in tally.flips
        ]
    return summary
