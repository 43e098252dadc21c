"""The answers of `solve`, as sentences and as the rows of tables."""

from __future__ import annotations

from collections.abc import Iterator

from ...analysis.solve.bounds import Bounds
from ...analysis.solve.sensitivity import NUDGE, Move, Sensitivity, Swing
from ...analysis.solve.solution import Solution
from ...core.numbers import Fraction
from ...core.spans import End
from ...core.text import Lang, Text, join, plain
from ...core.values import Value
from ...language.definitions import Named
from ...language.phrases import say_key, say_quantity, say_value


def _headed(named: Named, with_name: bool) -> Text:
    if not with_name:
        return named.title
    return Text("{title}", "{title} ({name})").fill(title=named.title, name=named.name)


def solution_sentences(solution: Solution, with_names: bool = True) -> Iterator[Text]:
    """The answer first, then whatever qualifies it."""
    declared, known = solution.knob.declared, solution.result.program.declarations
    keys = [say_key(key, known.dims(declared.name), known) for key in solution.knob.values if key]
    rows = join(keys) if len(keys) < 5 else Text(f"{len(keys)} 行", f"{len(keys)} rows")
    what = join([declared.title, Text("（{rows}）", "({rows})").fill(rows=rows) if keys else ""], "", " ")
    now = (
        Text("記入なし", "not given")
        if solution.current is None
        else say_quantity(solution.current, declared, brief=True)
    )
    parts = {"what": what, "until": solution.until, "now": now}
    if solution.now.holds:
        yield Text(
            "{until} はすでに成り立っています。{what}は {now} です。", "{until} already holds, with {what} at {now}."
        ).fill(**parts)
        return
    if solution.value is None:
        yield Text(
            "{what}（現在 {now}）を変えても {until} にはなりません。", "No value of {what}, now {now}, gives {until}."
        ).fill(**parts)
        yield from _why_not(solution, with_names)
    else:
        said = Text(
            "{what}が {value} のとき {until} になります（現在 {now}）。",
            "{until} holds with {what} at {value}. It is now {now}.",
        )
        yield said.fill(**parts, value=say_quantity(solution.value, declared))
        yield from _consequences(solution, solution.value)
    if len(keys) > 1:
        yield Text(
            "これらの行をすべて同じ値にしています。現在の値は、その中の最小値です。",
            "All of these rows take the one value. The present one is their least.",
        )
    if not solution.monotonic:
        yield Text(
            "応答は単調ではありません。この先で結果が戻ることがあります。",
            "The response is not monotonic: further on, the result can turn back.",
        )
    if solution.search and solution.step:
        low, high, step = (say_value(end) for end in (solution.search.low, solution.search.high, solution.step))
        every = Text(
            "{low}〜{high} を {step} 刻みですべて試しました。", "Every step of {step} from {low} to {high} was tried."
        )
        sampled = Text(
            "{low}〜{high} から {count} 点を試し、{step} 刻みまで絞りました。点の間の狭い解は見落とすことがあります。",
            "{count} values from {low} to {high} were tried, down to a step of {step}. "
            "A narrow answer between two could be missed.",
        )
        yield (every if solution.exhaustive else sampled).fill(
            low=low, high=high, step=step, count=len(solution.trials)
        )


def _consequences(solution: Solution, value: Value) -> Iterator[Text]:
    if isinstance(value, Fraction) and isinstance(solution.current, Fraction) and not solution.knob.options:
        change = value - solution.current
        yield Text("増減: {sign}{change}", "Change: {sign}{change}").fill(
            sign="+" if change > 0 else "", change=say_quantity(change, solution.knob.declared)
        )
    if solution.year:
        yield Text(
            f"{solution.counted_from} から数えると {solution.year} 年です。ほかの測定値と規則は今のままとしています。",
            f"Counting from {solution.counted_from}, that is in {solution.year}, "
            "if the other readings and the rules stay as they are.",
        )
    if solution.watched and solution.now.figure is not None and (then := solution.trials[value].figure) is not None:
        yield join(
            [
                solution.watched.title,
                join([say_quantity(figure, solution.watched) for figure in (solution.now.figure, then)], " → ", " → "),
            ],
            ": ",
            ": ",
        )
    name = solution.knob.declared.name
    before = {finding.rule for finding in solution.result.findings}
    for finding in solution.outcome.findings if solution.outcome else ():
        # A figure that was derived is now given, which a pack may remark on.
        is_about_giving = (
            finding.about == name and name not in solution.result.facts.values and () in solution.knob.values
        )
        if finding.severity == "warning" and finding.rule not in before and not is_about_giving:
            yield Text("この値での警告: {warning}", "A warning at that value: {warning}").fill(warning=finding.message)


