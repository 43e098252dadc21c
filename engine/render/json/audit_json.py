"""An audit as JSON."""

from __future__ import annotations

from ...analysis.audit.judgements import Audit
from ...core.text import Lang
from ...evaluate.trace import Cell
from ..views.audit_view import AuditView
from .result_json import Json, json_key, json_origin, json_result, json_value


def audit_json(audit: Audit, lang: Lang) -> Json:
    view, program = AuditView(audit, lang), audit.result.program

    def located(cell: Cell) -> Json:
        return {"rule": cell.ref.name, "key": json_key(cell.key, program.dims(cell.ref))}

    claims = [
        {
            **located(judgement.claim.cell),
            "label": view.title(judgement.claim.cell),
            "status": judgement.status,
            "claimed": judgement.claim.written,
            "recomputed": json_value(judgement.recomputed),
            "from_earlier_figures": json_value(judgement.following),
            "causes": [located(cause) for cause in judgement.causes],
            **json_origin(view.step(judgement).origin),
        }
        for judgement in audit.judgements
    ]
    verdict = {
        "reported": json_value(audit.reported_verdict),
        "recomputed": json_value(audit.verdict),
        "changes": audit.verdict_changes,
    }
    return {
        **json_result(audit.result, lang, with_inputs=False),
        "agrees": audit.agrees,
        "claims": claims,
        "verdict": verdict,
    }
