"""Transactions on a register's file, which is not trusted to be one."""

from __future__ import annotations

import hashlib
import json
import os
import sqlite3
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..core import limits
from ..core.files import unreadable
from ..core.output import beside, check_writable, refuse_existing
from ..inputs.source import REGISTER
from .faults import Damaged, fault, sqlite_fault
from .migrations import APPLICATION_ID, definitions, is_as_built, latest_format, migrate

WAIT = 20.0
"""Seconds to wait for another writer."""


@dataclass(frozen=True)
class Database:
    """Each transaction has a connection of its own, so that threads and processes share nothing but the file."""

    path: Path
    may_create: bool = False
    wait: float = WAIT

    def __post_init__(self) -> None:
        if self.path.suffix.lower() != REGISTER:
            raise fault("register-name", self.path)

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """It keeps writers waiting, so nothing slow belongs inside. An older format is migrated in memory only."""
        with self._connected(self.may_create and not os.path.lexists(self.path)) as connection:
            connection.execute("BEGIN")
            found = self._format(connection)
            if found == latest_format():
                yield connection
                return
            with self._connected(in_memory=True) as copy:
                if found:
                    connection.backup(copy)
                migrate(copy, found)
                yield copy

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All or nothing, and on the disk by the time the block is left."""
        with self._connected() as connection:
            # EXTRA also syncs the journal's removal, without which a power cut can undo a commit.
            connection.execute("PRAGMA synchronous = EXTRA")
            connection.execute("PRAGMA fullfsync = ON")
            connection.execute("PRAGMA foreign_keys = ON")
            # Readers are then shut out only during the commit, however large the import.
            connection.execute("PRAGMA cache_spill = OFF")
            connection.execute("BEGIN IMMEDIATE")
            if (found := self._format(connection)) < latest_format():
                before = self.path.with_suffix(f".format-{found}{REGISTER}")
                if found and not before.exists():
                    self.copy_to(before)
                migrate(connection, found)
            yield connection
            connection.execute("COMMIT")

    def copy_to(self, target: Path) -> None:
        """As it stood at one moment, whoever is writing. The copy takes its name only once it is found sound."""
        Database(target)
        refuse_existing(target)
        check_writable(target)
        with beside(target) as temporary, self._connected() as source:
            source.execute("BEGIN")
            if not self._format(source):
                raise fault("not-a-register", self.path)
            try:
                with closing(sqlite3.connect(temporary)) as copy:
                    source.backup(copy)
                    source.execute("ROLLBACK")
                    _check(copy)
                temporary.replace(target)
            except sqlite3.OperationalError as error:
                raise sqlite_fault(error, target) from None
            except OSError:
                raise fault("disk-error", target) from None

    @contextmanager
    def _connected(self, in_memory: bool = False) -> Iterator[sqlite3.Connection]:
        if not self.may_create:
            try:
                self.path.stat()
            except (OSError, ValueError) as error:
                raise unreadable(self.path, error) from None
        name = ":memory:" if in_memory else self.path.absolute()
        try:
            with closing(sqlite3.connect(name, self.wait, isolation_level=None)) as connection:
                connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, 2 * limits.FILE_BYTES)
                connection.execute("PRAGMA trusted_schema = OFF")
                connection.execute("PRAGMA cell_size_check = ON")
                yield connection
        except sqlite3.Error as error:
            raise sqlite_fault(error, self.path) from None
        except (Damaged, UnicodeDecodeError):
            raise fault("damaged", self.path) from None

    def _format(self, connection: sqlite3.Connection) -> int:
        """0 for a file with nothing in it yet."""
        (application,) = connection.execute("PRAGMA application_id").fetchone()
        found: int = connection.execute("PRAGMA user_version").fetchone()[0]
        if application != APPLICATION_ID:
            if application or found or definitions(connection):
                raise fault("other-database", self.path)
            # SQLite takes a file of one byte for an empty one.
            if not self.may_create or (self.path.exists() and self.path.stat().st_size == 1):
                raise fault("not-a-register", self.path)
            return 0
        if found > latest_format():
            raise fault("newer-format", self.path)
        if found < 1 or not is_as_built(connection, found):
            raise Damaged
        return found


def _check(connection: sqlite3.Connection) -> None:
    if connection.execute("PRAGMA integrity_check(1)").fetchall() != [("ok",)]:
        raise Damaged
    for digest, data in connection.execute("SELECT digest, data FROM blobs"):
        if not isinstance(data, bytes) or digest_of(data) != digest:
            raise Damaged


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def put_blob(connection: sqlite3.Connection, data: bytes) -> str:
    """Kept once, however many revisions have it."""
    digest = digest_of(data)
    connection.execute("INSERT OR IGNORE INTO blobs VALUES (?, ?)", (digest, data))
    return digest


def get_blob(connection: sqlite3.Connection, digest: str) -> bytes:
    """SQLite keeps no checksums, and would hand back a figure that the disk had changed."""
    found = connection.execute("SELECT data FROM blobs WHERE digest = ?", (digest,)).fetchone()
    if not found or not isinstance(found[0], bytes) or digest_of(found[0]) != digest:
        raise Damaged
    return found[0]


def json_bytes(value: Any) -> bytes:
    # Half a surrogate pair becomes its JSON escape, and so reads back.
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode(errors="backslashreplace")


def storable(text: str) -> str:
    return text.encode(errors="replace").decode()[: limits.TEXT_LENGTH]


@contextmanager
def decoding() -> Iterator[None]:
    """For taking apart what was read from the file, where a wrong shape means damage."""
    try:
        yield
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise Damaged from None


def default_path() -> Path:
    """In the folder that the system keeps for a user's data. On Windows that is the local one, which never roams."""
    if named := os.environ.get("TAISHIN_REGISTER"):
        return Path(named)
    variable, *usual = {
        "win32": ("LOCALAPPDATA", "AppData", "Local"),
        "darwin": ("XDG_DATA_HOME", "Library", "Application Support"),
    }.get(sys.platform, ("XDG_DATA_HOME", ".local", "share"))
    stated = Path(os.environ.get(variable, ""))
    # Apart from the cache, which shares LOCALAPPDATA and which users are told they may delete.
    return (stated if stated.is_absolute() else Path.home().joinpath(*usual)) / "taishin-data" / f"buildings{REGISTER}"
