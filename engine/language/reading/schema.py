"""Checking a file against one of the published JSON Schemas, with messages that its author can act on."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core.document import Document, Node
from ...core.installed import files
from ...core.problems import Problem
from ...core.text import Text, excerpt, join, sentences, suggestion

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_TYPE_NAMES = {
    "object": Text("「名前: 値」の組", "a mapping of names to values"),
    "array": Text("リスト", "a list"),
    "string": Text("文字", "text"),
    "number": Text("数値", "a number"),
    "integer": Text("整数", "a whole number"),
    "boolean": Text("true か false", "true or false"),
    "null": Text("空欄", "nothing"),
}
SCHEMAS = ("pack", "rules", "cases", "report", "workbench", "result")


@cache
def schema_text(name: str) -> str:
    return (files("taishin.schemas") / f"{name}.schema.json").read_text(encoding="utf-8")


@cache
def _validator(name: str) -> Draft202012Validator:
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    schemas = {other: _flattened(json.loads(schema_text(other))) for other in SCHEMAS}
    resources = [(f"{other}.schema.json", Resource.from_contents(schema)) for other, schema in schemas.items()]
    return Draft202012Validator(schemas[name], registry=Registry().with_resources(resources))


def _flattened(schema: dict[str, Any]) -> dict[str, Any]:
    """The same schema, with the keys that an object takes in by `$ref` listed among its own.

    `unevaluatedProperties` would check each nested rule twice at every level, and would not say which keys are known.
    """
    waiting = [schema]
    takers = []
    while waiting:
        part = waiting.pop()
        waiting += (child for child in part.values() if isinstance(child, dict))
        takers += [part] if "unevaluatedProperties" in part else []
    for part in takers:
        part["properties"] |= schema["$defs"][part.pop("$ref").rpartition("/")[2]]["properties"]
        part["additionalProperties"] = part.pop("unevaluatedProperties")
    return schema


def schema_problems(document: Document, name: str) -> list[Problem]:
    stamp = _stamp(document, name) if name != "result" else None
    if stamp is not None and os.path.exists(stamp):  # noqa: PTH110 - unlike Path.exists, it never raises
        return list(document.problems)
    problems = [
        problem for error in _validator(name).iter_errors(document.data) for problem in _problems(error, document)
    ]
    if stamp is not None and not problems:
        with suppress(OSError):
            stamp.parent.mkdir(parents=True, exist_ok=True)
            stamp.touch()
    return [*document.problems, *problems]


def typed_parts(node: Node, name: str, definition: str) -> Iterator[tuple[str, Node]]:
    """The parts of a valid node that a schema types by one of the rule language's definitions, such as `formula`."""
    definitions = _definitions(name)

    def parts(node: Node, schema: Any) -> Iterator[tuple[str, Node]]:
        if not isinstance(schema, dict):
            return
        if "$ref" in schema:
            file, _, referred = schema["$ref"].partition("#/$defs/")
            yield from [(referred, node)] if file else parts(node, definitions[referred])
        if "if" in schema:
            fits = isinstance(node.value, list if schema["if"]["type"] == "array" else dict)
            yield from parts(node, schema["then" if fits else "else"])
        for item in node.each() if isinstance(node.value, list) else ():
            yield from parts(item, schema.get("items"))
        for key in node.value if isinstance(node.value, dict) else ():
            yield from parts(node[key], schema.get("properties", {}).get(key, schema.get("additionalProperties")))

    return parts(node, definitions[definition])


@cache
def _definitions(name: str) -> Any:
    return json.loads(schema_text(name))["$defs"]


def _stamp(document: Document, name: str) -> Path | None:
    """An empty file that says that this very content has passed these very schemas.

    jsonschema takes longer to start than a whole assessment takes, so content is checked only once.
    """
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")  # noqa: PTH111
    if not Path(home).is_absolute():
        return None
    content = f"{name} {_schemas_digest()} {document.data!r}"
    return Path(home, "taishin", "checked", hashlib.sha256(content.encode(errors="backslashreplace")).hexdigest())


@cache
def _schemas_digest() -> str:
    return hashlib.sha256("".join(map(schema_text, SCHEMAS)).encode()).hexdigest()


def _problems(error: ValidationError, document: Document) -> Iterator[Problem]:
    node = Node(error.instance, tuple(error.absolute_path), document)
    expected: Any = error.validator_value
    schema: Any = error.schema
    if error.validator == "additionalProperties":
        known = list(schema.get("properties", {}))
        allowed = Text("書けるのは {keys} です。", "The keys here are {keys}.").fill(keys=join(known))
        for key in node.value:
            if key not in known:
                unknown = Text("このキーはここには書けません。", "Unknown key.")
                yield node[key].problem("unknown-key", sentences(unknown, suggestion(key, known, allowed)))
    elif error.validator == "required":
        for key in expected:
            if key not in node:
                yield node.problem("missing-key", Text(f"{key} がありません。書き足してください。", f'Add "{key}".'))
    elif error.validator == "type":
        kinds = join(
            (_TYPE_NAMES[kind] for kind in ([expected] if isinstance(expected, str) else expected)), "か", " or "
        )
        yield node.problem(
            "wrong-type", Text("ここには{kinds}を書いてください。", "Write {kinds} here.").fill(kinds=kinds)
        )
    elif error.validator == "enum":
        options = join(str(option) for option in expected)
        message = Text("{options} のどれかにしてください。", "Use one of: {options}.")
        yield node.problem("bad-value", message.fill(options=options))
    else:
        hint = schema.get("description") or excerpt(error.message)
        yield node.problem("bad-value", Text(f"この値は使えません（{hint}）", f"This value is not allowed. {hint}"))
