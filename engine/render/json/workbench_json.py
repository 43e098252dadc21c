"""The entry form in its sections, with the questions that can be asked of it."""

from __future__ import annotations

from ...core.document import scalar_text
from ...core.text import Lang, Text, join
from ...inputs.binding.plain_data import plain_value
from ...language.declarations import Declarations
from ...language.definitions import InputTable
from ...language.phrases import say_value
from ...language.program import Program
from ...language.reading.workbench_layout import FormSection, WorkbenchLayout, workbench_layout
from ...language.rule_set import RuleSet
from ..views.plain_words import in_labels
from .entry_form import entry_form
from .result_json import Json

_STANDING_QUESTIONS = {
    "bounds": Text("あと何を調べれば判定が決まるか", "What is left to survey before the verdict is settled?"),
    "sensitivity": Text("結果を大きく動かす入力はどれか", "Which inputs matter most?"),
}


def workbench_form(rules: RuleSet, program: Program, lang: Lang) -> Json:
    layout, form = workbench_layout(rules), entry_form(rules, program, lang)
    known = rules.declarations
    for entry in form["entries"]:
        for described in (entry, *entry.get("columns", ())):
            described["help"] = in_labels(described["help"], rules, lang)
        if entry["shape"] == "table":
            entry["counted"] = _counted_rows(known.tables[entry["name"]], known)
    titles = {
        key: program.rules[name].definition.title.say(lang) if name else None
        for key, name in (("headline", program.headline), ("verdict", program.verdict))
    }
    outlook = layout.outlook and layout.outlook.column
    return form | {
        "sections": _sections(layout, form["entries"], program, lang),
        "questions": _questions(layout, program, lang),
        "goals": _goals(program, form["conditions"], lang),
        "titles": titles | {"outlook": outlook.say(lang) if outlook else None},
        "adverse": layout.adverse,
        "name_from": known.name_from,
    }


def _sections(layout: WorkbenchLayout, entries: list[Json], program: Program, lang: Lang) -> list[Json]:
    """What the packs do not place follows, so that no input is ever left off the form."""
    groups = {"name": "main"} | {entry["name"]: entry["group"] for entry in entries}
    placed = {name for section in layout.sections.values() for name in section.inputs}
    sections = {
        key: (section, [name for name in section.inputs if groups.get(name, "other") != "other"])
        for key, section in layout.sections.items()
    }
    rest = Text("その他の項目", "Further entries") if sections else Text("入力項目", "Entries")
    for group, section in (
        ("main", FormSection(rest)),
        ("record", FormSection(Text("記録のための項目", "For the record"), folded=True)),
        ("other", FormSection(Text("ほかの版だけが読む項目", "Read only by other editions"), folded=True)),
    ):
        names = [name for name, its in groups.items() if its == group and (group == "other" or name not in placed)]
        sections[f"-{group}"] = section, names
    return [
        {"key": key, "title": _title(key, section, program).say(lang), "folded": section.folded, "entries": names}
        for key, (section, names) in sections.items()
        if names
    ]


def _title(key: str, section: FormSection, program: Program) -> Text:
    if section.title is None and (linked := program.rules.get(section.subtotal or "")):
        return join([linked.definition.symbol or "", linked.definition.title], " ", " ")
    return section.title or Text(key, key)


def _counted_rows(table: InputTable, known: Declarations) -> Json | None:
    """For a table that should have a row for each key that an input counts: how to make those rows."""
    keys = [known.dimensions[key] for key in table.keys if key not in table.complete]
    if table.repeats or len(keys) != 1 or not keys[0].counted_by or not (table.every or table.complete):
        return None
    [counted] = keys
    wanted = table.every.also if table.every else ()
    series = [{"by": it.counted_by, "key": it.key} for it in counted.series if it.counted_by and it.name in wanted]
    across = [known.dimensions[key] for key in table.complete]
    return {
        "column": counted.column,
        "series": [*series, {"by": counted.counted_by, "key": "{}"}],
        "across": {key.column: [scalar_text(plain_value(it)) for it in key.options] for key in across},
    }


def _questions(layout: WorkbenchLayout, program: Program, lang: Lang) -> list[Json]:
    inputs = program.declarations.inputs
    own = [
        {"key": key, "ask": question.ask.say(lang), "kind": question.kind}
        for key, question in layout.questions.items()
        if not question.vary or question.vary[0] in inputs
    ]
    standing = [
        {"key": "", "ask": ask.say(lang), "kind": kind}
        for kind, ask in _STANDING_QUESTIONS.items()
        if program.headline and all(it["kind"] != kind for it in own)
    ]
    return [*own, *standing]


def _goals(program: Program, conditions: list[str], lang: Lang) -> list[list[str]]:
    """Each yes-or-no result, either way round: as a condition, and in words."""
    goals = []
    for name in conditions:
        rule = program.rules[name].definition
        for condition, value in ((name, True), (f"not {name}", False)):
            goals.append([condition, join([rule.title, say_value(value, rule)], ": ", ": ").say(lang)])
    return goals
