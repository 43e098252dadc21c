"""A saved result against a fresh one."""

from __future__ import annotations

import json
from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from ...core.document import Document, Node
from ...core.problems import InputError, Problem, RuleError
from ...core.text import Text
from ...core.version import RESULT_FORMAT
from ...language import literals
from ...language.reading.schema import schema_problems


class Saved(NamedTuple):
    data: dict[str, Any]
    rules: list[str]
    as_of: date
    inputs: Document


class Discrepancy(NamedTuple):
    """One thing that is not as it was saved. None stands for absent."""

    name: str
    saved: Any
    now: Any


class Verification(NamedTuple):
    packs: list[Discrepancy]
    figures: list[Discrepancy]
    findings: list[Discrepancy]
    problems: tuple[Problem, ...] = ()
    """Why the saved inputs cannot be assessed by the rules as they now are."""

    @property
    def holds(self) -> bool:
        return not (self.packs or self.figures or self.findings or self.problems)


def saved_result(document: Document) -> Saved:
    root = document.root
    if isinstance(root.get("format"), int) and root.get("format") > RESULT_FORMAT:
        message = Text(
            "新しい形式の結果です。taishin を更新してください。", "This result is in a newer format. Upgrade taishin."
        )
        raise InputError(root["format"].problem("newer-format", message))
    if "inputs" not in root or "rules" not in root:
        message = Text(
            "入力を含む結果ではありません。taishin score --format json の出力を指定してください。",
            'This is not a result that holds its inputs. Give the output of "taishin score --format json".',
        )
        raise InputError(root.problem("wrong-shape", message))
    if problems := schema_problems(document, "result"):
        raise InputError(problems)
    try:
        day = literals.day(root["as_of"])
    except RuleError as error:
        raise InputError(error.problems) from None
    data = json.loads(json.dumps(document.data, default=float))
    return Saved(data, data["rules"], day, _part(root["inputs"]))


def _part(node: Node) -> Document:
    size = len(node.steps)
    places = {steps[size:]: place for steps, place in node.document.places.items() if steps[:size] == node.steps}
    return Document(node.value, node.document.file, places)


def verification(saved: dict[str, Any], fresh: dict[str, Any]) -> Verification:
    """Both are results in their JSON form."""
    findings = ({finding["rule"]: finding["severity"] for finding in it["findings"]} for it in (saved, fresh))
    return Verification(
        pack_changes(saved["packs"], fresh["packs"]),
        list(_discrepancies(_figures(saved), _figures(fresh))),
        list(_discrepancies(*findings)),
    )


def pack_changes(saved: list[dict[str, Any]], now: list[dict[str, Any]]) -> list[Discrepancy]:
    by_id = ({pack["id"]: {"version": pack["version"], "digest": pack["digest"]} for pack in it} for it in (saved, now))
    return list(_discrepancies(*by_id))


def flat_figures(results: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Results in their JSON form, with each row of a figure under a name of its own: `x[2 left]`."""
    for name, figure in results.items():
        if isinstance(figure, list):
            for row in figure:
                yield (
                    f"{prefix}{name}[{' '.join(str(part) for dim, part in row.items() if dim != 'value')}]",
                    row["value"],
                )
        else:
            yield prefix + name, figure


def _figures(result: dict[str, Any]) -> dict[str, Any]:
    found = {"name": result["name"]}
    return found | dict(flat_figures(result["results"]))


def _discrepancies(saved: dict[str, Any], now: dict[str, Any]) -> Iterator[Discrepancy]:
    for name in {**saved, **now}:
        first, second = saved.get(name), now.get(name)
        # The JSON reader leaves a number with an exponent as text.
        if (first != second and first != repr(second)) or isinstance(first, bool) != isinstance(second, bool):
            yield Discrepancy(name, first, second)
