"""What a form needs to know of a rule set's inputs, as JSON."""

from __future__ import annotations

from typing import Any

from ...core.document import scalar_text
from ...core.text import Lang, Text, join
from ...inputs.binding.plain_data import plain_value
from ...inputs.places import place_labels
from ...language.definitions import Field, Input, InputTable
from ...language.phrases import say_expected, say_title, say_unit, say_value
from ...language.program import Program
from ...language.rule_set import RuleSet
from .result_json import Json


def entry_form(rules: RuleSet, program: Program, lang: Lang) -> Json:
    """Every declared input, in a `group`: main, kept only for the record, or read only by other editions."""
    known = rules.declarations
    read = {it.name for it in rules.inputs_shown(program)} | set(rules.entries_shown(program))
    used = {ref.name for ref in program.in_use() if ref.kind == "input"}
    entries = []
    for entry in map(known.entry, known.order):
        if isinstance(entry, InputTable) and not entry.is_list:
            columns = [
                _field(field, lang)
                | {
                    "name": column,
                    "dimension": field.name,
                    "is_key": not isinstance(field, Input),
                    "read": field.name in read,
                }
                for column, field in known.fields(entry).items()
            ]
            described = {
                "label": entry.title.say(lang),
                "help": _help(entry, lang),
                "shape": "table",
                "columns": columns,
            }
        else:
            described = _field(known.inputs[entry.name], lang) | {
                "shape": "list" if entry.name in known.tables else "single"
            }
            if isinstance(entry, InputTable):
                described["places"] = [it.say(lang) for it in place_labels(entry)]
        fields = known.columns(entry.name) or [known.inputs[entry.name]]
        always = all(it.optional for it in fields)
        if entry.name not in read:
            group = "other"
        else:
            group = "record" if always and used.isdisjoint(it.name for it in fields) else "main"
        entries.append(described | {"name": entry.name, "group": group, "always": always})
    conditions = [name for name in program.results if program.rules[name].type == "boolean"]
    results = [{"name": name, "label": program.rules[name].definition.title.say(lang)} for name in program.results]
    return {"entries": entries, "results": results, "conditions": conditions}


def _field(declared: Field, lang: Lang) -> Json:
    options = [it.value for it in declared.choices] or ([True, False] if declared.type == "boolean" else [])
    default = declared.default if isinstance(declared, Input) else None
    return {
        "label": say_title(declared, lang),
        "unit": say_unit(declared.unit).say(lang),
        "type": declared.type,
        "options": [[scalar_text(plain_value(it)), _option(declared, it).say(lang)] for it in options],
        "default": say_value(default.value, declared).say(lang) if default else "",
        "help": _help(declared, lang),
    }


def _option(declared: Field, value: Any) -> Text:
    """A grade is shown by its number, and described beside it."""
    label, said = next((it.label for it in declared.choices if it.value == value), None), say_value(value, declared)
    return said if label is None or label == said else join([said, label], " ", " ")


def _help(declared: Field | InputTable, lang: Lang) -> str:
    default = declared.default if isinstance(declared, Input) else None
    parts = [
        say_expected(declared) if isinstance(declared, Field) and not declared.choices else None,
        declared.note,
        default.reason if default else None,
    ]
    return join([*filter(None, parts), declared.origin.in_brackets], "\n", "\n").say(lang)
