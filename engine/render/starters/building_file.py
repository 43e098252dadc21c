"""A commented building file, blank or filled in."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...core.text import Lang, Text, join
from ...core.version import BUILDING_FORMAT
from ...inputs.places import place_labels
from ...language.definitions import Field, Input, InputTable
from ...language.phrases import say_expected, say_quantity
from ...language.program import Program
from ...language.rule_set import RuleSet
from ..terminal import wrapped

_PLAIN_WORD = re.compile(r"\w[\w./-]*")


def yaml_scalar(value: object) -> str:
    """Quoted unless this program and other YAML readers would both take it as written."""
    if (
        isinstance(value, str)
        and _PLAIN_WORD.fullmatch(value)
        and value.lower() not in ("true", "false", "null", "yes", "no", "on", "off")
    ):
        return value
    return json.dumps(value, ensure_ascii=False)


def comment(text: Text, lang: Lang, indent: str = "") -> Iterator[str]:
    yield from wrapped(text.say(lang), f"{indent}# ", f"{indent}#   ")


def described(declared: Field, name: str = "") -> Text:
    parts = [
        join(
            [
                Text("{name}（{title}）", "{name} ({title})").fill(name=name, title=declared.title)
                if name
                else declared.title,
                say_expected(declared),
            ],
            ": ",
            ": ",
        )
    ]
    if isinstance(declared, Input) and declared.default:
        value = say_quantity(declared.default.value, declared)
        parts.append(Text("空欄なら {value}", "If blank, {value}").fill(value=value))
    return join([*parts, declared.note or ""], "。", ". ")


def building_file(rules: RuleSet, program: Program, data: Mapping[str, Any], lang: Lang, whole: bool = False) -> str:
    """Every input that the rules read, described and filled in from `data`. With `whole`, the rest of `data` too."""
    known = rules.declarations
    filled = data if whole else ()
    shown = rules.inputs_shown(program, filled)
    intro = Text(
        "{title} の建物ファイル。当てはまらない項目は空欄のままにします。足りない項目は taishin score が知らせます。",
        'A building file for {title}. Leave blank what does not apply: "taishin score" lists whatever is still needed.',
    )
    lines = [
        *comment(intro.fill(title=rules.title), lang),
        f"format: {BUILDING_FORMAT}",
    ]
    lines.append(f"name: {yaml_scalar(data['name'])}" if "name" in data else "name:")
    lines += [f"id: {yaml_scalar(data['id'])}"] if "id" in data else []
    for name in rules.entries_shown(program, filled):
        entry, value = known.entry(name), data.get(name)
        lines.append("")
        if isinstance(entry, InputTable) and not entry.is_list:
            lines += _table(entry, known.fields(entry, shown), value or [], lang, whole)
            continue
        description = described(known.inputs[name])
        if isinstance(entry, InputTable):
            order = Text("順序: {places}", "In this order: {places}").fill(places=join(place_labels(entry)))
            listing = Text("値を [ ] の中にカンマで並べる", "List the values in [ ]")
            description = join([description, listing, order if entry.spots else ""], "。", ". ")
            written = _flow(value or [])
        else:
            written = "" if value is None else yaml_scalar(value)
        lines += [*comment(description, lang), f"{name}: {written}".rstrip()]
    for name in known.undeclared(filled):
        lines += ["", f"{yaml_scalar(name)}: {_flow(data[name])}"]
    return "\n".join(lines) + "\n"


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{yaml_scalar(name)}: {_flow(it)}" for name, it in value.items()) + "}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else yaml_scalar(value)


def _table(
    table: InputTable, fields: dict[str, Field], rows: list[dict[str, Any]], lang: Lang, whole: bool
) -> Iterator[str]:
    yield from comment(join([table.title, table.note or ""], "。", ". "), lang)
    for name, declared in fields.items():
        yield from wrapped(described(declared, name).say(lang), "#   ", "#     ")
    yield f"{table.name}:"
    for row in rows:
        yield f"  - {_flow({name: value for name, value in row.items() if whole or name in fields})}"
    if not rows:
        yield "  # - {" + ", ".join(f"{name}: " for name in fields) + "}"
