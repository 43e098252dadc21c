"""The answers of `solve`, as sentences and as the rows of tables."""

from __future__ import annotations

from collections.abc import Iterator

from ...analysis.solve.bounds import Bounds
from ...analysis.solve.sensitivity import NUDGE, Move, Sensitivity, Swing
from ...analysis.solve.solution import Solution
from ...analysis.solve.span_arithmetic import End
from ...core.numbers import Fraction
from ...core.text import Lang, Text, join, plain
from ...core.values import Value
from ...language.definitions import Named
from ...language.phrases import say_key, say_quantity, say_value


def _headed(named: Named) -> Text:
    return Text("{title}（{name}）", "{title} ({name})").fill(title=named.title, name=named.name)


def solution_sentences(it: Solution) -> Iterator[Text]:
    """The answer first, then whatever qualifies it."""
    declared, known = it.knob.declared, it.result.program.declarations
    keys = [say_key(key, known.dims(declared.name), known) for key in it.knob.values if key]
    rows = join(keys) if len(keys) < 5 else Text(f"{len(keys)} 行", f"{len(keys)} rows")
    what = join([declared.title, Text("（{it}）", "({it})").fill(it=rows) if keys else ""], "", " ")
    now = Text("記入なし", "not given") if it.current is None else say_quantity(it.current, declared, brief=True)
    parts = {"what": what, "until": it.until, "now": now}
    if it.now.holds:
        yield Text(
            "{until} はすでに成り立っています。{what}は {now} です。", "{until} already holds, with {what} at {now}."
        ).fill(**parts)
        return
    if it.value is None:
        yield Text(
            "{what}（現在 {now}）を変えても {until} にはなりません。", "No value of {what}, now {now}, gives {until}."
        ).fill(**parts)
        yield from _why_not(it)
    else:
        said = Text(
            "{what}が {value} のとき {until} になります（現在 {now}）。",
            "{until} holds with {what} at {value}. It is now {now}.",
        )
        yield said.fill(**parts, value=say_quantity(it.value, declared))
        yield from _consequences(it, it.value)
    if len(keys) > 1:
        yield Text(
            "これらの行をすべて同じ値にしています。現在の値は、その中の最小値です。",
            "All of these rows take the one value. The present one is their least.",
        )
    if not it.monotonic:
        yield Text(
            "応答は単調ではありません。この先で結果が戻ることがあります。",
            "The response is not monotonic: further on, the result can turn back.",
        )
    if it.search and it.step:
        low, high, step = (say_value(end) for end in (it.search.low, it.search.high, it.step))
        every = Text(
            "{low}〜{high} を {step} 刻みですべて試しました。", "Every step of {step} from {low} to {high} was tried."
        )
        sampled = Text(
            "{low}〜{high} から {count} 点を試し、{step} 刻みまで絞りました。点の間の狭い解は見落とすことがあります。",
            "{count} values from {low} to {high} were tried, down to a step of {step}. "
            "A narrow answer between two could be missed.",
        )
        yield (every if it.exhaustive else sampled).fill(low=low, high=high, step=step, count=len(it.trials))


def _consequences(it: Solution, value: Value) -> Iterator[Text]:
    if isinstance(value, Fraction) and isinstance(it.current, Fraction) and not it.knob.options:
        change = value - it.current
        yield Text("増減: {sign}{it}", "Change: {sign}{it}").fill(
            sign="+" if change > 0 else "", it=say_quantity(change, it.knob.declared)
        )
    if it.year:
        yield Text(
            f"{it.counted_from} から数えると {it.year} 年です。ほかの測定値と規則は今のままとしています。",
            f"Counting from {it.counted_from}, that is in {it.year}, if the other readings and the rules stay as they "
            "are.",
        )
    if it.watched and it.now.figure is not None and (then := it.trials[value].figure) is not None:
        yield join(
            [
                it.watched.title,
                join([say_quantity(figure, it.watched) for figure in (it.now.figure, then)], " → ", " → "),
            ],
            ": ",
            ": ",
        )
    name = it.knob.declared.name
    before = {finding.rule for finding in it.result.findings}
    for finding in it.outcome.findings if it.outcome else ():
        # A figure that was derived is now given, which a pack may remark on.
        is_about_giving = finding.about == name and name not in it.result.facts.values and () in it.knob.values
        if finding.severity == "warning" and finding.rule not in before and not is_about_giving:
            yield Text("この値での警告: {it}", "A warning at that value: {it}").fill(it=finding.message)


