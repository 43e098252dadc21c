"""The check of a saved result as terminal text."""

from __future__ import annotations

import json
from collections.abc import Iterator

from ...analysis.audit.verification import Discrepancy, Recomputation, Verification, VerifiedLines
from ...core.text import Lang, Speaker, join
from ...language.notices import version_notices
from ..terminal import wrapped
from ..views.cause_view import say_causes
from .score_text import finding_lines

_MOST_LINES = 50


def verification_text(found: Verification, lang: Lang, of_report: bool = False) -> str:
    """A report says for itself that all agrees, once its pages have been looked at too."""
    outcome = () if of_report and found.is_reproduced and not found.packs else _outcome(found, lang)
    return "\n".join([*_carried(found, lang), *outcome, *_versions([found], lang, found.moves_today)])


def verified_lines_text(found: VerifiedLines, lang: Lang) -> str:
    say = Speaker(lang)
    lines = []
    for line in found.lines[:_MOST_LINES]:
        said = _outcome(line.verification, lang, True) if line.verification else [it.say(lang) for it in line.problems]
        lines += [f"{line.place} {line.title}".rstrip(), *(f"  {part}" for part in said)]
    if (more := len(found.lines) - _MOST_LINES) > 0:
        lines.append(
            say("ほか {n} 件（--format json ですべて表示）", "And {n} more, which --format json lists.", n=more)
        )
    lines += dict.fromkeys(line for example in found.examples for line in _carried(example, lang))
    lines += _versions(found.examples, lang, found.moved_today > 0)
    totals = say(
        "一致 {agreeing} 件、再現できない {failed} 件、現在の規則では数値が変わる {moved} 件、未評価の行 {bad} 件",
        "Agree: {agreeing}. Not reproduced: {failed}. Other figures today: {moved}. Rows never assessed: {bad}.",
        agreeing=found.agreeing,
        failed=found.not_reproduced,
        moved=found.moved_today,
        bad=found.bad_rows,
    )
    return "\n".join([*lines, totals])


def _carried(found: Verification, lang: Lang) -> Iterator[str]:
    """A digest shows that these are the rules that were used, but not that they were the right ones to use."""
    carried = [it for it in found.made_by.packs if not it.bundled and it.contents.held is not None]
    if carried:
        names = join(f"{it.title.say(lang)} ({it.id} {it.version}, {it.digest[:19]})" for it in carried)
        yield Speaker(lang)("結果に含まれる独自の規則: {names}", "Local rules in the result: {names}", names=names)


def _outcome(found: Verification, lang: Lang, brief: bool = False) -> Iterator[str]:
    say = Speaker(lang)
    if not found.is_reproduced:
        yield from _not_reproduced(found, lang)
    elif not found.packs:
        yield from (
            say("規則は同じです。", "The rules are the same."),
            say("数値は一致しました。", "The figures agree."),
        )
    else:
        if not brief:
            yield say("保存時の規則で再計算し、一致しました。", "Under the rules that made it, the figures agree.")
        yield from _today(found, lang)


def _not_reproduced(found: Verification, lang: Lang) -> Iterator[str]:
    say, original = Speaker(lang), found.original
    if original.packs:
        yield say(
            "保存時と同じ規則がありません。規則が変わっています（保存 → 手元）:",
            "The rules that made it are not to be had. The rules have changed (saved → here):",
        )
        yield from _listed(original.packs)
    else:
        yield say("規則は保存時と同じです。", "The rules are the same as when it was saved.")
    yield from _differing(original, found, lang)
    if original.packs:
        yield say(
            "保存時の規則を --rules で指定するか、保存したときと同じかそれより新しい taishin を使ってください。",
            "Name those rules with --rules, or use a taishin no older than the one that saved it.",
        )
    else:
        yield say(
            "規則は同じなので、保存後にファイルが書き換えられたか、プログラムの誤りが修正されたかのどちらかです。",
            "As the rules are the same, either the file was edited after it was saved, or a fault in the program "
            "was corrected.",
        )


def _differing(original: Recomputation, found: Verification, lang: Lang) -> Iterator[str]:
    say = Speaker(lang)
    if original.problems:
        yield say("保存された入力では計算できません:", "The saved inputs cannot be assessed:")
        yield from (f"  {problem.say(lang)}" for problem in original.problems)
    elif original.figures:
        yield say("数値が違います（保存 → 再計算）:", "The figures differ (saved → now):")
        yield from (_figure(it, found, lang) for it in original.figures)
    else:
        yield say("数値は一致しました。", "The figures agree.")
    if original.findings:
        yield from (say("所見が違います:", "The findings differ:"), *_listed(original.findings))


def _today(found: Verification, lang: Lang) -> Iterator[str]:
    say = Speaker(lang)
    if found.is_pinned and found.moves_today:
        yield say(
            "版が固定されているので、この結果は今も有効です。固定を外すと、次のようになります。",
            "The version is pinned, so the result stands. Without the pin:",
        )
    if found.problems:
        yield say("現在の規則では、保存された入力で計算できません:", "Today's rules cannot assess the saved inputs:")
        yield from (f"  {problem.say(lang)}" for problem in found.problems)
    elif found.figures:
        yield say("現在の規則では数値が変わります（保存 → 現在）:", "Today's rules give other figures (saved → today):")
        for name in dict.fromkeys(it.name.partition("[")[0] for it in found.figures):
            rows = (it for it in found.figures if it.name.partition("[")[0] == name)
            yield from (_figure(it, found, lang) for it in rows)
            yield "    " + say("原因: {why}", "through: {why}", why=say_causes(found.causes.get(name, ())))
    else:
        yield say("現在の規則でも、数値は同じです。", "Today's rules give the same figures.")


def _versions(stacks: list[Verification], lang: Lang, with_advice: bool) -> Iterator[str]:
    changed = {
        _listed([pack])[0]: next((it.changes for it in found.today.packs if it.id == pack.name), None)
        for found in stacks
        for pack in (() if found.original.packs else found.packs)
    }
    if changed:
        yield Speaker(lang)("規則が変わっています（保存 → 現在）:", "The rules have changed (saved → today):")
    for line, advice in changed.items():
        yield from (line, *(wrapped(advice.say(lang), "    ") if advice and with_advice else ()))
    in_use = (found.made_by if found.is_pinned else found.today for found in stacks)
    yield from finding_lines(dict.fromkeys(it for rules in in_use for it in version_notices(rules)), lang)


def _figure(figure: Discrepancy, found: Verification, lang: Lang) -> str:
    rules = (program.rules.get(figure.name.partition("[")[0]) for program in found.made_by.programs)
    title = next((rule.definition.title.say(lang) for rule in rules if rule), None)
    if title and lang == "ja":
        return _listed([figure._replace(name=title + "".join(figure.name.partition("[")[1:]))])[0]
    return _listed([figure])[0] + (f"  ({title})" if title else "")


def _listed(discrepancies: list[Discrepancy]) -> list[str]:
    return [f"  {it.name}: {_shown(it.saved)} → {_shown(it.now)}" for it in discrepancies]


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return f"{value['version']} ({value['digest'][:19]})"
    return "-" if value is None else value if isinstance(value, str) else json.dumps(value)
