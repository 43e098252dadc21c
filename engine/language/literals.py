"""The small parts that rule files are made of: values, labels, bands, dates and choices."""

from __future__ import annotations

import keyword
import re
import unicodedata
from collections.abc import Callable, Mapping
from datetime import date, timedelta
from typing import Any

from ..core.document import Node, scalar_text
from ..core.numbers import Fraction, NumberTooLong, parse_number
from ..core.problems import RuleError
from ..core.text import Text, excerpt
from ..core.values import Value
from .definitions import Band, Choice, DateBand, Layer, Origin

_DATE = re.compile("[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}")


def value(node: Node) -> Value:
    """A number where the text is one (`0.8`, `1/250`), true or false, or else text."""
    if isinstance(node.value, bool):
        return node.value
    return _value(node.text, node)


def _value(text: str, node: Node) -> Value:
    try:
        return parse_number(text)
    except NumberTooLong:
        message = Text(
            "桁数か指数が大きすぎます。短くしてください。", "The number is too long or too large. Shorten it."
        )
        raise RuleError(node.problem("too-large", message)) from None
    except ValueError:
        return text


def number(node: Node) -> Fraction:
    found = value(node)
    if isinstance(found, Fraction):
        return found
    message = Text(
        f"「{excerpt(node.text)}」は数値ではありません。0.8 や 1/250 のように書いてください。",
        f'"{excerpt(node.text)}" is not a number. Write it like 0.8 or 1/250.',
    )
    raise RuleError(node.problem("not-a-number", message))


def day(node: Node) -> date:
    try:
        return date.fromisoformat(node.text)
    except ValueError:
        message = Text("日付は 2024-04-01 の形で書いてください。", "Write a real date, in the form 2024-04-01.")
        raise RuleError(node.problem("not-a-date", message)) from None


def text(node: Node) -> Text:
    """`{ja: …, en: …}`. A bare string counts as one language only, so that lint asks for the other."""
    if isinstance(node.value, dict):
        ja, en = scalar_text(node.value.get("ja", "")).strip(), scalar_text(node.value.get("en", "")).strip()
        return Text(re.sub(" ", _unless_folded, ja) if " " in ja else ja, en)
    said = node.text.strip()
    return Text("", said) if said.isascii() else Text(said, "")


def _unless_folded(space: re.Match[str]) -> str:
    """YAML folds a line break into a space, which Japanese does not want after its punctuation or inside a word."""
    before, after = space.string[space.start() - 1], space.string[space.end()]
    return "" if before in "、。" or all("\u3040" <= char <= "\u9fff" for char in (before, after)) else " "


def names(node: Node) -> tuple[str, ...]:
    return tuple(item.text for item in node.each())


def name(written: str, node: Node) -> str:
    """A new name, which a formula must be able to spell."""
    stable = unicodedata.normalize("NFKC", written) == written
    parts = written.split(".")
    if stable and all(it.isidentifier() and not keyword.iskeyword(it) and it not in ("true", "false") for it in parts):
        return written
    message = Text(
        "この名前は式の中で使えません。半角の英数字と _ を使い、英字で始めてください（if や in などの予約語は不可）。",
        "A formula could not spell this name. Use letters, digits and _, start with a letter, and avoid words like if.",
    )
    raise RuleError(node.problem("bad-name", message))


def band(node: Node, from_key: str = "from", up_to_key: str = "up_to") -> Band:
    lows = [key for key in (from_key, "over") if key in node]
    highs = [key for key in (up_to_key, "under") if key in node]
    low, high = (number(node[keys[0]]) if keys else None for keys in (lows, highs))
    found = Band(low, high, from_key in node, up_to_key in node)
    empty = low is not None and high is not None and not found.holds((low + high) / 2)
    if len(lows) > 1 or len(highs) > 1 or empty:
        raise _bad_band(node)
    return found


def row_band(node: Node) -> Band | DateBand:
    """Of numbers, or of days if an end is written as a date."""
    ends = {key: node[key] for key in ("over", "from", "up_to", "under") if key in node}
    if not any(_DATE.fullmatch(end.text) for end in ends.values()):
        return band(node)
    try:
        lows = [day(ends[key]) + timedelta(key == "over") for key in ("over", "from") if key in ends]
        highs = [day(ends[key]) - timedelta(key == "under") for key in ("up_to", "under") if key in ends]
    except OverflowError:
        raise _bad_band(node) from None
    if len(lows) > 1 or len(highs) > 1 or (lows and highs and lows > highs):
        raise _bad_band(node)
    return DateBand(next(iter(lows), None), next(iter(highs), None))


def _bad_band(node: Node) -> RuleError:
    message = Text(
        "範囲には下限と上限を1つずつ、下限のほうが小さくなるように書いてください。",
        "Give a range one lower end and one upper end at most, with the lower one below the upper.",
    )
    return RuleError(node.problem("bad-band", message))


def choices(node: Node) -> tuple[Choice, ...]:
    """A list of values, or a mapping from each value to its label and other spellings."""
    if isinstance(node.value, list):
        return tuple(Choice(value(item)) for item in node.each())
    found = []
    for written in node.value:
        entry = node[written]
        chosen = written == "true" if written in ("true", "false") else _value(written, entry)
        found.append(
            Choice(
                chosen, text(entry) if any(text(entry)) else None, names(entry["aliases"]) if "aliases" in entry else ()
            )
        )
    return tuple(found)


def origin(node: Node, layer: Layer) -> Origin:
    return Origin(layer, node.place, node["source"].text if "source" in node else None)


Readers = Mapping[str, Callable[[Node], Any]]

_DESCRIPTION: Readers = {
    "label": text,
    "note": text,
    "symbol": lambda node: node.text,
    "unit": lambda node: node.text,
    "choices": choices,
    "display": lambda node: node.value,
}


def stated(node: Node, readers: Readers) -> dict[str, Any]:
    """The keys that a node states, each read by its reader."""
    written = node.value if isinstance(node.value, dict) else ()
    return {key: read(node[key]) for key, read in readers.items() if key in written}


def description(node: Node) -> dict[str, Any]:
    """The parts of a `Named` that a node states."""
    found = stated(node, _DESCRIPTION)
    if "acknowledge" in node:
        found["acknowledged"] = {code: reason.text for code, reason in node.entries("acknowledge")}
    return found
