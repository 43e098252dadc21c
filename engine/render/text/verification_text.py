"""The check of a saved result as terminal text."""

from __future__ import annotations

import json

from ...analysis.audit.verification import Discrepancy, Verification
from ...core.text import Lang, Text


def verification_text(found: Verification, lang: Lang) -> str:
    def listed(discrepancies: list[Discrepancy]) -> list[str]:
        return [f"  {it.name}: {_shown(it.saved)} → {_shown(it.now)}" for it in discrepancies]

    rules = (
        Text("規則が変わっています:", "The rules have changed:")
        if found.packs
        else Text("規則は同じです。", "The rules are the same.")
    )
    lines = [rules.say(lang), *listed(found.packs)]
    if found.problems:
        lines.append(Text("保存された入力では計算できません:", "The saved inputs cannot be assessed:").say(lang))
        return "\n".join([*lines, *(f"  {problem.say(lang)}" for problem in found.problems)])
    figures = Text("数値が違います（保存 → 再計算）:", "The figures differ (saved → now):")
    lines += [
        (figures if found.figures else Text("数値は一致しました。", "The figures agree.")).say(lang),
        *listed(found.figures),
    ]
    if found.findings:
        lines += [Text("所見が違います:", "The findings differ:").say(lang), *listed(found.findings)]
    if not found.packs and not found.holds:
        lines.append(
            Text(
                "規則は同じなので、保存後にファイルが書き換えられたか、プログラムの誤りが修正されたかのどちらかです。",
                "As the rules are the same, either the file was edited after it was saved, or a fault in the program "
                "was corrected.",
            ).say(lang)
        )
    return "\n".join(lines)


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return f"{value['version']} ({value['digest'][:19]})"
    return "-" if value is None else value if isinstance(value, str) else json.dumps(value)
