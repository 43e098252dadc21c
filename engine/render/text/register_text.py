"""What the register's commands print."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime

from ...core.text import Lang, Speaker, Text, excerpt, join
from ...register.entry_changes import Change
from ...register.history import HistoryEntry
from ...register.importing import Import, Planned
from ...register.printings import Issued
from ...register.revisions import Revision
from ...register.scoring import Score
from ...register.summaries import Listing
from ..terminal import columns
from ..views.doubts_view import with_doubts

_MOST_BUILDINGS, _MOST_CHANGES = 50, 10
_WORDS = {
    "added": Text("追加", "added"),
    "changed": Text("変更", "changed"),
    "unchanged": Text("変更なし", "unchanged"),
    "reinstated": Text("削除の取り消し", "brought back"),
    "unfinished": Text("入力途中", "unfinished"),
    "bad": Text("誤りあり", "with errors"),
}
_ACTIONS = {
    "import": Text("{origin} から取り込み", "imported from {origin}"),
    "save": Text("保存", "saved"),
    "autosave": Text("自動保存", "autosaved"),
    "duplicate": Text("{origin} を複製", "duplicated from {origin}"),
    "restore": Text("第{origin}版に戻す", "restored revision {origin}"),
    "remove": Text("削除", "removed"),
    "reinstate": _WORDS["reinstated"],
}


def _when(time: datetime) -> str:
    return f"{time.astimezone():%Y-%m-%d %H:%M}"


def _score(score: Score, lang: Lang) -> str:
    if score.status != "assessed":
        return _WORDS[score.status].say(lang)
    figures = join([score.headline_said or "", score.verdict_said or ""], " ", " ")
    return with_doubts(figures if figures.en else Text("評価済み", "assessed"), score.to_check).say(lang)


def _effect_on_score(before: Score | None, after: Score, lang: Lang) -> str:
    return " → ".join(dict.fromkeys(_score(score, lang) for score in (before, after) if score))


def _changes(changes: Sequence[Change], lang: Lang, most: int | None = None) -> Iterator[str]:
    say = Speaker(lang)
    for change in changes[:most]:
        before, after = (excerpt(it.say(lang)) if it else say("（空欄）", "(blank)") for it in change[2:])
        yield f"    {change.label.say(lang)}: {before} → {after}"
    if most and len(changes) > most:
        yield say("    ほか {count} 件", "    and {count} more", count=len(changes) - most)


def revision_text(revision: Revision, lang: Lang) -> str:
    action = _ACTIONS[revision.action].fill(origin=revision.origin)
    return Speaker(lang)(
        "{id} 第{number}版: {action}", "{id} revision {number}: {action}", **revision._asdict() | {"action": action}
    )


def import_text(planned: Import, lang: Lang, is_preview: bool) -> str:
    say, counts = Speaker(lang), planned.counts
    telling = [it for it in planned.buildings if it.effect in ("changed", "reinstated") or it.row.problems]
    telling.sort(key=lambda it: not it.reverts_to)
    lines = [line for building in telling[:_MOST_BUILDINGS] for line in _planned(building, lang)]
    if (more := len(telling) - _MOST_BUILDINGS) > 0:
        lines.append(
            say(
                "ほか {more} 棟（--format json ですべて示します）",
                "And {more} more, which --format json lists.",
                more=more,
            )
        )
    kinds = ["added", "changed", "unchanged", *(["reinstated"] if counts["reinstated"] else [])]
    lines.append(_counted(kinds, counts).say(lang))
    if lacking := [kind for kind in ("unfinished", "bad") if counts[kind]]:
        lines.append(
            say(
                "記入のまま保存し、直すまで評価しない建物: {which}",
                "Kept as entered, with no result until corrected: {which}",
                which=_counted(lacking, counts),
            )
        )
    if is_preview:
        lines.append(say("確認のみです。登録簿は変更していません。", "This is a preview. The register is unchanged."))
    return "\n".join(lines)


def _counted(kinds: list[str], counts: Mapping[str, int]) -> Text:
    return join(Text("{kind} {n} 棟", "{n} {kind}").fill(kind=_WORDS[it], n=counts[it]) for it in kinds)


def _planned(building: Planned, lang: Lang) -> Iterator[str]:
    row = building.row
    title = " ".join(dict.fromkeys(filter(None, (row.id, row.score.name))))
    yield f"{title}  {_WORDS[building.effect].say(lang)}  {_effect_on_score(building.score_before, row.score, lang)}"
    yield from _changes(building.changes, lang, _MOST_CHANGES)
    if building.reverts_to:
        yield Speaker(lang)(
            "    注意: 第{earlier}版と同じ内容です。古いファイルなら、その後の修正（第{base}版まで）が取り消されます。",
            "    Warning: this is the same as revision {earlier}. If the file is an old one, "
            "it undoes the edits up to revision {base}.",
            earlier=building.reverts_to,
            base=building.base,
        )


def history_text(entries: list[HistoryEntry], rules: str, lang: Lang) -> str:
    say, last = Speaker(lang), entries[-1]
    lines = [" ".join(dict.fromkeys(filter(None, (last.revision.id, last.score.name)))) + f"  ({rules})"]
    for entry in entries:
        revision = entry.revision
        numbers = "–".join(map(str, dict.fromkeys((entry.first, revision.number))))
        heading = (
            say("第{numbers}版", "Revision {numbers}", numbers=numbers),
            _when(revision.time),
            revision.author,
            _ACTIONS[revision.action].fill(origin=revision.origin).say(lang),
            " ".join(revision.note.split()),
        )
        lines += ["", "  ".join(filter(None, heading)), *_changes(entry.changes, lang)]
        lines.append(say("    結果: ", "    Result: ") + _effect_on_score(entry.score_before, entry.score, lang))
        lines += (f"    {_printed(report, lang)}" for report in entry.reports)
    return "\n".join(lines)


def _printed(report: Issued, lang: Lang) -> str:
    said = Text("報告書 {code} を発行（{when}、{author}）", "Report {code} issued ({when}, {author})")
    return said.fill(code=report.check_code, when=_when(report.time), author=report.author).say(lang)


def issued_text(reports: list[Issued], code: str, lang: Lang) -> str:
    say = Speaker(lang)
    if not reports:
        return say(
            "「{code}」の報告書は、この登録簿から発行されていません。コードを確認してください。",
            'No report with the code "{code}" was issued from this register. Check the code.',
            code=excerpt(code),
        )
    lines = []
    for report in reports:
        lines += [
            _printed(report, lang),
            say("    {id} 第{revision}版", "    {id}, revision {revision}", id=report.id, revision=report.revision)
            + f"  {report.result.get('name') or ''}".rstrip(),
            f"    {' + '.join(report.rules)}",
        ]
        if report.latest_revision != report.revision:
            lines.append(
                say(
                    "    その後に変更されています。最新は第{last}版です。",
                    "    The building has changed since. Its latest revision is {last}.",
                    last=report.latest_revision,
                )
            )
    return "\n".join(lines)


def listing_text(listing: Listing, lang: Lang) -> str:
    say = Speaker(lang)
    header = ["ID", say("名称", "Name"), say("結果", "Result"), say("版", "Revision"), say("更新", "Changed")]
    rows = [
        [revision.id, excerpt(score.name or ""), _score(score, lang), str(revision.number), _when(revision.time)]
        for revision, score in listing.buildings
    ]
    count = say("{total} 棟のうち {shown} 棟", "{shown} of {total} buildings", total=listing.total, shown=len(rows))
    return "\n".join([*(columns([header, *rows], "   >") if rows else ()), count])
