"""The tables of a register, as the steps that build each format from the one before."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from functools import cache

APPLICATION_ID = int.from_bytes(b"TAIS")

Step = tuple[str, ...]


def _for_good(table: str) -> Step:
    return tuple(
        f"CREATE TRIGGER {table}_no_{verb.lower()} BEFORE {verb} ON {table} "
        "BEGIN SELECT RAISE(ABORT, 'nothing in a register is overwritten'); END"
        for verb in ("UPDATE", "DELETE")
    )


STEPS: tuple[Step, ...] = (
    (
        "CREATE TABLE blobs (digest TEXT NOT NULL PRIMARY KEY, data BLOB NOT NULL)",
        "CREATE TABLE revisions (key TEXT NOT NULL, number INTEGER NOT NULL, id TEXT NOT NULL, action TEXT NOT NULL, "
        "time TEXT NOT NULL, author TEXT NOT NULL, note TEXT NOT NULL, origin TEXT NOT NULL, "
        "content TEXT NOT NULL REFERENCES blobs, rules TEXT REFERENCES blobs, PRIMARY KEY (key, number))",
        "CREATE TABLE reports (code TEXT NOT NULL, key TEXT NOT NULL, number INTEGER NOT NULL, time TEXT NOT NULL, "
        "author TEXT NOT NULL, format TEXT NOT NULL, result TEXT NOT NULL REFERENCES blobs, "
        "FOREIGN KEY (key, number) REFERENCES revisions)",
        "CREATE INDEX reports_by_code ON reports (code)",
        "CREATE INDEX reports_by_building ON reports (key)",
        "CREATE TABLE settings (name TEXT NOT NULL PRIMARY KEY, value TEXT NOT NULL)",
        "CREATE TABLE summaries (basis TEXT NOT NULL, content TEXT NOT NULL, summary TEXT NOT NULL, "
        "PRIMARY KEY (basis, content))",
        *_for_good("blobs"),
        *_for_good("revisions"),
        *_for_good("reports"),
    ),
)
"""A released step never changes, even in its spacing: files are held against what the steps build."""


def latest_format() -> int:
    return len(STEPS)


def migrate(connection: sqlite3.Connection, found: int) -> None:
    """From the format found, which is 0 for a new file. The caller's transaction makes it all or nothing."""
    for step in STEPS[found:]:
        for statement in step:
            connection.execute(statement)
    connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {latest_format()}")


def definitions(connection: sqlite3.Connection) -> frozenset[str]:
    listed = connection.execute("SELECT sql FROM sqlite_master WHERE sql NOT NULL AND name NOT GLOB 'sqlite_stat*'")
    return frozenset(sql for (sql,) in listed)


def is_as_built(connection: sqlite3.Connection, found: int) -> bool:
    """A view or a trigger that someone else added would run with our statements."""
    return definitions(connection) == _built(STEPS[:found])


@cache
def _built(steps: tuple[Step, ...]) -> frozenset[str]:
    with closing(sqlite3.connect(":memory:")) as connection:
        for statement in (statement for step in steps for statement in step):
            connection.execute(statement)
        return definitions(connection)