def _why_not(solution: Solution, with_names: bool) -> Iterator[Text]:
    if solution.cap:
        rule = solution.cap.rule
        yield Text(
            "{rule}には {needed} が必要ですが、規則により {held} が限度です。[{source}]",
            "{rule} would have to be {needed}, but its rule holds it to {held}. [{source}]",
        ).fill(
            rule=_headed(rule, with_names),
            needed=say_quantity(solution.cap.needed, rule),
            held=say_quantity(solution.cap.held_at, rule),
            source=rule.origin.clause if rule.origin.source else Text(rule.title.say("ja"), rule.name),
        )
    if solution.watched and (
        figures := [trial.figure for trial in solution.trials.values() if trial.figure is not None]
    ):
        least, most = (say_quantity(pick(figures), solution.watched) for pick in (min, max))
        moves = Text(
            "試した値では{title}は {least}〜{most} でした。",
            "Over the values tried, {title} ran from {least} to {most}.",
        )
        still = Text("{title}は {least} のまま変わりません。", "{title} stays at {least}.")
        yield (still if least == most else moves).fill(title=solution.watched.title, least=least, most=most)
    if refused := [trial.refusal for trial in solution.trials.values() if trial.refusal]:
        yield Text(
            "{count} 個の値は規則が受け付けません。例: {refusal}",
            "The rules refuse {count} of the values, such as: {refusal}",
        ).fill(count=len(refused), refusal=refused[0].message)


SENSITIVITY_METHOD = Text(
    "入力を1つずつ変えています。数値は全行を同時に ±10%、選択肢は各選択肢にしました。上下限ではありません。"
    "* は判定が変わるものです。",
    "Each input is changed alone: a number by ±10% in all its rows, a choice to each option. These are not bounds. "
    "* marks a change of verdict.",
)


def sensitivity_rows(sensitivity: Sensitivity, lang: Lang, with_names: bool = True) -> list[list[str]]:
    """With a header."""
    headline = sensitivity.result.program.rules[sensitivity.result.program.headline or ""].definition

    def move(swing: Swing, end: Move) -> list[str]:
        to = say_value(end.to, swing.declared) if swing.is_choice else plain("+10%" if end.to == NUDGE else "-10%")
        return [
            say_value(end.figure, headline).say(lang) + "*" * end.flips,
            "" if end.figure == sensitivity.figure else to.say(lang),
        ]

    now = join([headline.title, say_value(sensitivity.figure, headline)], " ", " ")
    header = [text.say(lang) for text in (now, Text("最低", "Lowest"), plain(""), Text("最高", "Highest"), plain(""))]
    return [
        header,
        *(
            [_headed(s.declared, with_names).say(lang), *move(s, s.lowest), *move(s, s.highest)]
            for s in sensitivity.swings
        ),
    ]


def bounds_sentences(bounds: Bounds, with_names: bool = True) -> Iterator[Text]:
    program = bounds.program
    if program.verdict and bounds.verdicts:
        verdicts = join(
            (say_value(value, program.rules[program.verdict].definition) for value in bounds.verdicts), " / ", " / "
        )
        settled = Text("判定は確定しています: {verdicts}", "The verdict is settled: {verdicts}")
        if bounds.blank:
            settled = Text(
                "下の空欄を記入しない限り、判定は確定しています: {verdicts}",
                "As long as the blanks below stay blank, the verdict is settled: {verdicts}",
            )
        yield (
            settled
            if bounds.settled
            else Text(
                "判定が確定しているとは言えません: {verdicts}", "The verdict is not shown to be settled: {verdicts}"
            )
        ).fill(verdicts=verdicts)
    names = join(_headed(program.declarations.entry(name), with_names) for name in bounds.open)
    yield (
        Text("未確定の入力: {names}", "Open inputs: {names}").fill(names=names)
        if bounds.open
        else Text("未確定の入力はありません。", "No input is open.")
    )
    if bounds.blank:
        message = Text(
            "空欄のままとした任意の入力（これから調べるものは未確定に加えてください）: {names}",
            "Optional inputs left blank (open any that you have yet to survey): {names}",
        )
        yield message.fill(names=join(_headed(program.declarations.entry(name), with_names) for name in bounds.blank))
    if bounds.open:
        yield Text(
            "未確定の入力をどう記入しても、次の範囲を出ません。両端の値が実際に起こるとは限りません。ほかの入力は今のままとしています。",
            "However the open inputs are filled in, no figure falls outside its bounds, though an end may be out of "
            "reach. "
            "The other inputs stay as they are.",
        )


def bounds_rows(bounds: Bounds, lang: Lang) -> list[list[str]]:
    """With a header: the headline, and the items that are not yet fixed."""

    def end(value: End, named: Named) -> str:
        return (say_value(value, named) if isinstance(value, Fraction) else Text("不明", "unknown")).say(lang)

    rows = [["", Text("下限", "At least").say(lang), Text("上限", "At most").say(lang)]]
    for name, (low, high) in bounds.figures.items():
        named = bounds.program.rules[name].definition
        if low != high or name == bounds.program.headline:
            rows.append([named.title.say(lang), end(low, named), end(high, named)])
    return rows
