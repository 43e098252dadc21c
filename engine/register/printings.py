"""The reports that were printed from a register, so that a paper form can be looked up."""

from __future__ import annotations

import json
import re
import unicodedata
from datetime import datetime
from sqlite3 import Connection
from typing import Any, NamedTuple

from .database import decoding, get_blob, json_bytes, put_blob
from .revisions import Revision, author_or_user, id_key, now

_QUERY = (
    "SELECT id, number, (SELECT max(number) FROM revisions WHERE key = reports.key), reports.time, reports.author, "
    "format, result FROM reports JOIN revisions USING (key, number) WHERE {} = ? ORDER BY reports.rowid"
)


class Issued(NamedTuple):
    check_code: str
    id: str
    revision: int
    latest_revision: int
    time: datetime
    author: str
    format: str
    rules: tuple[str, ...]
    """Each pack as id@version."""
    result: dict[str, Any]
    """The JSON result that was printed, with its inputs and local rules, which `verify` takes."""


def _code_key(code: str) -> str:
    """However it was typed from the paper."""
    typed = unicodedata.normalize("NFKC", code).upper().translate(str.maketrans("OIL", "011"))
    return re.sub("[^0-9A-Z]", "", typed)


def record(connection: Connection, revision: Revision, result: dict[str, Any], format: str, author: str | None) -> None:
    row = (_code_key(result["check_code"]), id_key(revision.id), revision.number, now(), author_or_user(author), format)
    connection.execute(
        "INSERT INTO reports VALUES (?, ?, ?, ?, ?, ?, ?)", (*row, put_blob(connection, json_bytes(result)))
    )


def with_code(connection: Connection, code: str) -> list[Issued]:
    return [_issued(connection, row) for row in connection.execute(_QUERY.format("code"), (_code_key(code),))]


def of_building(connection: Connection, building_id: str) -> list[Issued]:
    return [_issued(connection, row) for row in connection.execute(_QUERY.format("key"), (id_key(building_id),))]


def _issued(connection: Connection, row: tuple[Any, ...]) -> Issued:
    building_id, number, last, time, author, format, digest = row
    with decoding():
        result = json.loads(get_blob(connection, digest))
        rules = tuple(f"{pack['id']}@{pack['version']}" for pack in result["packs"])
        when = datetime.fromisoformat(time)
        code = str(result["check_code"])
        return Issued(code, str(building_id), int(number), int(last), when, str(author), str(format), rules, result)
