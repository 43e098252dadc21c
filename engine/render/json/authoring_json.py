"""What the tools for rule authors give as JSON."""

from __future__ import annotations

from ...analysis.authoring.coverage import Coverage
from ...analysis.authoring.pack_cases import CaseResult
from ...core.text import Lang
from ...language.definitions import PackInfo
from ...language.lint.findings import Lint
from ...language.reading.releases import editions
from .problem_json import json_problem
from .result_json import Json


def packs_json(packs: list[PackInfo], lang: Lang) -> Json:
    return {
        "packs": [
            {
                "id": pack.id,
                "version": pack.version,
                "digest": pack.digest,
                "title": pack.title.say(lang),
                "shared": pack.shared,
                "versions": json_versions(pack, lang),
            }
            for pack in packs
        ]
    }


def json_versions(pack: PackInfo, lang: Lang) -> list[Json]:
    return [{"version": it.version, "digest": it.digest, "changes": it.sentence.say(lang)} for it in editions(pack)]


def lint_json(found: Lint, lang: Lang) -> Json:
    return {
        "findings": [json_problem(problem, lang) for problem in found.findings],
        "acknowledged": [json_problem(problem, lang) | {"reason": reason} for problem, reason in found.acknowledged],
        "advice": [json_problem(problem, lang) for problem in found.advice],
    }


def tests_json(results: list[CaseResult], coverage: Coverage | None, lang: Lang) -> Json:
    failed = sum(bool(result.faults) for result in results)
    cases = [
        {
            "name": result.case.name,
            "passed": not result.faults,
            "faults": [json_problem(fault, lang) for fault in result.faults],
        }
        for result in results
    ]
    found: Json = {"passed": len(results) - failed, "failed": failed, "cases": cases}
    if coverage is not None:
        unreached = [
            {"rule": way.rule, "what": way.what.say(lang), "file": way.place.file, "line": way.place.line}
            for way in coverage.unreached
        ]
        found["coverage"] = {
            "total": coverage.total,
            "reached": coverage.total - len(unreached),
            "unreached": unreached,
        }
    return found
