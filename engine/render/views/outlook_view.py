"""When a condition comes true by the passing of time, in words."""

from __future__ import annotations

from collections.abc import Iterator

from ...analysis.solve.passing_years import Outlook
from ...core.numbers import Fraction
from ...core.text import Text, join
from ...evaluate.assessment import Assessment


def outlook_in_brief(outlook: Outlook) -> Text:
    if outlook.years is None:
        return Text(f"{outlook.horizon}年以内はなし", f"not in {outlook.horizon} years")
    return Text(f"{outlook.year}年", str(outlook.year)) if outlook.years else Text("到達済み", "already")


def outlook_sentences(outlook: Outlook, result: Assessment, goal: Text) -> Iterator[Text]:
    if outlook.years == 0:
        yield Text("すでに{goal}です。", "It is already {goal}.").fill(goal=goal)
        return
    if outlook.years is None:
        said = Text(
            "年数の経過だけでは、{horizon}年たっても{goal}になりません。",
            "Time alone does not make it {goal} in {horizon} years.",
        )
    else:
        said = Text("{year}年（{years}年後）に{goal}になります。", "It will be {goal} in {year}, after {years} years.")
    yield said.fill(goal=goal, horizon=outlook.horizon, year=str(outlook.year), years=str(outlook.years))
    if name := result.program.headline:
        rule = result.program.rules[name].definition
        figures = [it.say(figure, rule) for it in (result, outlook.outcome) if isinstance(figure := it[name], Fraction)]
        yield join([rule.title, join(figures, " → ", " → ")], ": ", ": ")
    day = outlook.counted_from
    yield Text(
        f"{day.year}年{day.month}月から数えています。測定値と規則は今のままとしているので、劣化が進めば早まります。",
        f"Counted from {day}. The readings and the rules stay as they are, so further decay brings it nearer.",
    )
