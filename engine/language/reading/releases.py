"""The bundled packs as each release shipped them: one archive a release, and an index of what they hold."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ...core.installed import files
from ...core.text import Text
from ..definitions import PackInfo
from ..pack_folder import MANIFEST, PackFolder


class Edition(NamedTuple):
    """One version of a bundled pack."""

    version: str
    digest: str
    changes: Text | None
    """What can move in this version, and what to do about it."""

    @property
    def sentence(self) -> Text:
        return self.changes or Text(
            "最初の版です。この版で出した結果を再現するときに使います。",
            "The first version. Use it to reproduce the results that it made.",
        )


class Release(NamedTuple):
    name: str
    """The version of the program that shipped it."""
    packs: Mapping[str, Edition]

    def folder(self, pack_id: str) -> PackFolder:
        from zipfile import ZipFile

        with ZipFile(released_folder() / f"{self.name}.zip") as archive:
            paths = (path.partition("/") for path in archive.namelist())
            held = {name: archive.read(f"{top}/{name}") for top, _, name in paths if top == pack_id}
        return PackFolder(Path(f"{pack_id}@{self.packs[pack_id].version}"), held)


def bundled_folder() -> Path:
    return files("taishin.rules")


def bundled_ids() -> list[str]:
    return sorted(path.parent.name for path in bundled_folder().glob(f"*/{MANIFEST}"))


def released_folder() -> Path:
    return bundled_folder() / "_released"


@cache
def releases() -> tuple[Release, ...]:
    """Newest first."""
    index = json.loads((released_folder() / "index.json").read_text(encoding="utf-8"))
    return tuple(
        Release(
            entry["release"],
            {
                pack_id: Edition(pack["version"], pack["digest"], pack["changes"] and Text(**pack["changes"]))
                for pack_id, pack in entry["packs"].items()
            },
        )
        for entry in reversed(index["releases"])
    )


def released_editions(pack_id: str) -> list[Edition]:
    """Oldest first."""
    return list(dict.fromkeys(release.packs[pack_id] for release in releases()[::-1] if pack_id in release.packs))


def editions(today: PackInfo) -> list[Edition]:
    """Every version of a pack, oldest first, ending in this one."""
    released = released_editions(today.id) if today.bundled else []
    return list(dict.fromkeys([*released, Edition(today.version, today.digest, today.changes)]))