def _why_not(it: Solution) -> Iterator[Text]:
    if it.cap:
        rule = it.cap.rule
        yield Text(
            "{rule}には {needed} が必要ですが、規則により {held} が限度です。[{source}]",
            "{rule} would have to be {needed}, but its rule holds it to {held}. [{source}]",
        ).fill(
            rule=_headed(rule),
            needed=say_quantity(it.cap.needed, rule),
            held=say_quantity(it.cap.held_at, rule),
            source=rule.origin.source or rule.name,
        )
    if it.watched and (figures := [trial.figure for trial in it.trials.values() if trial.figure is not None]):
        least, most = (say_quantity(pick(figures), it.watched) for pick in (min, max))
        moves = Text(
            "試した値では{title}は {least}〜{most} でした。",
            "Over the values tried, {title} ran from {least} to {most}.",
        )
        still = Text("{title}は {least} のまま変わりません。", "{title} stays at {least}.")
        yield (still if least == most else moves).fill(title=it.watched.title, least=least, most=most)
    if refused := [trial.refusal for trial in it.trials.values() if trial.refusal]:
        yield Text(
            "{count} 個の値は規則が受け付けません。例: {it}", "The rules refuse {count} of the values, such as: {it}"
        ).fill(count=len(refused), it=refused[0].message)


SENSITIVITY_METHOD = Text(
    "入力を1つずつ変えています。数値は全行を同時に ±10%、選択肢は各選択肢にしました。上下限ではありません。"
    "* は判定が変わるものです。",
    "Each input is changed alone: a number by ±10% in all its rows, a choice to each option. These are not bounds. "
    "* marks a change of verdict.",
)


def sensitivity_rows(it: Sensitivity, lang: Lang) -> list[list[str]]:
    """With a header."""
    headline = it.result.program.rules[it.result.program.headline or ""].definition

    def move(swing: Swing, end: Move) -> list[str]:
        to = say_value(end.to, swing.declared) if swing.is_choice else plain("+10%" if end.to == NUDGE else "-10%")
        return [
            say_value(end.figure, headline).say(lang) + "*" * end.flips,
            "" if end.figure == it.figure else to.say(lang),
        ]

    now = join([headline.title, say_value(it.figure, headline)], " ", " ")
    header = [text.say(lang) for text in (now, Text("最低", "Lowest"), plain(""), Text("最高", "Highest"), plain(""))]
    return [header, *([_headed(s.declared).say(lang), *move(s, s.lowest), *move(s, s.highest)] for s in it.swings)]


def bounds_sentences(it: Bounds) -> Iterator[Text]:
    program = it.program
    if program.verdict and it.verdicts:
        verdicts = join(
            (say_value(value, program.rules[program.verdict].definition) for value in it.verdicts), " / ", " / "
        )
        settled = Text("判定は確定しています: {it}", "The verdict is settled: {it}")
        if it.blank:
            settled = Text(
                "下の空欄を記入しない限り、判定は確定しています: {it}",
                "As long as the blanks below stay blank, the verdict is settled: {it}",
            )
        yield (
            settled
            if it.settled
            else Text("判定が確定しているとは言えません: {it}", "The verdict is not shown to be settled: {it}")
        ).fill(it=verdicts)
    names = join(_headed(program.declarations.entry(name)) for name in it.open)
    yield (
        Text("未確定の入力: {it}", "Open inputs: {it}").fill(it=names)
        if it.open
        else Text("未確定の入力はありません。", "No input is open.")
    )
    if it.blank:
        message = Text(
            "空欄のままとした任意の入力（これから調べるものは未確定に加えてください）: {it}",
            "Optional inputs left blank (open any that you have yet to survey): {it}",
        )
        yield message.fill(it=join(_headed(program.declarations.entry(name)) for name in it.blank))
    if it.open:
        yield Text(
            "未確定の入力をどう記入しても、次の範囲を出ません。両端の値が実際に起こるとは限りません。ほかの入力は今のままとしています。",
            "However the open inputs are filled in, no figure falls outside its bounds, though an end may be out of "
            "reach. "
            "The other inputs stay as they are.",
        )


def bounds_rows(it: Bounds, lang: Lang) -> list[list[str]]:
    """With a header: the headline, and the items that are not yet fixed."""

    def end(value: End, named: Named) -> str:
        return (say_value(value, named) if isinstance(value, Fraction) else Text("不明", "unknown")).say(lang)

    rows = [["", Text("下限", "At least").say(lang), Text("上限", "At most").say(lang)]]
    for name, (low, high) in it.figures.items():
        named = it.program.rules[name].definition
        if low != high or name == it.program.headline:
            rows.append([named.title.say(lang), end(low, named), end(high, named)])
    return rows
