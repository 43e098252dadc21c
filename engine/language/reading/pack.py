"""One pack folder, read and checked against the schemas."""

from __future__ import annotations

import hashlib
import json
import posixpath
from contextlib import suppress
from typing import NamedTuple

from ...core.document import Document, Node, scalar_text
from ...core.problems import InputError, Problem, RuleError, TaishinError
from ...core.text import Text
from ...core.version import PACK_FORMAT
from .. import literals
from ..definitions import PackInfo, Publication
from ..pack_folder import MANIFEST, PackFolder
from .releases import Release, bundled_folder
from .schema import schema_problems


class Pack(NamedTuple):
    info: PackInfo
    manifest: Node
    files: tuple[Node, ...]
    """The files that hold definitions: the manifest, then those that it includes."""

    def texts(self) -> dict[str, str]:
        """Its rule files and layouts, by path within it: what it takes to load it anywhere else."""
        found = {}
        for name in (MANIFEST, *(it.text for key in ("include", "report") for it in self.manifest.each(key))):
            # A layout that cannot be read stops a report, and nothing else.
            with suppress(TaishinError):
                found[posixpath.normpath(name)] = self.info.contents.as_loaded(name)
        return found


def read_pack(folder: PackFolder, bundled: bool = False) -> Pack:
    manifest = read_checked(folder, MANIFEST, "pack").root
    included: list[Node] = []
    problems: list[Problem] = []
    for entry in manifest.each("include"):
        try:
            included.append(read_checked(folder, entry.text, "rules", entry).root)
        except RuleError as error:
            problems += error.problems
    if problems:
        raise RuleError(problems)
    return Pack(_info(folder, manifest, included, bundled), manifest, (manifest, *included))


def read_bundled(pack_id: str, release: Release | None = None) -> Pack:
    """A bundled pack as it is today, or as a release shipped it."""
    return read_pack(release.folder(pack_id) if release else PackFolder(bundled_folder() / pack_id), bundled=True)


def read_checked(folder: PackFolder, relative: str, schema: str, named_at: Node | None = None) -> Document:
    try:
        document = folder.document(relative, named_at)
    except InputError as error:
        raise RuleError(error.problems) from None
    written_for = document.root.get("format")
    if isinstance(written_for, int) and written_for > PACK_FORMAT:
        message = Text(
            "このファイルは新しい形式で書かれています。taishin を更新してください。",
            "This file is in a newer format than this version reads. Upgrade taishin.",
        )
        raise RuleError(document.root["format"].problem("newer-format", message))
    if problems := schema_problems(document, schema):
        raise RuleError(problems)
    return document


def _info(folder: PackFolder, manifest: Node, included: list[Node], bundled: bool) -> PackInfo:
    sources = {
        key: Publication(
            literals.text(entry["title"]),
            entry.get("publisher"),
            literals.text(entry["short"]) if "short" in entry else None,
        )
        for key, entry in manifest.entries("sources")
    }
    return PackInfo(
        id=manifest["id"].text,
        version=manifest["version"].text,
        digest=_digest([manifest, *included]),
        title=literals.text(manifest["title" if "title" in manifest else "id"]),
        description=literals.text(manifest["description"]) if "description" in manifest else None,
        sources=sources,
        limits=tuple(literals.text(limit) for limit in manifest.each("limits")),
        shared=manifest.get("shared", False),
        folder=folder.path,
        bundled=bundled,
        place=manifest.place,
        changes=literals.text(manifest["changes"]) if "changes" in manifest else None,
        contents=folder,
    )


def _digest(roots: list[Node]) -> str:
    """A hash of what the files say. Comments, layout, line endings and encoding do not enter it."""
    content = json.dumps([root.value for root in roots], sort_keys=True, default=scalar_text)
    return "sha256:" + hashlib.sha256(content.encode()).hexdigest()
