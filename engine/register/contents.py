"""What one revision of a building holds, and its stored form."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..core import limits
from ..core.problems import InputError, Place, Problem, Remark
from ..core.text import Text
from ..core.yaml_reader import TOO_DEEP
from ..inputs.values.as_shown import cell_text
from .database import decoding, json_bytes


class Drawing(NamedTuple):
    name: str
    digest: str


@dataclass(frozen=True)
class Content:
    entries: dict[str, Any]
    """As entered, whether or not they are right. The id is not among them."""
    carried: dict[str, Any] = field(default_factory=dict)
    """The columns of a ledger that no rule read."""
    drawings: tuple[Drawing, ...] = ()
    notes: tuple[Problem, ...] = ()
    """What was assumed or passed over in reading its sheet, which the entries no longer show."""


def as_stored(value: Any, depth: int = 0) -> Any:
    """Plain JSON data. A decimal or a date becomes its text, which loses no digit. Raises InputError."""
    if depth > limits.NESTING:
        raise InputError(Problem("too-large", TOO_DEEP))
    if isinstance(value, Mapping):
        return {str(key): as_stored(it, depth + 1) for key, it in value.items()}
    if isinstance(value, list | tuple):
        return [as_stored(it, depth + 1) for it in value]
    if isinstance(value, float):
        return value if value - value == 0 else str(value)
    return value if value is None or isinstance(value, str | int) else cell_text(value)


def encoded(content: Content) -> bytes:
    """Raises InputError."""
    notes = [
        {"code": note.code, "message": note.message, "cell": note.place and note.place.cell, "doubt": doubt}
        for note in content.notes
        for doubt in [not isinstance(note, Remark)]
    ]
    data = json_bytes(
        {"entries": content.entries, "carried": content.carried, "drawings": content.drawings, "notes": notes}
    )
    if len(data) > limits.FILE_BYTES:
        message = Text(
            f"1棟の内容が上限の {limits.FILE_BYTES // 1_000_000} MB を超えています。減らしてください。",
            f"One building is over the limit of {limits.FILE_BYTES // 1_000_000} MB. Shorten it.",
        )
        raise InputError(Problem("too-large", message))
    return data


def decoded(data: bytes) -> Content:
    """Raises Damaged."""
    with decoding():
        found = json.loads(data)
        if data.count(b"[") + data.count(b"{") > limits.NESTING and _nests_deeper(found, limits.NESTING + 3):
            raise ValueError
        drawings = tuple(Drawing(str(name), str(digest)) for name, digest in found["drawings"])
        return Content({**found["entries"]}, {**found["carried"]}, drawings, tuple(map(_note, found["notes"])))


def _nests_deeper(value: Any, levels: int) -> bool:
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return levels < 0 or any(_nests_deeper(it, levels - 1) for it in parts)


def _note(stored: dict[str, Any]) -> Problem:
    kind = Problem if stored["doubt"] else Remark
    place = Place("", cell=str(stored["cell"])) if stored["cell"] else None
    return kind(str(stored["code"]), Text(*map(str, stored["message"])), place)
